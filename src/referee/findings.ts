// What the referee reports, as plain data.
import type { Trigger } from '../driver/protocol/messages.js';
import type { Capability } from '../driver/protocol/terms.js';
import type { RequirementName } from '../requirements/requirements.js';

export type Product = 'future' | 'spot';

/** Something that a venue did, and that the spec forbids under every allowed reading. */
export interface Objection {
  readonly requirement: RequirementName;
  /** Both are absent if it lies in the network's parameters. */
  readonly market?: string;
  readonly product?: Product;
  readonly timeMs: number;
  /** What happened and what was due, with the numbers. */
  readonly message: string;
  readonly trigger?: Trigger;
  /** By the referee's own reckoning. */
  readonly reference?: string;
  readonly min?: string;
  readonly max?: string;
  readonly price?: string;
  /** Another requirement whose breach would look the same from here. */
  readonly mayStemFrom?: RequirementName;
}

/** How often each requirement was put to the test. One that is absent never was. */
export type Tested = Readonly<Partial<Record<RequirementName, number>>>;

/** The first objection under one requirement, from the shortest flow found that shows it. */
export interface ExploredObjection extends Objection {
  /** Those on which the requirement was seen broken. Only their criteria fail. */
  readonly products: readonly Product[];
  /** A feature file that fails on this venue, and passes on every right one. */
  readonly feature: string;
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
  /** Extreme values that the venue refused, and was then spared. */
  readonly limits: readonly string[];
  /** Those that the venue refused to set up. Others took their place in `flows`. */
  readonly refusedFlows?: number;
  readonly firstRefusal?: string;
  /** Why too few flows could be set up, as a sentence. With it, the search is no pass. */
  readonly shortfall?: string;
  /** What the driver claimed, if it was asked. */
  readonly capabilities?: readonly Capability[];
  /** Why exploration stopped short. It is no verdict. */
  readonly driverFault?: string;
}
