import { it } from 'node:test';
import { expect } from 'chai';
import { rightVenues } from '../../src/mutants/right/index.js';
import { openPoints } from '../../src/spec/open-points.js';

// These are about what 0032-PRIM takes as given, so "any" has no end of readings.
const GIVEN = ['order-book', 'mark-price-method', 'market-lifecycle', 'other-protections'];

const otherReadings = (points) =>
  points.flatMap(([point, { readings }]) =>
    Object.keys(readings)
      .slice(1)
      .map((reading) => `${point}:${reading}`),
  );
const isFor = (name, reading) => name === reading || name.startsWith(`${reading}-`);
const names = rightVenues.map(({ name }) => name);

it('has a right venue for each reading that the reference does not take', () => {
  const needed = otherReadings(Object.entries(openPoints).filter(([p]) => !GIVEN.includes(p)));
  expect(needed.filter((reading) => !names.some((name) => isFor(name, reading)))).to.eql([]);
});

it('has none for a reading that is not allowed', () => {
  const allowed = otherReadings(Object.entries(openPoints));
  const strays = names.filter((name) => !allowed.some((reading) => isFor(name, reading)));
  expect(strays).to.eql([
    'bare-minimum',
    'expiry-by-timer',
    'like-core',
    'no-self-trades',
    'only-breach-events',
    'own-closeouts',
  ]);
});
