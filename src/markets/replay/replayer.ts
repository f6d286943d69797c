import { type Breach, greatest, least, type Range } from '../../engine/index.js';
import type { MarketMonitor } from '../../monitor/market-monitor.js';

export interface TimedBreach extends Breach {
  readonly timeMs: number;
}

export interface Halt {
  readonly startMs: number;
  readonly endMs: number;
  /** Of the price that started it. */
  readonly line: number;
  /** The first started the auction, and each later one extended it. */
  readonly breaches: readonly TimedBreach[];
  /** Absent if the history stops before the auction does. */
  readonly endPrice: bigint | undefined;
}

/**
 * Plays the market's part around the monitor. Each price is a mark price candidate, and during an
 * auction the latest one is the indicative price.
 */
export class Replayer {
  private indicative: bigint | undefined;
  private startLine = 0;
  private breaches: TimedBreach[] = [];

  constructor(
    private readonly monitor: MarketMonitor,
    private readonly onHalt: (halt: Halt) => void,
  ) {}

  /** An auction runs by its own clock: it is extended or ends on time, even in a gap in the data. */
  advanceTo(timeMs: number): void {
    const { monitor } = this;
    while (monitor.auction && monitor.auction.endMs < timeMs) {
      const { endMs } = monitor.auction;
      monitor.timePasses(endMs);
      const breach = monitor.periodOver(this.indicative);
      if (breach) this.note(endMs, breach);
      else {
        this.report(this.indicative);
        monitor.auctionEnded(this.indicative!);
      }
    }
    monitor.timePasses(timeMs);
  }

  /** Whether the price starts an auction. The first opens the market. */
  offer(timeMs: number, price: bigint, line: number): boolean {
    const isFirst = this.indicative === undefined;
    this.indicative = price;
    const breach = isFirst ? void this.monitor.open(price) : this.monitor.checkMarkPrice(price);
    if (typeof breach !== 'object') return false;
    this.startLine = line;
    this.note(timeMs, breach);
    return true;
  }

  finish(): void {
    if (this.monitor.auction) this.report(undefined);
  }

  /** The prices that every trigger accepts now. There is no such range in an auction. */
  validRange(): Range | undefined {
    const bounds = this.monitor.auction ? [] : this.monitor.bounds();
    if (bounds.length === 0) return undefined;
    return {
      min: bounds.map(({ min }) => min).reduce(greatest),
      max: bounds.map(({ max }) => max).reduce(least),
    };
  }

  private note(timeMs: number, { price, bound }: Breach): void {
    this.breaches.push({ timeMs, price, bound });
  }

  private report(endPrice: bigint | undefined): void {
    const { startMs, endMs } = this.monitor.auction!;
    this.onHalt({ startMs, endMs, line: this.startLine, breaches: this.breaches, endPrice });
    this.breaches = [];
  }
}
