import { describe, it } from 'node:test';
import { expect } from 'chai';
import { departures, ruleSets, Venue } from '../../src/index.js';
import { accepted, definition, logNormal, meet, opened, order, ranges } from './fixtures.js';

const { spec, 'vega-0.79': vega } = ruleSets;

describe('the mark price after an update between two trades', () => {
  const by = (decayPower) => ({
    kind: 'median',
    sources: [{ kind: 'trades', weight: '1', staleAfterMs: 9000, decayWeight: '0', decayPower }],
  });

  function markPriceUnder(rules, before, after) {
    const terms = definition({ triggers: [], markPriceMethod: before });
    const venue = opened(terms, 1000n, new Venue({ rules }));
    meet(venue, 1100n, 3n);
    accepted(venue.updateMarket('m', { markPriceMethod: after }));
    meet(venue, 1200n);
    venue.beginBlock(6000);
    venue.endBlock();
    return venue.view('m').markPrice;
  }

  it('counts both under vega-0.79, whatever the method was', () => {
    expect(markPriceUnder(vega, by('1'), by('2'))).to.equal(1125n);
    expect(markPriceUnder(vega, { kind: 'last-trade' }, by('2'))).to.equal(1125n);
  });

  it('counts only the later under spec, where a new method starts empty', () => {
    expect(markPriceUnder(spec, by('1'), by('2'))).to.equal(1200n);
  });
});

describe('an iceberg that is amended', () => {
  function queueAfter(rules, amendment) {
    const venue = opened(definition(), 100_000n, new Venue({ rules }));
    const iceberg = { peak: 4n, minimumVisible: 1n };
    accepted(venue.submit('m', order('buy', 99_000n, { id: 'iceberg', size: 3n, iceberg })));
    accepted(venue.submit('m', order('buy', 99_000n, { id: 'plain' })));
    accepted(venue.submit('m', order('buy', 98_000n, { id: 'lower' })));
    accepted(venue.amend('m', { id: 'iceberg', sizeDelta: 7n, ...amendment }));
    return venue
      .view('m')
      .book.map((each) => `${each.order} ${each.visible ?? '-'}/${each.remaining}`);
  }

  it('keeps its place under vega-0.79 if only its size rises, and hides the increase', () => {
    expect(queueAfter(vega)).to.eql(['iceberg 3/10', 'plain -/1', 'lower -/1']);
  });

  it('loses it with a new price, or under spec', () => {
    expect(queueAfter(vega, { price: 98_000n })).to.eql(['plain -/1', 'lower -/1', 'iceberg 4/10']);
    expect(queueAfter(spec)).to.eql(['plain -/1', 'iceberg 4/10', 'lower -/1']);
  });
});

describe("a program's own rules", () => {
  it('can take one departure', () => {
    const rules = { ...spec, ...departures.D2 };
    const venue = opened(definition(), 100_000n, new Venue({ rules }));
    venue.beginBlock(3);
    accepted(venue.updateMarket('m', { riskModel: logNormal({ sigma: '2' }) }));
    expect(ranges(venue)).to.eql([[90_000n, 110_000n]]);
  });

  it("can build on the spec's own choices", () => {
    const afterAuction = (market, ended) => {
      spec.afterAuction(market, ended);
      market.priceMonitor.history.restartFrom(200_000n);
    };
    const quoting = { ...spec.quoting, priceStep: () => 1000n };
    const rules = { ...spec, afterAuction, quoting };
    const venue = opened(definition(), 100_000n, new Venue({ rules }));
    expect(ranges(venue)).to.eql([[192_000n, 208_000n]]);
  });
});
