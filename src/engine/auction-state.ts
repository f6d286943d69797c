import type { MarketContext } from './context.js';
import type { AuctionEvent } from './events.js';

export type AuctionCause = 'opening' | 'price' | 'liquidity' | 'governance' | 'batch';

export interface Auction {
  readonly cause: AuctionCause;
  readonly startMs: number;
  /** It is looked at in the first block after this. A hold can keep it open for longer. */
  endMs: number;
  extendedBy?: AuctionCause;
}

/** Where monitors say that they want an auction, and the market learns that there is one. */
export class AuctionState {
  current: Auction | undefined;
  private readonly holders = new Set<AuctionCause>();

  constructor(protected readonly context: MarketContext) {}

  /** The auction that interrupts trading, if any. A batch is its market's way to trade. */
  get interruption(): Auction | undefined {
    return this.current?.cause === 'batch' ? undefined : this.current;
  }

  get isHeld(): boolean {
    return this.holders.size > 0;
  }

  get isDue(): boolean {
    return this.current !== undefined && this.context.clock.nowMs > this.current.endMs;
  }

  isHeldBy(cause: AuctionCause): boolean {
    return this.holders.has(cause);
  }

  /** Starts an auction of this length, or adds this much to the end of the one that is running. */
  demand(cause: AuctionCause, durationMs: number): void {
    const running = this.interruption;
    if (running) {
      running.endMs += durationMs;
      running.extendedBy = cause;
      this.announce('auction-extended', cause);
    } else {
      const startMs = this.context.clock.nowMs;
      this.current = { cause, startMs, endMs: startMs + durationMs };
      this.applyMinimumLength();
      this.announce('auction-started', cause);
    }
  }

  /** Demands an auction with no set end. */
  hold(cause: AuctionCause): void {
    if (this.isHeldBy(cause)) return;
    this.holders.add(cause);
    this.demand(cause, 0);
  }

  release(cause: AuctionCause): void {
    if (!this.holders.delete(cause)) return;
    // An extension counts from the end, which must not lie in the time that was held.
    this.endNoEarlierThan(this.context.clock.nowMs);
  }

  applyMinimumLength(): void {
    const running = this.interruption;
    if (running) this.endNoEarlierThan(running.startMs + this.context.network.minimumAuctionMs);
  }

  end(): void {
    const ended = this.current;
    this.current = undefined;
    if (ended) this.announce('auction-ended', ended.cause);
  }

  private endNoEarlierThan(timeMs: number): void {
    if (this.current) this.current.endMs = Math.max(this.current.endMs, timeMs);
  }

  private announce(kind: AuctionEvent['kind'], cause: AuctionCause): void {
    this.context.emit({ kind, market: this.context.market, cause });
  }
}
