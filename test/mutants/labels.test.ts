// A mutant whose market data names other triggers than it was given is found by that label, and
// says nothing of whether the suite would notice its real mistake.
import { isDeepStrictEqual } from 'node:util';
import { it } from 'node:test';
import { expect } from 'chai';
import { venueNamed, venues } from '../../src/mutants/catalogue.js';
import { driverOf } from '../../src/mutants/driver.js';

const based = (horizon, probability) => ({
  kind: 'model-based',
  horizon,
  probability,
  extension: '60',
});
const free = (horizon, maxDownMoveFactor, maxUpMoveFactor) => ({
  kind: 'model-free',
  horizon,
  maxDownMoveFactor,
  maxUpMoveFactor,
  extension: '90',
});

const FIRST = [
  based('7200', '0.9999999'),
  based('7200', '0.95'),
  free('600', '0.8', '1.1'),
  ...['60', '120', '180', '3000000'].map((horizon) => based(horizon, '0.99')),
];
const SECOND = [free('900', '0.7', '1.2'), ...FIRST.slice(1), based('30', '0.999')];

const market = 'm';
const riskModel = {
  kind: 'log-normal',
  mu: '0',
  sigma: '1.5',
  r: '0',
  tau: '0.0001',
  riskAversion: '0.001',
};
const order = (side) => ({
  op: 'submit',
  market,
  order: side,
  party: side,
  side,
  price: '100',
  size: '1',
  timeInForce: 'GTC',
});

/** Each stage, with the triggers that the market has after it. */
const stagesOn = (product) => [
  [
    FIRST,
    { op: 'reset' },
    {
      op: 'createMarket',
      market,
      product,
      decimals: '2',
      tick: '0.01',
      openingAuction: '1',
      riskModel,
      triggers: FIRST,
    },
    order('buy'),
    order('sell'),
    { op: 'beginBlock', time: '2' },
  ],
  [SECOND, { op: 'updateMarket', market, triggers: SECOND }],
];

const labelsOf = (triggers) => triggers.map((each) => Object.entries(each).sort().join()).sort();

async function mislabels(venue) {
  const driver = driverOf(venue);
  for (const [given, ...requests] of ['future', 'spot'].flatMap(stagesOn)) {
    for (const request of requests) {
      expect(await driver.send(request), venue.name).to.not.have.property('refusal');
    }
    const { view } = await driver.send({ op: 'view', market });
    for (const shown of [view.triggers, view.bounds.map(({ trigger }) => trigger)]) {
      // With no bounds there is no label.
      if (shown.length > 0 && !isDeepStrictEqual(labelsOf(shown), labelsOf(given))) return true;
    }
  }
  return false;
}

/** Whether naming other triggers than the market was given is the very thing that it does wrong. */
const isItsMistake = ({ name, requirement }) =>
  ['triggers-queried', 'bounds-published'].includes(requirement) ||
  /^(?:04[12]-.*-dropped|0(?:11|30)-old-bounds-kept)$/.test(name);

it('shows the triggers that it was given, in every venue whose mistake is another', async () => {
  const found = [];
  for (const venue of venues) {
    if (!isItsMistake(venue) && (await mislabels(venue))) found.push(venue.name);
  }
  expect(found).to.eql([]);
});

it('sees a wrong label in the list, on a bound and after an update', async () => {
  const names = [
    '022-probability-cut-short',
    'choice-one-bound-per-horizon',
    '011-old-bounds-kept',
  ];
  for (const name of names) expect(await mislabels(venueNamed(name)), name).to.equal(true);
});
