import type { Command } from 'commander';

export function define(program: Command): void {
  program
    .command('compare')
    .description('list what broke, was mended or is no longer run between two runs')
    .argument('<old>', 'the criteria.json of the earlier run, or its folder of reports')
    .argument('<new>', 'that of the later run')
    .option('--markdown', 'write Markdown, for a pull request')
    .addHelpText(
      'after',
      '\nExit codes: 0 nothing got worse, 1 something did, 2 a file is not valid.',
    )
    .action(async (old: string, latest: string, { markdown }: { markdown?: boolean }) => {
      const { readStoredReport } = await import('../../report/compare/stored-report.js');
      const { changesBetween } = await import('../../report/compare/changes.js');
      const { comparisonMarkdown, comparisonText } = await import('../../report/compare/write.js');
      const [before, after] = [readStoredReport(old), readStoredReport(latest)];
      const changes = changesBetween(before, after);
      const write = markdown ? comparisonMarkdown : comparisonText;
      process.stdout.write(write({ before, after, changes }));
      if (changes.some(({ isWorse }) => isWorse)) process.exitCode = 1;
    });
}
