import type { Command } from 'commander';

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
