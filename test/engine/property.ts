import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { flows } from './flows.js';
import { play } from './play.js';

// For a longer search: PROPERTY_SEED=7 PROPERTY_RUNS=20000.
export const seed = Number(process.env.PROPERTY_SEED ?? 32);
export const numRuns = Number(process.env.PROPERTY_RUNS ?? 150);

/**
 * Checks a claim on random flows. The check calls `saw` for each kind of case that it meets, and
 * the test fails unless each one in `reaching` came up, so it cannot hold for want of cases.
 */
export function property(claim, { rules = ['spec', 'spec-2023', 'vega-0.79'], reaching }, check) {
  it(claim, () => {
    const seen = new Map();
    const saw = (what, isSo = true) => isSo && seen.set(what, (seen.get(what) ?? 0) + 1);
    fc.assert(
      fc.property(flows(rules), (flow) => void check(play(flow), saw, flow)),
      { seed, numRuns },
    );
    for (const what of reaching)
      expect(seen.get(what) ?? 0, `cases of "${what}"`).to.be.at.least(3);
  });
}
