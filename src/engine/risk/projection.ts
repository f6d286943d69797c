import { plus, times, type Ratio } from '../numbers.js';

export interface Range<Price = bigint> {
  readonly min: Price;
  readonly max: Price;
}

/** How far the price may move from a reference. Neither end falls when the reference rises. */
export interface Projection {
  rangeAround(reference: Ratio): Range<Ratio>;
  /** The periodic exchange with the risk model, for a projection that depends on it. */
  refresh?(reference: Ratio): void;
}

export function multiplicative(down: Ratio, up: Ratio): Projection {
  return { rangeAround: (price) => ({ min: times(price, down), max: times(price, up) }) };
}

export function additive(down: Ratio, up: Ratio): Projection {
  return {
    rangeAround(price) {
      const min = plus(price, down);
      return { min: min.numerator < 0n ? { ...min, numerator: 0n } : min, max: plus(price, up) };
    },
  };
}
