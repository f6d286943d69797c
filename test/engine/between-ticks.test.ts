import { describe, it } from 'node:test';
import { expect } from 'chai';
import { accepted, definition, opened, ranges } from './fixtures.js';

function afterMarkPrice(price, [maxDownMoveFactor, maxUpMoveFactor]) {
  const factors = { maxDownMoveFactor, maxUpMoveFactor };
  const feed = { kind: 'oracle', name: 'feed', weight: '1', staleAfterMs: 60_000 };
  const terms = definition({
    tick: 100n,
    triggers: [{ kind: 'model-free', horizonMs: 60_000, extensionMs: 1000, ...factors }],
    markPriceMethod: { kind: 'weight', sources: [feed] },
  });
  const venue = opened(terms, 9000n);
  accepted(venue.apply('m', { kind: 'oracle-price', oracle: 'feed', price }));
  venue.endBlock();
  return venue;
}

describe('a mark price between ticks', () => {
  // Around 9000 the range is 8550 to 9945.
  const factors = ['0.95', '1.105'];

  it('is valid up to the ends of the range, though bounds are shown on ticks', () => {
    for (const price of [8550n, 9945n]) {
      const venue = afterMarkPrice(price, factors);
      expect(venue.view('m')).to.include({ mode: 'continuous', markPrice: price });
      expect(ranges(venue)).to.deep.equal([[8600n, 9900n]]);
    }
  });

  it('starts an auction one unit past either end', () => {
    for (const price of [8549n, 9946n]) {
      expect(afterMarkPrice(price, factors).view('m').mode).to.equal('auction');
    }
  });

  it('may stay as it is when its range holds no tick', () => {
    const venue = afterMarkPrice(9005n, ['0.999', '1.001']);
    venue.beginBlock(70_000);
    accepted(venue.apply('m', { kind: 'oracle-price', oracle: 'feed', price: 9005n }));
    venue.endBlock();
    expect(venue.view('m')).to.include({ mode: 'continuous', markPrice: 9005n });
  });
});
