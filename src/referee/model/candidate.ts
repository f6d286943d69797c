// One way in which a price auction may have gone.
import type { CheckedPrice } from '../../observe/facts.js';
import type { WatchedTrigger } from './triggers.js';

/** One look at a price: at the breach, or when a period is over. */
export interface Check {
  readonly price: CheckedPrice;
  /** The triggers that had not fired, and that the price breaches under every reading. */
  readonly breached: readonly WatchedTrigger[];
  /** Those of them that are stale under no reading, so that one of them has to fire. */
  readonly due: readonly WatchedTrigger[];
  /** Those of them that no other comes before. */
  readonly first: readonly WatchedTrigger[];
  /** The auction's periods before this check, added up. */
  readonly periodsMs: number;
  /** One that the price breaches under some reading. Absent if the price passed. */
  readonly fires?: WatchedTrigger;
}

export interface Candidate {
  /** Since the fact before. A venue that catches up with the clock makes several (`late-review`). */
  readonly checks: readonly Check[];
  /** `is-overdue` if the period that the last check began is over too, and is yet to be checked. */
  readonly outcome: 'passes' | 'fires' | 'is-overdue';
  /** In the whole auction. */
  readonly fired: readonly WatchedTrigger[];
  /** The extensions of those, added up. */
  readonly periodsMs: number;
  /** The end, but for any wait for the minimum length. */
  readonly dueMs: number;
  /** When the period before the last check was over. */
  readonly overMs: number;
}
