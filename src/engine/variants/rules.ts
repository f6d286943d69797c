import type { Ratio } from '../numbers.js';
import type { Parts } from '../parts.js';
import type {
  Bound,
  HistoryEntry,
  PriceHistory,
  PriceMonitor,
  Projection,
  Trigger,
} from '../price-monitoring/index.js';
import type { EndedAuction } from '../venue/auctioneer.js';
import type { Clock, PriceSteps } from '../venue/context.js';
import type { MarkPrices } from '../venue/mark-price/mark-prices.js';
import type { MarketTerms, Product } from '../venue/market-definition.js';

/** Every way in which a rule set can depart from the spec, one named choice each. */
export interface Rules {
  /** Of each kind. */
  readonly maxTriggers: number;
  readonly hasModelFreeTriggers: boolean;
  /** What the history is made of. Mark prices are checked only if it is made of them. */
  readonly historyOf: 'mark-prices' | 'trades';
  readonly defaultMarkPriceFrequencyMs: number | undefined;
  /** What the monitor makes of the risk model's projection. */
  readonly factors: (projection: RefreshedProjection) => RefreshedProjection;
  /** What applies just after a market's creation or update. */
  readonly firstFactors: (
    projection: RefreshedProjection,
    history: PriceHistory,
    clock: Clock,
  ) => RefreshedProjection;
  readonly quoting: Quoting;
  readonly historyWindow: HistoryWindow;
  readonly triggerOrder: (triggers: readonly Trigger[]) => Trigger[];
  /** Whether a trigger is ignored when an auction of this length is up for extension. */
  readonly isStale: (trigger: Trigger, auctionLengthMs: number) => boolean;
  readonly afterUpdate: (market: MonitoredPrices, before: MarketTerms, after: MarketTerms) => void;
  readonly afterAuction: (market: MonitoredPrices, ended: EndedAuction) => void;
  /** Whether the last trade is a mark price candidate again at each later update. */
  readonly repeatsLastTrade: (product: Product) => boolean;
  /** Whether the trades since the last mark price still count after an update empties its sources. */
  readonly keepsTradesOnUpdate?: boolean;
  /** Whether an iceberg keeps its place when only its size rises. The increase is then hidden. */
  readonly icebergGrowsInPlace?: boolean;
}

/** Puts a choice into effect, by subclassing the parts that it changes. */
export type Departure = (parts: Parts, rules: Rules) => Partial<Parts>;

export interface RefreshedProjection extends Projection {
  /** Called as each block begins, and when an auction ends. */
  refresh?(reference: Ratio): void;
}

export interface ListedTrigger {
  readonly trigger: Trigger;
  readonly isOn: boolean;
  /** When it started or extended the running auction, if it has. */
  readonly firedAtMs: number | undefined;
}

export interface Quoting {
  /** Bounds and uncrossing prices are multiples of this. */
  readonly priceStep: (steps: PriceSteps) => bigint;
  readonly isListed: (trigger: ListedTrigger, nowMs: number) => boolean;
  readonly show: (bounds: Bound[], steps: PriceSteps) => Bound[];
}

export interface HistoryWindow {
  readonly lengthMs: (orderedTriggers: readonly Trigger[]) => number;
  /** Whether the oldest entry is dropped. */
  readonly isSpent: (entry: HistoryEntry, next: HistoryEntry, windowStartMs: number) => boolean;
}

/** The two parts of a market that an update or the end of an auction resets. */
export interface MonitoredPrices {
  readonly priceMonitor: PriceMonitor;
  readonly markPrices: MarkPrices;
}
