import type { AuctionCause } from '../auction-state.js';
import type { Uncrossing } from '../book/uncrossing.js';
import type { Clock, PriceSteps } from '../context.js';
import type { MarkPrices } from '../mark-price/mark-prices.js';
import type { MarketTerms, Product } from '../market-definition.js';
import type { HistoryEntry, PriceHistory } from '../monitors/price-history.js';
import type { PriceMonitor } from '../monitors/price-monitor.js';
import type { Bound, Trigger } from '../monitors/triggers.js';
import type { Watch } from '../monitors/watch.js';
import type { Projection } from '../risk/projection.js';

/** Every way in which rule sets differ, one named choice each. */
export interface Rules {
  /** Of each kind. */
  readonly maxTriggers: number;
  readonly hasModelFreeTriggers: boolean;
  /** What the history is made of. Mark prices are checked only if it is made of them. */
  readonly historyOf: 'mark-prices' | 'trades';
  readonly defaultMarkPriceFrequencyMs: number | undefined;
  /** What the monitor makes of the risk model's projection. */
  readonly factors: (projection: Projection) => Projection;
  /** What applies just after a market's creation or update. */
  readonly firstFactors: (
    projection: Projection,
    history: PriceHistory,
    clock: Clock,
  ) => Projection;
  readonly quoting: Quoting;
  readonly historyWindow: HistoryWindow;
  readonly triggerOrder: (triggers: readonly Trigger[]) => Trigger[];
  /** Whether a trigger is ignored when an auction of this length is up for extension. */
  readonly isStale: (trigger: Trigger, auctionLengthMs: number) => boolean;
  readonly afterUpdate: (market: MonitoredPrices, before: MarketTerms, after: MarketTerms) => void;
  readonly afterAuction: (market: MonitoredPrices, ended: EndedAuction) => void;
  /** Whether the last trade is a mark price candidate again at each later update. */
  readonly repeatsLastTrade: (product: Product) => boolean;
}

export interface Quoting {
  /** Bounds and uncrossing prices are multiples of this. */
  readonly priceStep: (steps: PriceSteps) => bigint;
  readonly isListed: (watch: Watch, nowMs: number) => boolean;
  readonly show: (bounds: Bound[], steps: PriceSteps) => Bound[];
}

export interface HistoryWindow {
  readonly lengthMs: (orderedTriggers: readonly Trigger[]) => number;
  readonly isSpent: (entry: HistoryEntry, next: HistoryEntry, windowStartMs: number) => boolean;
}

/** The two parts of a market that an update or the end of an auction resets. */
export interface MonitoredPrices {
  readonly priceMonitor: PriceMonitor;
  readonly markPrices: MarkPrices;
}

export interface EndedAuction {
  readonly cause: AuctionCause;
  readonly product: Product;
  /** Absent if nothing traded. */
  readonly uncrossing: Uncrossing | undefined;
}
