import type { Command } from 'commander';
import type { CheckFlags } from '../../check/command.js';

export function define(program: Command): void {
  program
    .command('check')
    .description("hold a recording to the spec: a venue's own history, or a trace of its driver")
    .argument(
      '<file>',
      'a log in JSON Lines or a --trace file, gzipped or not; - for standard input',
    )
    .option('--known-failures <file>', 'a list whose requirement:NAME entries are accepted')
    .option('--reports <folder>', 'where check.html and check.json go', 'reports')
    .addHelpText(
      'after',
      '\nExit codes: 0 conforms, 1 does not or shows too little, 2 the file is not valid, 3 the driver broke.',
    )
    .action(async (file: string, flags: CheckFlags) => {
      const { checkCommand } = await import('../../check/command.js');
      process.exitCode = await checkCommand(file, flags);
    });
}
