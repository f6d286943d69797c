// § Summary, "Note": price monitoring is not the only cause of auctions, so all share one state.

export type AuctionCause = 'opening' | 'price' | 'liquidity' | 'governance' | 'batch';

export interface Auction {
  readonly cause: AuctionCause;
  readonly startMs: number;
  endMs: number;
  extendedBy?: AuctionCause;
}

export interface AuctionEvent {
  readonly kind: 'auction-started' | 'auction-extended' | 'auction-ended';
  readonly market: string;
  /** Who extended it, or else who started it. */
  readonly cause: AuctionCause;
}

/** Something that may want an auction. One ends only when no monitor demands more of it. */
export interface Monitor<Uncrossing> {
  readonly cause: AuctionCause;
  /**
   * Starts or extends an auction if it has cause, and answers whether it has. It is asked while the
   * market trades, and before an auction ends, with what that would trade.
   */
  demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean;
}

export interface AuctionContext {
  readonly market: string;
  readonly clock: { readonly nowMs: number };
  readonly network: { readonly minimumAuctionMs: number };
  readonly emit: (event: AuctionEvent) => void;
}

export class AuctionState {
  current: Auction | undefined;
  /** Price monitoring's own periods in this auction, with any stretch to the minimum (`auction-age`). */
  cumulativeExtensionsMs = 0;

  constructor(protected readonly context: AuctionContext) {}

  /** The auction that interrupts trading, if any. A batch is its market's way to trade. */
  get interruption(): Auction | undefined {
    return this.current?.cause === 'batch' ? undefined : this.current;
  }

  /** A period is over in the first block after its end. */
  get isDue(): boolean {
    return this.current !== undefined && this.context.clock.nowMs > this.current.endMs;
  }

  /** § Model-based triggers, `auctionExtension`: an auction's duration, or else its extension. */
  demand(cause: AuctionCause, durationMs: number): void {
    const running = this.interruption;
    const { nowMs } = this.context.clock;
    if (running) running.extendedBy = cause;
    else this.current = { cause, startMs: nowMs, endMs: nowMs };
    this.lengthen(cause, durationMs);
    if (!running) this.applyMinimumLength();
    this.announce(running ? 'auction-extended' : 'auction-started', cause);
  }

  /** § View from the price monitoring engine side, last point. [minimum-auction-length] */
  applyMinimumLength(): void {
    if (!this.interruption) return;
    const { cause, startMs, endMs } = this.interruption;
    this.lengthen(cause, Math.max(startMs + this.context.network.minimumAuctionMs - endMs, 0));
  }

  end(): void {
    const ended = this.current;
    this.current = undefined;
    this.cumulativeExtensionsMs = 0;
    if (ended) this.announce('auction-ended', ended.cause);
  }

  private lengthen(cause: AuctionCause, byMs: number): void {
    this.current!.endMs += byMs;
    if (cause === 'price') this.cumulativeExtensionsMs += byMs;
  }

  private announce(kind: AuctionEvent['kind'], cause: AuctionCause): void {
    this.context.emit({ kind, market: this.context.market, cause });
  }
}
