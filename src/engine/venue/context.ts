import type { Trigger } from '../price-monitoring/index.js';
import type { MarketEvent } from './events.js';

export interface Clock {
  /** The time of the current block. */
  readonly nowMs: number;
}

export interface NetworkParameters {
  /** For a market that is created with no list of its own. */
  readonly defaultTriggers: readonly Trigger[];
  readonly minimumAuctionMs: number;
  /** With none, the mark price is updated at every block end. */
  readonly markPriceFrequencyMs?: number;
}

/** A market's steps of price, each in its smallest unit. */
export interface PriceSteps {
  readonly tick: bigint;
  /** One in the last decimal that the market quotes: over 1 when its asset has more decimals. */
  readonly quoteUnit: bigint;
}

/** What every part of one market shares. */
export interface MarketContext extends PriceSteps {
  readonly market: string;
  readonly clock: Clock;
  readonly network: NetworkParameters;
  readonly emit: (event: MarketEvent) => void;
}
