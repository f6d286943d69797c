import type { AuctionState } from '../auction-state.js';
import type { OrderBook } from '../book/order-book.js';
import type { Uncrossing } from '../book/uncrossing.js';
import { decimalOf, type DecimalText } from '../numbers.js';
import { keepsStaticQuotes } from '../protections/outlook.js';
import type { Stake } from '../protections/stake.js';
import type { Monitor } from './monitor.js';

/** Holds the market in an auction while it lacks stake, or a static bid or ask. */
export class LiquidityMonitor implements Monitor {
  readonly cause = 'liquidity';

  constructor(
    protected readonly auction: AuctionState,
    protected readonly book: OrderBook,
    protected readonly stake: Stake,
    protected readonly triggeringRatio: DecimalText,
  ) {}

  objects(uncrossing?: Uncrossing): boolean {
    const isLiquid = this.hasStake(uncrossing) && this.hasQuotes(uncrossing);
    if (isLiquid) this.auction.release(this.cause);
    else this.auction.hold(this.cause);
    return !isLiquid;
  }

  /** A share of the target keeps liquidity from starting an auction; ending its own takes all. */
  protected hasStake(uncrossing?: Uncrossing): boolean {
    const isOwn = this.auction.isHeldBy(this.cause) || this.auction.current?.cause === this.cause;
    const share = decimalOf(isOwn ? 1 : this.triggeringRatio);
    return share.times(this.stake.target(uncrossing)).lte(this.stake.supplied());
  }

  /** Orders that the uncrossing would use up do not count, or a new auction would start at once. */
  protected hasQuotes(uncrossing?: Uncrossing): boolean {
    return keepsStaticQuotes(this.book, uncrossing);
  }
}
