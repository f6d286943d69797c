import { expect } from 'chai';
import { describe, it } from 'node:test';
import { Venue, type MarketDefinition } from '../../src/index.js';
import { future, LIQUIDITY, MARGIN } from './markets.js';

type Terms = Partial<MarketDefinition>;
const margin = (changes: object): Terms => ({ margin: { ...MARGIN, ...changes } });
const liquidity = (changes: object): Terms => ({ liquidity: { ...LIQUIDITY, ...changes } });
const heir = (insuranceShare: string) =>
  margin({ successorOf: { market: 'parent', insuranceShare } });

function venueWithParent(): Venue {
  const venue = new Venue();
  expect(venue.createMarket(future('parent', { margin: MARGIN }))).to.equal(undefined);
  return venue;
}

function expectRefused(venue: Venue, terms: Terms, cause: string): void {
  const refusal = venue.createMarket(future('new', terms));
  expect(refusal?.reason, JSON.stringify(terms)).to.equal('invalid-market');
  expect(refusal?.detail).to.contain(cause);
  expect(venue.view('new')).to.equal(undefined);
}

describe('the settings of the protections', () => {
  const NO_NUMBERS = ['', 'abc', 'NaN', 'Infinity', '0x2', '1,2', '9'.repeat(1000)];
  const decimals: [cause: string, (value: string) => Terms, outOfRange: string[]][] = [
    ['slippage', (linearSlippage) => margin({ linearSlippage }), ['-0.01']],
    ['search', (searchFactor) => margin({ searchFactor }), ['0.99', '1.21']],
    ['initial', (initialFactor) => margin({ initialFactor }), ['1.09', '1.41']],
    ['release', (releaseFactor) => margin({ releaseFactor }), ['1.19']],
    ['bond penalty', (bondPenalty) => margin({ bondPenalty }), ['-0.01']],
    ['insurance share', heir, ['-0.01', '1.01']],
    ['scaling factor', (scalingFactor) => liquidity({ scalingFactor }), ['0', '-1']],
    ['triggering ratio', (triggeringRatio) => liquidity({ triggeringRatio }), ['-0.01', '1.01']],
  ];
  for (const [cause, termsWith, outOfRange] of decimals) {
    it(`refuse a bad ${cause}, and name it`, () => {
      for (const value of [...outOfRange, ...NO_NUMBERS]) {
        expectRefused(venueWithParent(), termsWith(value), cause);
      }
    });
  }

  it('refuse a window or a batch that is no positive number of milliseconds', () => {
    for (const ms of [0, -1, 1.5, NaN, Infinity]) {
      expectRefused(new Venue(), liquidity({ windowMs: ms }), 'window');
      expectRefused(new Venue(), { batchAuctionMs: ms }, 'batch');
    }
  });

  it('accept the ends of each range', () => {
    const ones = { searchFactor: '1', initialFactor: '1', releaseFactor: '1' };
    for (const terms of [
      margin({ ...ones, linearSlippage: '0', bondPenalty: '0' }),
      liquidity({ windowMs: 1, triggeringRatio: '0' }),
      liquidity({ triggeringRatio: '1' }),
      heir('0'),
      heir('1'),
    ]) {
      expect(venueWithParent().createMarket(future('new', terms))).to.equal(undefined);
    }
  });

  it('allow one successor, which a refused one does not use up', () => {
    const venue = venueWithParent();
    expectRefused(venue, heir('2'), 'share');
    expect(venue.createMarket(future('first', heir('0.5')))).to.equal(undefined);
    expectRefused(venue, heir('0.5'), 'one successor');
  });

  it('allow no successor to a settled market', () => {
    const venue = venueWithParent();
    venue.apply('parent', { kind: 'close', price: 1000n });
    expectRefused(venue, heir('0.5'), 'before it settles');
  });

  it('take no money on a market without margin', () => {
    const venue = new Venue();
    venue.createMarket(future('plain'));
    venue.createMarket(future('staked', { liquidity: LIQUIDITY }));
    for (const market of ['plain', 'staked']) {
      const refusal = venue.apply(market, { kind: 'deposit', party: 'ann', amount: 1n });
      expect(refusal?.reason).to.equal('invalid-action');
    }
  });
});
