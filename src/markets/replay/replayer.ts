import { type Auction, type Breach, greatest, least, type Range } from '../../engine/index.js';
import type { LoneMonitor } from '../lone-monitor.js';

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
  private indicative = 0n;
  private startLine = 0;
  private breaches: TimedBreach[] = [];

  constructor(
    private readonly market: LoneMonitor,
    private readonly onHalt: (halt: Halt) => void,
  ) {}

  /** An auction runs by its own clock: it is extended or ends on time, even in a gap in the data. */
  advanceTo(timeMs: number): void {
    const { auction, monitor } = this.market;
    while (auction.current && auction.current.endMs < timeMs) {
      const running = auction.current;
      this.market.beginBlock(running.endMs);
      if (this.fires(running.endMs, this.indicative)) continue;
      auction.end();
      monitor.rearm();
      monitor.history.restartFrom(this.indicative);
      this.report(running, this.indicative);
    }
    this.market.beginBlock(timeMs);
  }

  /** Whether the price starts an auction. */
  offer(timeMs: number, price: bigint, line: number): boolean {
    this.indicative = price;
    if (this.market.auction.current) return false;
    const starts = this.fires(timeMs, price);
    if (starts) this.startLine = line;
    else this.market.monitor.history.record(price);
    return starts;
  }

  finish(): void {
    if (this.market.auction.current) this.report(this.market.auction.current, undefined);
  }

  /** The prices that every trigger accepts now. There is no such range in an auction. */
  validRange(): Range | undefined {
    const bounds = this.market.auction.current ? [] : this.market.monitor.bounds();
    if (bounds.length === 0) return undefined;
    return {
      min: bounds.map(({ min }) => min).reduce(greatest),
      max: bounds.map(({ max }) => max).reduce(least),
    };
  }

  private fires(timeMs: number, price: bigint): boolean {
    const breach = this.market.monitor.findBreach(price);
    if (!breach) return false;
    this.market.monitor.fire(breach);
    this.breaches.push({ timeMs, price, bound: breach.bound });
    return true;
  }

  private report({ startMs, endMs }: Auction, endPrice: bigint | undefined): void {
    this.onHalt({ startMs, endMs, line: this.startLine, breaches: this.breaches, endPrice });
    this.breaches = [];
  }
}
