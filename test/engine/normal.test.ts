// @stdlib's functions are the oracle. They take other routes: rational approximations of erfc.
import { describe, it } from 'node:test';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import cdf from '@stdlib/stats-base-dists-normal-cdf';
import { expect } from 'chai';
import { normalCdf, normalQuantile } from '../../src/engine/normal.js';

const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);
const errorOf = (actual, expected) => (actual === expected ? 0 : Math.abs(actual / expected - 1));

describe('the normal distribution', () => {
  it('has quantiles right to 15 digits, from the centre to a tail of 1e-150', () => {
    const tails = steps(-150, -1, 3000).map((power) => 10 ** power);
    const nearCentre = steps(-16, -1, 100).map((power) => 0.5 - 10 ** power);
    for (const p of [...tails, ...nearCentre, ...steps(0.0001, 0.9999, 5000)]) {
      expect(errorOf(normalQuantile(p), -Math.SQRT2 * erfcinv(2 * p)), `${p}`).to.be.below(1e-15);
    }
  });

  it('has quantiles that invert the distribution further out, where erfcinv loses digits', () => {
    for (const p of steps(-307, -150, 500).map((power) => 10 ** power)) {
      const x = normalQuantile(p);
      // An error in x shows x² times over in the tail's mass.
      expect(errorOf(cdf(x, 0, 1), p) / x ** 2, `${p}`).to.be.below(1e-15);
    }
  });

  it('has a distribution function as close as the oracle can tell', () => {
    for (const x of steps(-37, 9, 9001)) {
      // The oracle rounds x/√2 first, which costs it x² times that rounding in the lower tail.
      const allowed = 1e-15 + 3e-16 * Math.min(x, 0) ** 2;
      expect(errorOf(normalCdf(x), cdf(x, 0, 1)), `${x}`).to.be.below(allowed);
    }
  });

  it('is right at its ends', () => {
    expect([0, 0.5, 1].map(normalQuantile)).to.eql([-Infinity, 0, Infinity]);
    expect([-Infinity, -1e200, 0, 1e200, Infinity].map(normalCdf)).to.eql([0, 0, 0.5, 1, 1]);
    expect([-0.1, 1.1, NaN].map(normalQuantile)).to.eql([NaN, NaN, NaN]);
    expect(normalCdf(NaN)).to.eql(NaN);
  });
});
