import type { Command } from 'commander';
import { addMarketFlags, addReadingFlags } from '../../markets/market-flags.js';
import type { ReplayFlags } from '../replay.js';

export function define(program: Command): void {
  const command = program
    .command('replay')
    .description("find the auctions that a market's triggers would have started in a price history")
    .argument('<prices>', 'a CSV file of trades or candles')
    .option('--market <file>', 'a market definition in JSON')
    .option('--pick <name>', "one of that file's markets, by number, code, name or id");
  addMarketFlags(command)
    .option(
      '--min-auction <duration>',
      "the network's minimum auction length (default: the file's, or none)",
    )
    .option('--time-column <column>', 'by name or number; DATE+TIME joins two columns')
    .option('--price-column <column>', 'by name or number (default for candles: the close)');
  addReadingFlags(command)
    .option('--chart <file>', 'where to write the chart page', 'reports/replay.html')
    .option('--no-chart', 'write no chart page')
    .action(async (prices: string, flags: ReplayFlags) => {
      const { runReplay } = await import('../replay.js');
      await runReplay(prices, flags);
    });
}
