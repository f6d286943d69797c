import type { Command } from 'commander';

export function define(program: Command): void {
  program
    .command('faults')
    .description('run the suite against wrong engines, and show which criteria catch each one')
    .argument('[names...]', 'only these faults (default: all)')
    .option('--list', 'describe the faults, and run nothing')
    .addHelpText(
      'after',
      '\nExit codes: 0 every fault was caught where it should be, 1 one was not, 2 bad usage.',
    )
    .action(async (names: string[], { list }: { list?: boolean }) => {
      const { faultsCommand, listFaults } = await import('../../audit/faults/command.js');
      if (list) listFaults(names);
      else process.exitCode = await faultsCommand(names);
    });
}
