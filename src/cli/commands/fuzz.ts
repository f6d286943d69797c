import type { Command } from 'commander';
import type { FuzzFlags } from '../fuzz.js';
import { addMarketFileFlags } from '../../markets/market-flags.js';
import { RULE_SETS } from '../../protocol/terms.js';
import { useConfig } from '../config.js';
import { addDriverOptions } from '../run-options.js';

export function define(program: Command): void {
  const command = addDriverOptions(program.command('fuzz'))
    .description(
      'search generated flows for a breach of the spec, or a difference from the reference',
    )
    .option('--against <judge>', 'spec for the referee, or reference', 'reference')
    .option('--rules <name>', `the reference's rules: ${RULE_SETS.join(', ')}`, 'spec')
    .option('--seed <n>', 'repeat an earlier search (default: a random seed)')
    .option('--runs <n>', 'how many flows to play', '1000')
    .option('--verbose', 'against the spec, also print how often each requirement was tested')
    .option('--out <folder>', 'where feature files are written', 'reports/fuzz');
  useConfig(addMarketFileFlags(command))
    .addHelpText(
      'after',
      '\nExit codes: 0 nothing found, 1 a difference or an objection, 2 bad usage or too little judged, 3 the driver broke.',
    )
    .action(async (flags: FuzzFlags) => {
      const { fuzzCommand } = await import('../fuzz.js');
      process.exitCode = await fuzzCommand(flags);
    });
}
