import type { Command } from 'commander';

interface Flags {
  readonly list?: boolean;
  readonly right?: boolean;
  readonly explore?: string;
}

export function define(program: Command): void {
  program
    .command('faults')
    .description('check that the suite catches wrong engines, and passes right ones')
    .argument('[names...]', 'only these faults or right venues (default: all)')
    .option('--list', 'describe the faults, and run nothing')
    .option('--right', 'take the right venues, and no fault')
    .option('--explore <flows>', 'how many flows explore each right venue')
    .addHelpText(
      'after',
      '\nExit codes: 0 every fault was caught where it should be and every right venue passed,' +
        '\n1 otherwise, 2 bad usage.',
    )
    .action(async (names: string[], { list, right, explore }: Flags) => {
      const { auditCommand, listVenues } = await import('../../mutants/command.js');
      if (list) return listVenues(names, right);
      const { wholeNumber } = await import('../../run/flags.js');
      const flows = explore === undefined ? undefined : wholeNumber('--explore', explore, 0);
      process.exitCode = await auditCommand(names, { right, flows });
    });
}
