// Bounds and risk factors at the limits, against values worked out in Python.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Venue } from '../../src/index.js';
import {
  accepted,
  definition,
  HOUR_MS,
  logNormal,
  meet,
  opened,
  order,
  ranges,
  trigger,
} from './fixtures.js';

describe('log-normal bounds', () => {
  // The formula in Python's mpmath at 160 digits, rounded inwards.
  const YEAR_MS = 8766 * HOUR_MS;
  const cases = [
    ['the usual', {}, 959449320037n, 1041997048252n],
    [
      'a drift',
      { mu: '0.1', sigma: '0.8', horizonMs: 24 * HOUR_MS, probability: '0.95' },
      920677379381n,
      1084849148384n,
    ],
    [
      'a falling drift',
      { mu: '-0.5', sigma: '2', horizonMs: 12 * HOUR_MS, probability: '0.9999999' },
      671938043303n,
      1478080835039n,
    ],
    [
      'a probability that is 1 as a float',
      { probability: '0.9999999999999999999' },
      864380070997n,
      1156601584154n,
    ],
    [
      'a probability of 100 nines',
      { probability: `0.${'9'.repeat(100)}` },
      710723712805n,
      1406655415338n,
    ],
    [
      'a probability that is 0.9 as a float',
      { probability: '0.9000000000000000000001' },
      973866944798n,
      1026570790566n,
    ],
    ['a horizon of 1 ms', { horizonMs: 1 }, 999978250347n, 1000021750055n],
    [
      'a horizon of 100 years',
      { mu: '0.02', sigma: '0.2', horizonMs: 100 * YEAR_MS, price: 10n ** 9n },
      5789794n,
      172717723719n,
    ],
    ['a small sigma', { sigma: '1e-9' }, 999999999973n, 1000000000027n],
    ['a sigma too small to move the price', { sigma: '1e-30' }, 10n ** 12n, 10n ** 12n],
    ['the smallest price', { price: 1n }, 1n, 1n],
    ['a price with one tick of room', { price: 25n }, 24n, 26n],
    // The drift of -sigma²/2 takes both ends below one tick, so no price is valid.
    ['a huge sigma', { sigma: '1000' }, 1n, 0n],
    ['a huge sigma and price', { sigma: '1e99', price: 9n * 10n ** 44n }, 1n, 0n],
    ['the longest horizon', { horizonMs: Number.MAX_SAFE_INTEGER }, 1n, 0n],
  ];
  for (const [name, given, min, max] of cases) {
    it(`are right for ${name}`, () => {
      const { mu = '0', sigma = '1.5', price = 10n ** 12n, ...ofTrigger } = given;
      const terms = definition({
        riskModel: logNormal({ mu, sigma }),
        triggers: [trigger(ofTrigger)],
      });
      expect(ranges(opened(terms, price))).to.eql([[min, max]]);
    });
  }

  it('are right in their leading digits for a price of 45 digits', () => {
    const [range] = ranges(opened(definition(), 10n ** 44n));
    expect(range.map((end) => end / 10n ** 30n)).to.eql([95944932003675n, 104199704825288n]);
  });

  it('let the highest price trade when the true maximum is beyond it', () => {
    // The factors are e^-95 and e^111.
    const riskModel = logNormal({ mu: '808', sigma: '40' });
    const venue = opened(
      definition({ riskModel, triggers: [trigger({ horizonMs: YEAR_MS })] }),
      1n,
    );
    meet(venue, 10n ** 45n - 1n);
    expect(venue.view('m').lastTradedPrice).to.equal(10n ** 45n - 1n);
  });

  it('end an auction although no price is valid', () => {
    const venue = opened(definition({ riskModel: logNormal({ sigma: '1000' }) }));
    meet(venue, 100_001n);
    expect(venue.view('m').mode).to.equal('auction');
    venue.beginBlock(60_003);
    expect(venue.view('m')).to.include({ mode: 'continuous', markPrice: 100_001n });
  });
});

describe('model-free bounds', () => {
  it('are exact at any size, and both ends trade', () => {
    const factors = {
      maxDownMoveFactor: `0.${'9'.repeat(40)}`,
      maxUpMoveFactor: `1.${'0'.repeat(39)}3`,
    };
    const triggers = [{ kind: 'model-free', horizonMs: HOUR_MS, extensionMs: 1, ...factors }];
    const price = 10n ** 44n;
    const venue = opened(definition({ triggers }), price);
    expect(ranges(venue)).to.eql([[price - 10_000n, price + 30_000n]]);
    meet(venue, price - 10_000n, 10n ** 44n);
    meet(venue, price + 30_000n);
    expect(venue.view('m').mode).to.equal('continuous');
    meet(venue, price + 30_001n);
    expect(venue.view('m').mode).to.equal('auction');
  });
});

describe('log-normal risk factors', () => {
  // From mpmath, times 10^12. One unit ordered at that mark price needs this much margin.
  const cases = [
    [
      { riskAversion: '0.001', tau: '0.00011407711613050422', sigma: '1.5' },
      52628450622n,
      55299535892n,
    ],
    [{ riskAversion: '0.000001', tau: '0.1', sigma: '1' }, 800728207985n, 3556903591483n],
    [{ riskAversion: '0.01', tau: '0.01', mu: '0.3', sigma: '1.2' }, 276273656177n, 372092698054n],
  ];
  for (const [model, long, short] of cases) {
    it(`are right for a risk aversion of ${model.riskAversion}`, () => {
      const venue = new Venue();
      const factors = { searchFactor: '1.1', initialFactor: '1.2', releaseFactor: '1.4' };
      const margin = { asset: 'USD', linearSlippage: '0', bondPenalty: '0', ...factors };
      accepted(venue.createMarket(definition({ riskModel: logNormal(model), margin })));
      for (const side of ['buy', 'sell']) {
        accepted(venue.apply('m', { kind: 'deposit', party: side, amount: 10n ** 14n }));
        accepted(venue.submit('m', order(side, 10n ** 12n, { party: side })));
      }
      venue.beginBlock(1);
      const { accounts } = venue.view('m').money;
      const needOf = (party) => accounts.find((each) => each.party === party).maintenance;
      expect([needOf('buy'), needOf('sell')]).to.eql([long, short]);
    });
  }
});
