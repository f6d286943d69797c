import type { Parts, Product, Rules, Venue } from '../../engine/index.js';

/** How an engine differs from the reference under `spec`. All of it is put in from outside. */
export interface Variation {
  readonly rules?: Partial<Rules>;
  readonly parts?: Partial<Parts>;
  readonly Venue?: typeof Venue;
  /** Markets of the other product run on the reference. */
  readonly product?: Product;
}

/**
 * What it takes to meet a fault: `trading` on a valid market (orders, time, oracles, updates),
 * a `definition` at or past its limits, or one of the `protections`.
 */
export type Reach = 'trading' | 'definition' | 'protections';

/** A wrong engine. */
export interface Fault extends Variation {
  readonly name: string;
  readonly summary: string;
  readonly reach: Reach;
  /** Codes of the criteria that must catch it. With no protection either, any scenario may. */
  readonly criteria: readonly string[];
  readonly protection?: string;
}

/** A way to go wrong. One that breaks a criterion becomes a fault for each of its products. */
export interface Mistake extends Omit<Fault, 'criteria' | 'reach' | 'product'> {
  /** The number of the criterion for futures. */
  readonly criterion?: number;
  /** It lies in what both products share, so it is one fault that both twins must catch. */
  readonly isInNetwork?: boolean;
  readonly reach?: Reach;
}
