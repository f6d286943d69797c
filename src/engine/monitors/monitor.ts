import type { AuctionCause } from '../auction-state.js';
import type { Uncrossing } from '../book/uncrossing.js';

/** Something that may want an auction. It says so through the market's AuctionState. */
export interface Monitor {
  readonly cause: AuctionCause;
  /**
   * Asked while the market trades, and before an auction ends, with what that would trade.
   * Answers whether it has demanded an auction, or more of one.
   */
  objects(uncrossing?: Uncrossing): boolean;
}
