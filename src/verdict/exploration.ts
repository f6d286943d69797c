// What a search of flows found, as plain data.
import type { Capability } from '../protocol/terms.js';
import type { Product } from '../observe/terms.js';
import type { Charge } from './blame.js';
import type { Evidence } from './evidence.js';
import type { Tested } from './tally.js';

/** The first objection under one requirement, from the shortest flow found that shows it. */
export interface ExploredObjection extends Charge {
  /** Those on which the requirement was seen broken. */
  readonly products: readonly Product[];
  /** A feature file that fails on this venue, and passes on every right one. */
  readonly feature: string;
  /** Its steps as lines, without the referee's own. */
  readonly steps: readonly string[];
  /** Where it was written. */
  readonly featureFile?: string;
}

export interface Exploration {
  readonly seed: number;
  /** How many were played. With `--explore 0`, none. */
  readonly flows: number;
  readonly tested: Tested;
  /** At most one for each requirement. */
  readonly objections: readonly ExploredObjection[];
  readonly evidence?: Evidence;
  /** Extreme values that the venue refused, and was then spared. */
  readonly limits: readonly string[];
  /** Those that the venue refused to set up. Others took their place in `flows`. */
  readonly refusedFlows?: number;
  readonly firstRefusal?: string;
  /** Why too few flows could be set up, as a sentence. With it, the search is no pass. */
  readonly shortfall?: string;
  /** How the venue answered one flow in two ways, if it did. */
  readonly difference?: string;
  /** What the driver claimed, if it was asked. */
  readonly capabilities?: readonly Capability[];
  /** Why exploration stopped short. It is no verdict. */
  readonly driverFault?: string;
}
