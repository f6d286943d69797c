import { decimalOf, type DecimalText } from '../numbers.js';
import type { AuctionState } from '../price-monitoring/index.js';
import type { OrderBook } from '../venue/book/order-book.js';
import type { Uncrossing } from '../venue/book/plan.js';
import type { Clock } from '../venue/context.js';
import { keepsStaticQuotes } from './after-uncrossing.js';
import { HoldingMonitor } from './holding-monitor.js';
import type { Stake } from './stake.js';

/** Holds the market in an auction while it lacks stake, or a static bid or ask. */
export class LiquidityMonitor extends HoldingMonitor {
  readonly cause = 'liquidity';

  constructor(
    auction: AuctionState,
    clock: Clock,
    protected readonly book: OrderBook,
    protected readonly stake: Stake,
    protected readonly triggeringRatio: DecimalText,
  ) {
    super(auction, clock);
  }

  demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
    const isLiquid = this.hasStake(uncrossing) && this.hasQuotes(uncrossing);
    if (isLiquid) this.release();
    else this.hold();
    return !isLiquid;
  }

  /** A share of the target keeps liquidity from starting an auction; ending its own takes all. */
  protected hasStake(uncrossing?: Uncrossing): boolean {
    const isOwn = this.isHolding || this.auction.current?.cause === this.cause;
    const share = decimalOf(isOwn ? 1 : this.triggeringRatio);
    return share.times(this.stake.target(uncrossing)).lte(this.stake.supplied());
  }

  /** Orders that the uncrossing would use up do not count, or a new auction would start at once. */
  protected hasQuotes(uncrossing?: Uncrossing): boolean {
    return keepsStaticQuotes(this.book, uncrossing);
  }
}
