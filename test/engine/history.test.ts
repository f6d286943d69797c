import { describe, it } from 'node:test';
import { expect } from 'chai';
import { PriceMonitor } from '../../src/engine/index.js';
import { ruleSets, Venue } from '../../src/index.js';
import { definition, HOUR_MS, logNormal, meet, opened, trigger } from './fixtures.js';

function lengthOf(history) {
  let length = 0;
  for (let entry = history.referencePriceFinder(Infinity)(); entry; entry = entry.next) length++;
  return length;
}

describe('the price history', () => {
  /** A trade every second for 500 s. The monitor is reached as any replaced part is. */
  function tradeOn(rules, horizons) {
    let history;
    class Observed extends PriceMonitor {
      constructor(context, auction) {
        super(context, auction);
        history = this.history;
      }
    }
    const terms = definition({
      riskModel: logNormal({ sigma: '50' }),
      triggers: horizons.map((seconds) => trigger({ horizonMs: seconds * 1000 })),
    });
    const venue = opened(terms, 100_000n, new Venue({ rules, parts: { PriceMonitor: Observed } }));
    let longest = 0;
    for (let second = 1; second <= 500; second++) {
      venue.beginBlock(second * 1000);
      for (let trades = 0; trades < 3; trades++) meet(venue, 100_000n + BigInt(second));
      venue.endBlock();
      longest = Math.max(longest, lengthOf(history));
    }
    return { venue, history, longest };
  }

  for (const name of ['spec', 'spec-2023']) {
    it(`holds one entry for each instant of the longest horizon, under ${name}`, () => {
      const { venue, longest } = tradeOn(ruleSets[name], [60, 10]);
      expect(longest).to.equal(60);
      expect(venue.bounds('m').map(({ reference }) => reference)).to.eql([100_490n, 100_440n]);
    });
  }

  it('holds one entry when there are no triggers', () => {
    expect(tradeOn(ruleSets.spec, []).longest).to.equal(1);
  });

  it('keeps only the last price after a long silence', () => {
    const { venue, history } = tradeOn(ruleSets.spec, [60]);
    venue.beginBlock(HOUR_MS);
    expect(lengthOf(history)).to.equal(1);
    expect(venue.bounds('m')[0].reference).to.equal(100_500n);
  });
});
