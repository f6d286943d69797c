import type { Command } from 'commander';

export function define(program: Command): void {
  program
    .command('steps')
    .description('list the steps that scenarios can use, with an example of each')
    .option('--vega', "list the steps of Vega's own feature files instead")
    .action(({ vega }: { vega?: boolean }) => listSteps(vega ? 'vega' : 'prim'));
}

async function listSteps(dialect: 'prim' | 'vega'): Promise<void> {
  const { loadDefinitions } = await import('../../run/definitions.js');
  await loadDefinitions();
  const { vocabulary } = await import('../../../support/vocabulary.js');
  const steps = vocabulary.filter((step) => step.dialect === dialect);

  const sections = [...new Set(steps.map(({ subject }) => subject))].map((subject) => {
    const entries = steps
      .filter((step) => step.subject === subject)
      .map(({ keyword, phrase, example }) => {
        const usage = `${keyword} ${example.trim()}`.replace(/^/gm, '      ');
        return `  ${String(phrase)}\n${usage}`;
      });
    return [subject, ...entries].join('\n\n');
  });
  console.log(sections.join('\n\n'));
}
