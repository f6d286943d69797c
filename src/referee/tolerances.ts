// Every number by which the referee gives way, under the open point that calls for it.
import type { OpenPointName } from '../spec/open-points.js';

export const TOLERANCES = {
  // The spec gives a horizon as a fraction of a year, and does not say how long a year is.
  'year-length': { days: [365, 366] },
  // It does not say how a bound is worked out in finite digits, or rounded to the tick.
  'bound-rounding': {
    /** Of a model-based bound's exponent, since every normal quantile is an approximation. */
    quantileError: 1e-6,
    /** A model-based bound may be rounded outwards, but not by a whole tick. */
    outwardTicks: 0.999,
    /** Market data may round it twice: in the venue's own unit, and for show. */
    shownTicks: 2,
    /**
     * Where an asset has more decimals than its market, a venue may show prices cut short: the
     * reference, the candidate and the bound, each by a unit of the last decimal. Only there does a
     * model-free bound get the same leeway as a model-based one.
     */
    hiddenUnits: 3,
  },
} as const satisfies Partial<Record<OpenPointName, object>>;

/** Past this many ways that an auction may have gone, the referee stops following it. */
export const MOST_CANDIDATES = 200;
