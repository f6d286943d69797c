import { Option, type Command } from 'commander';

export interface MarketFlags {
  readonly sigma?: string;
  readonly mu?: string;
  readonly trigger?: string[];
  readonly network?: string;
  readonly tick?: string;
  readonly assetDecimals?: string;
  readonly json?: boolean;
}

/** The flags that `bounds` and `replay` share. Each takes the place of what a file says. */
export function addMarketFlags(command: Command): Command {
  return command
    .option('--sigma <number>', 'yearly volatility of the log-normal risk model, such as 1.5')
    .option('--mu <number>', "its yearly drift (default: the file's, or 0)")
    .option(
      '--trigger <trigger>',
      'HORIZON,PROBABILITY,EXTENSION such as 1h,0.99,5m, or model-free ' +
        'HORIZON,DOWN,UP,EXTENSION such as 1h,0.95,1.1,5m; repeat it for more',
      (trigger: string, earlier: string[] = []) => [...earlier, trigger],
    )
    .option('--network <file>', "the network's parameters in JSON, for its default triggers")
    .option('--tick <price>', "the market's price step, such as 0.01")
    .option(
      '--asset-decimals <count>',
      "for a simple risk model, whose moves are in the asset's unit",
    )
    .option('--json', 'print JSON');
}

export interface MarketFileFlags extends Pick<MarketFlags, 'network' | 'tick' | 'assetDecimals'> {
  readonly marketFile?: string;
  readonly pick?: string;
  readonly price?: string;
}

export const MARKET_FILE_KEYS = [
  'marketFile',
  'pick',
  'price',
  'tick',
  'network',
  'assetDecimals',
] as const;

/** The flags that `run`, `fuzz`, `check` and `init` share. */
export function addMarketFileFlags(command: Command): Command {
  return command
    .option('--market-file <file>', 'your own markets, in JSON as for `prim bounds`')
    .option('--pick <name>', "only one of that file's markets, by number, code, name or id")
    .option('--price <price>', 'a usual price, where the file has none')
    .option('--tick <price>', "the price step, in place of the file's")
    .option(
      '--network <file>',
      "the network's parameters, for default triggers and the minimum auction",
    )
    .option(
      '--asset-decimals <count>',
      "for a simple risk model, whose moves are in the asset's unit",
    );
}

/** For every command that reads a table. */
export function addReadingFlags(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--time-format <format>',
        "an epoch's unit, a spreadsheet's day numbers, or a date's order",
      ).choices(['s', 'ms', 'us', 'ns', 'serial', 'dmy', 'mdy', 'ymd']),
    )
    .option(
      '--time-zone <zone>',
      "of times that give none, such as +01:00 or Europe/Paris (default: the header's, or UTC)",
    )
    .option('--sort', 'take the rows in order of time, however the file has them')
    .addOption(new Option('--decimal-mark <mark>', 'of the prices').choices(['point', 'comma']))
    .option('--skip-missing', 'leave out rows whose price is empty, NaN, null or n/a');
}
