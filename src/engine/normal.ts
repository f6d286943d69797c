// The standard normal distribution. The referee shares it with the engine.
import erfcinv from '@stdlib/math-base-special-erfcinv';
import cdf from '@stdlib/stats-base-dists-normal-cdf';

/** Give it the smaller tail: as a float, a probability near 1 has lost most of it. */
export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export function normalCdf(x: number): number {
  return cdf(x, 0, 1);
}
