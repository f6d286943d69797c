import type { Command } from 'commander';
import type { Phrase } from '../../../support/hints/ranking.js';
import { printable } from '../../text/printable.js';
import { groupBy } from '../../text/lists.js';
import { useConfig } from '../config.js';
import { collect } from '../run-options.js';

interface Flags {
  readonly vega?: boolean;
  readonly steps?: string[];
}

export function define(program: Command): void {
  const command = program
    .command('steps')
    .description('list or search the steps that scenarios can use, with an example of each')
    .argument('[words...]', 'list only the steps that have to do with these, the nearest first')
    .option('--vega', "list the steps of Vega's own feature files instead")
    .option('--steps <path>', 'a file or folder of further steps of your own', collect)
    .action(listSteps);
  useConfig(command);
}

async function listSteps(words: string[], { vega, steps: named }: Flags): Promise<void> {
  const { loadProjectSteps } = await import('../../run/gather.js');
  const { steps } = await loadProjectSteps(named);
  const { phrasesOf, search } = await import('../../../support/hints/index.js');
  const dialect = vega ? 'vega' : 'prim';

  if (words.length > 0) {
    const wanted = words.join(' ');
    const found = search(wanted, dialect, steps).map(entryOf).join('\n\n');
    return console.log(
      found || `No step has to do with "${printable(wanted)}". \`prim steps\` lists them all.`,
    );
  }
  const sections = [...groupBy(phrasesOf(dialect, steps), ({ subject }) => subject)].map(
    ([subject, phrases]) => [subject, ...phrases.map(entryOf)].join('\n\n'),
  );
  console.log(sections.join('\n\n'));
}

function entryOf({ keyword, phrase, example }: Phrase): string {
  const usage = keyword ? `\n${keyword} ${example}`.replaceAll('\n', '\n      ') : '';
  return `  ${printable(phrase)}${usage}`;
}
