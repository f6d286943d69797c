import { type Trigger, isPositiveAmount, spec } from '../../engine/index.js';
import type { PricePoint } from '../prices/table.js';
import { Spool } from '../spool.js';
import { UsageError } from '../../text/usage-error.js';
import { MarketMonitor } from '../../monitor/market-monitor.js';
import type { MarketSettings } from '../market-settings.js';
import { assumedTick, PriceGrid } from '../price-grid.js';
import { Replayer, type Halt } from './replayer.js';
import { ThinnedHistory } from './thinned-history.js';
import { Spacing } from './spacing.js';

export interface BreachRecord {
  readonly timeMs: number;
  /** Its number in the order of checking, from 1. */
  readonly trigger: number;
  readonly price: string;
  readonly reference: string;
  readonly min: string;
  readonly max: string;
}

export interface AuctionRecord extends Omit<Halt, 'breaches' | 'endPrice'> {
  readonly breaches: readonly BreachRecord[];
  readonly endPrice: string | undefined;
}

export interface TriggerTally {
  readonly trigger: Trigger;
  started: number;
  extended: number;
}

/** One price history on its way through the monitor, and what has come of it so far. */
export class Replay {
  readonly grid: PriceGrid;
  readonly history: ThinnedHistory;
  readonly spacing: Spacing;
  readonly tallies: TriggerTally[];
  readonly auctions = new Spool<AuctionRecord>();
  readonly startMs: number;
  endMs: number;
  priceCount = 0;
  auctionCount = 0;
  haltedMs = 0;
  private readonly replayer: Replayer;

  constructor(
    private readonly path: string,
    readonly market: MarketSettings,
    readonly minimumAuctionMs: number,
    first: PricePoint,
  ) {
    this.startMs = this.endMs = first.timeMs;
    this.grid = new PriceGrid(market.tick ?? assumedTick(first.price, 8, 8));
    this.spacing = new Spacing(market.triggers);
    this.tallies = spec
      .triggerOrder(market.triggers)
      .map((trigger) => ({ trigger, started: 0, extended: 0 }));
    const monitor = new MarketMonitor(this.grid.termsOf(market, minimumAuctionMs), first.timeMs);
    this.replayer = new Replayer(monitor, (halt) => this.record(halt));
    this.history = new ThinnedHistory(this.tallies[0]?.trigger.horizonMs ?? 0, () =>
      this.replayer.validRange(),
    );
  }

  get shareHalted(): number {
    return this.haltedMs === 0 ? 0 : this.haltedMs / (this.endMs - this.startMs);
  }

  add({ timeMs, price, line }: PricePoint): void {
    const units = this.grid.nearestTick(price);
    if (!isPositiveAmount(units)) {
      const cause = units === 0n ? 'rounds to zero' : 'is too large';
      throw new UsageError(
        `${this.path}:${line}: the price ${price} ${cause} at a tick of ${this.grid.tickText}: give another --tick`,
      );
    }
    this.priceCount++;
    const gapMs = timeMs - this.endMs;
    this.endMs = timeMs;
    this.replayer.advanceTo(timeMs);
    this.history.addPrice(timeMs, units);
    this.spacing.add(gapMs, this.replayer.offer(timeMs, units, line));
  }

  finish(): void {
    this.replayer.finish();
  }

  private record(halt: Halt): void {
    const { grid, tallies } = this;
    const breaches = halt.breaches.map(({ timeMs, price, bound }, order) => {
      const index = tallies.findIndex(({ trigger }) => trigger === bound.trigger);
      tallies[index]![order === 0 ? 'started' : 'extended']++;
      return {
        timeMs,
        trigger: index + 1,
        price: grid.text(price),
        reference: grid.text(bound.reference),
        min: grid.text(bound.min),
        max: grid.text(bound.max),
      };
    });
    const endPrice = halt.endPrice === undefined ? undefined : grid.text(halt.endPrice);
    this.auctions.push({ ...halt, breaches, endPrice });
    this.auctionCount++;
    // The share is of the time that the history covers.
    this.haltedMs += Math.min(halt.endMs, this.endMs) - halt.startMs;
    this.history.addHalt(halt);
  }
}
