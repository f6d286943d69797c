import type { Command } from 'commander';
import type { CheckFlags } from '../check.js';
import { checkReportPaths } from '../../report/folder.js';
import { Inputs } from '../../text/outputs.js';
import { allWritten } from '../standard-streams.js';

export function define(program: Command): void {
  const command = program
    .command('check')
    .description("hold a recording to the spec: a venue's own history, or a trace of its driver")
    .argument(
      '<file>',
      'a log in JSON Lines or a --trace file, gzipped or not; - for standard input',
    )
    .option('--known-failures <file>', 'a list whose requirement:NAME entries are accepted')
    .option('--verbose', 'also print what broke each requirement, and how often each was tested')
    .option('--reports <folder>', 'where check.html and check.json go', 'reports')
    .addHelpText(
      'after',
      '\nExit codes: 0 conforms, 1 does not or no verdict, 2 the file is not valid, 3 the driver broke.',
    );

  const clear = (): void => {
    const { reports, knownFailures } = command.opts<CheckFlags>();
    // After a bad flag, any word may be meant as the input.
    const words = process.argv.slice(2).map((word) => (word === '-' ? 0 : word));
    new Inputs([...words, knownFailures]).clear(checkReportPaths(reports));
  };
  command
    .exitOverride((error) => {
      if (error.exitCode !== 0) clear();
      throw error;
    })
    .action(async (file: string, flags: CheckFlags) => {
      clear();
      const { checkCommand } = await import('../check.js');
      process.exitCode = await checkCommand(file, flags);
      if (!(await allWritten())) clear();
    });
}
