import type { Driver } from '../protocol/driver.js';
import type { Parts, Product, Rules, Venue } from '../engine/index.js';
import type { RequirementName } from '../spec/requirements.js';

/** How an engine differs from the reference under `spec`. All of it is put in from outside. */
export interface Variation extends Partial<Parts> {
  readonly rules?: Partial<Rules>;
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

/** A deliberately wrong venue. */
export interface Mutant extends NamedVenue {
  /** The one that it breaks most directly. A mutant of another protection alone has none. */
  readonly requirement?: RequirementName;
  /** Codes of the criteria that must catch it. */
  readonly criteria: readonly string[];
  readonly protection?: string;
}

/** A way to go wrong. */
export interface Mistake extends Omit<Mutant, 'name' | 'criteria'> {
  /** It lies in what both products share, so it is one mutant that both twins must catch. */
  readonly isInNetwork?: boolean;
}

/** By name. One that starts with a criterion's number for futures gives a mutant for spot too. */
export type Mistakes = Readonly<Record<string, Mistake>>;

/**
 * An engine that keeps every requirement, in another way than the reference. One that is there for
 * an allowed reading is named `POINT:READING`.
 */
export interface RightVenue extends NamedVenue {
  /** An earlier release had it as a mutant of this name, which still selects it. */
  readonly formerName?: string;
}

/** By name. */
export type RightVenues = Readonly<Record<string, Omit<RightVenue, 'name'>>>;
