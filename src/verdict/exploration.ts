// What a search of flows found, as plain data.
import type { Trigger } from '../protocol/messages.js';
import type { OwnMarket } from '../protocol/own-market.js';
import type { RequirementName } from '../spec/requirements.js';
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

/** `allows` is for the last valid price, which traded. `stops` is for the first that is not. */
export const SHOWINGS = [
  'lower-allows',
  'lower-stops',
  'upper-allows',
  'upper-stops',
  'starts',
  'extends',
] as const;
export type Showing = (typeof SHOWINGS)[number];

export interface TriggerReach {
  readonly mayStart: boolean;
  readonly mayExtend: boolean;
}

export interface TriggerTrial {
  readonly trigger: Trigger;
  /** Around the market's usual price. */
  readonly min: string;
  readonly max: string;
  /** One for each time that the market lists it. */
  readonly copies: readonly TriggerReach[];
  readonly shown: readonly Showing[];
}

/** What flows showed on one of a user's own markets. */
export interface MarketTrial extends Pick<
  OwnMarket,
  'name' | 'product' | 'tick' | 'price' | 'notes'
> {
  readonly flows: number;
  /** To follow "since". */
  readonly whyUnplayed?: string;
  readonly broken: readonly RequirementName[];
  readonly triggers: readonly TriggerTrial[];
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
  /** Their flows are not among `flows`. */
  readonly markets?: readonly MarketTrial[];
  /** How the venue answered one flow in two ways, if it did. */
  readonly difference?: string;
  /** What the driver claimed, if it was asked. */
  readonly capabilities?: readonly Capability[];
  /** Why exploration stopped short. It is no verdict. */
  readonly driverFault?: string;
}
