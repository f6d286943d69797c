import type { Command } from 'commander';
import type { BoundsFlags } from '../../markets/bounds.js';
import { addMarketFlags } from '../../markets/market-flags.js';

export function define(program: Command): void {
  const command = program
    .command('bounds')
    .description("show each trigger's valid range around a price")
    .argument('[file]', "a market or a network's parameters in JSON: a proposal, or an API's reply")
    .requiredOption('--price <price>', 'the reference price, in ordinary decimals')
    .option('--market <name>', "one of the file's markets, by number, code, name or id");
  addMarketFlags(command).action(async (file: string | undefined, flags: BoundsFlags) => {
    const { boundsJson, boundsText, findBounds } = await import('../../markets/bounds.js');
    console.log((flags.json ? boundsJson : boundsText)(findBounds(file, flags)));
  });
}
