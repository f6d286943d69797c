import type { Driver } from '../protocol/driver.js';
import type { Parts, Product, Rules, Venue } from '../engine/index.js';
import type { RequirementName } from '../spec/requirements.js';

/** How an engine differs from the reference under `spec`. All of it is put in from outside. */
export interface Variation {
  readonly rules?: Partial<Rules>;
  readonly parts?: Partial<Parts>;
  readonly Venue?: typeof Venue;
  /** Stands between the engine and whoever drives it. */
  readonly adapter?: (engine: Driver) => Driver;
  /** Markets of the other product run on the reference. */
  readonly product?: Product;
}

export interface NamedVenue extends Variation {
  readonly name: string;
  readonly summary: string;
}

/** A wrong engine. */
export interface Fault extends NamedVenue {
  /** The one that it breaks most directly. A fault of another protection alone has none. */
  readonly requirement?: RequirementName;
  /** Codes of the criteria that must catch it. */
  readonly criteria: readonly string[];
  readonly protection?: string;
}

/** A way to go wrong. One that breaks a criterion becomes a fault for each of its products. */
export interface Mistake extends Omit<Fault, 'criteria'> {
  /** The number of the criterion for futures. */
  readonly criterion?: number;
  /** It lies in what both products share, so it is one fault that both twins must catch. */
  readonly isInNetwork?: boolean;
}

/**
 * An engine that keeps every requirement, in another way than the reference. One that is there for
 * an allowed reading is named `POINT:READING`.
 */
export interface RightVenue extends NamedVenue {
  /** An earlier release had it as a fault of this name, which still selects it. */
  readonly formerName?: string;
}
