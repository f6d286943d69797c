import type { Command } from 'commander';
import type { FuzzFlags } from '../../audit/fuzz/command.js';
import { RULE_SETS } from '../../driver/protocol/terms.js';

export const DEFAULT_RUNS = 1000;

export function define(program: Command): void {
  program
    .command('fuzz')
    .description('play random order flows on the reference and a driver, and shrink a difference')
    .requiredOption('--driver <command>', 'the implementation to test: a command, or a module')
    .option('--rules <name>', `the reference's rules: ${RULE_SETS.join(', ')}`, 'spec')
    .option('--seed <n>', 'repeat an earlier search (default: a random seed)')
    .option('--runs <n>', 'how many flows to play', String(DEFAULT_RUNS))
    .option('--out <folder>', 'where a feature file is written', 'reports/fuzz')
    .option('--timeout <seconds>', 'how long the driver has for each request (default: 10)')
    .option('--trace <file>', 'record the exchange with the driver')
    .addHelpText(
      'after',
      '\nExit codes: 0 no difference, 1 a difference, 2 bad usage, 3 the driver broke.',
    )
    .action(async (flags: FuzzFlags) => {
      const { fuzzCommand } = await import('../../audit/fuzz/command.js');
      process.exitCode = await fuzzCommand(flags);
    });
}
