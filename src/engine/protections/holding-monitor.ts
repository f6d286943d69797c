import type { AuctionCause, AuctionState, Monitor } from '../price-monitoring/index.js';
import type { Uncrossing } from '../venue/book/plan.js';
import type { Clock } from '../venue/context.js';

/** A monitor whose auctions have no set end: it holds them open until it releases them. */
export abstract class HoldingMonitor implements Monitor<Uncrossing> {
  abstract readonly cause: AuctionCause;
  isHolding = false;

  constructor(
    protected readonly auction: AuctionState,
    private readonly clock: Clock,
  ) {}

  abstract demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean;

  protected hold(): void {
    if (this.isHolding) return;
    this.isHolding = true;
    this.auction.demand(this.cause, 0);
  }

  protected release(): void {
    if (!this.isHolding) return;
    this.isHolding = false;
    // An extension counts from the end, which must not lie in the time that was held.
    const running = this.auction.current;
    if (running) running.endMs = Math.max(running.endMs, this.clock.nowMs);
  }
}
