import type { AuctionState } from '../auction-state.js';
import { refuse, type Outcome } from '../refusals.js';
import type { Monitor } from './monitor.js';

/** Holds the market in an auction from a suspension until it is resumed. */
export class GovernanceMonitor implements Monitor {
  readonly cause = 'governance';
  protected isSuspended = false;

  constructor(protected readonly auction: AuctionState) {}

  suspend(): Outcome {
    if (this.isSuspended) return refuse('invalid-action', 'the market is suspended already');
    this.isSuspended = true;
    this.auction.hold(this.cause);
  }

  resume(): Outcome {
    if (!this.isSuspended) return refuse('invalid-action', 'the market is not suspended');
    this.isSuspended = false;
    this.auction.release(this.cause);
  }

  objects(): boolean {
    return this.isSuspended;
  }
}
