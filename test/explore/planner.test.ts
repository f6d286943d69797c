import { expect } from 'chai';
import { it } from 'node:test';
import { DEFAULT_FLOWS, DEFAULT_SEED } from '../../src/search/explore/explore.js';
import { Planner, DIMENSIONS } from '../../src/search/flows/planner.js';

function defaultPlans(supports) {
  const planner = new Planner(supports, DEFAULT_SEED);
  // Ten flows in 23 are planned.
  return Array.from({ length: (DEFAULT_FLOWS * 10) / 23 }, (_, seed) => planner.next(seed));
}

it('the default search takes every path on each side of each product', () => {
  const seen = new Set(defaultPlans(() => true).map((c) => `${c.product} ${c.side} ${c.path}`));
  for (const path of Object.keys(DIMENSIONS.path)) {
    const products = ['oracle', 'book-price', 'settlement'].includes(path)
      ? ['future']
      : ['future', 'spot'];
    for (const each of products) {
      expect(seen).to.include(`${each} buy ${path}`).and.include(`${each} sell ${path}`);
    }
  }
});

it('the default search holds every pair of values that can go together', () => {
  const seen = new Set(
    defaultPlans(() => true).flatMap((plan) => {
      const own = Object.entries(plan).map((entry) => entry.join(' '));
      return own.flatMap((a) => own.map((b) => `${a}, ${b}`));
    }),
  );
  const values = Object.entries(DIMENSIONS).flatMap(([name, all]) =>
    Object.keys(all).map((value) => [name, `${name} ${value}`]),
  );
  const pairs = values.flatMap(([one, a]) =>
    values.filter(([other, b]) => one !== other && a < b).map(([, b]) => `${a}, ${b}`),
  );
  expect(pairs.filter((pair) => !seen.has(pair))).to.have.members([
    'method last-trade, path oracle',
    'method last-trade, path book-price',
  ]);
});

it('a plan uses nothing that the venue lacks', () => {
  const claimed = ['spot', 'log-normal-risk-model', 'mark-price-last-trade'];
  const values = defaultPlans((feature) => claimed.includes(feature)).flatMap(Object.values);
  const lacking = [
    'future',
    'amendment',
    'oracle',
    'weight',
    'simple',
    'mixed',
    'fractions',
    'years',
  ];
  expect(values).to.include('FOK').and.not.include.oneOf(lacking);
});
