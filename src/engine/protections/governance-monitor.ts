import { refuse, type Outcome } from '../venue/refusals.js';
import { HoldingMonitor } from './holding-monitor.js';

/** Holds the market in an auction from a suspension until it is resumed. */
export class GovernanceMonitor extends HoldingMonitor {
  readonly cause = 'governance';

  suspend(): Outcome {
    if (this.isHolding) return refuse('invalid-action', 'the market is suspended already');
    this.hold();
  }

  resume(): Outcome {
    if (!this.isHolding) return refuse('invalid-action', 'the market is not suspended');
    this.release();
  }

  demandAuctionIfNeeded(): boolean {
    return this.isHolding;
  }
}
