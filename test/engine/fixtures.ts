import { expect } from 'chai';
import { Venue } from '../../src/index.js';

export const HOUR_MS = 3_600_000;

export const logNormal = (changes = {}) => ({
  kind: 'log-normal',
  ...{ mu: '0', sigma: '1.5', r: '0', tau: '0.0001', riskAversion: '0.001' },
  ...changes,
});

export const trigger = (changes = {}) => ({
  kind: 'model-based',
  ...{ horizonMs: HOUR_MS, probability: '0.99', extensionMs: 60_000 },
  ...changes,
});

export const definition = (changes = {}) => ({
  ...{ name: 'm', product: 'future', tick: 1n, openingAuctionMs: 0 },
  ...{ riskModel: logNormal(), triggers: [trigger()] },
  ...changes,
});

let serial = 0;
export function order(side, price, changes = {}) {
  const id = `order-${++serial}`;
  return { id, party: id, side, size: 1n, price, timeInForce: 'GTC', ...changes };
}

export function accepted(outcome) {
  expect(outcome).to.equal(undefined);
}

export function meet(venue, price, size = 1n) {
  accepted(venue.submit('m', order('sell', price, { size })));
  accepted(venue.submit('m', order('buy', price, { size })));
}

/** The market "m" at 2 ms, having opened at this price at 1 ms. By default 95945 to 104199 is valid. */
export function opened(terms = definition(), price = 100_000n, venue = new Venue()) {
  accepted(venue.createMarket(terms));
  meet(venue, price);
  accepted(venue.beginBlock(1));
  accepted(venue.beginBlock(2));
  expect(venue.view('m').mode).to.equal('continuous');
  return venue;
}

export const ranges = (venue) => venue.bounds('m').map(({ min, max }) => [min, max]);
