// A market is told to the referee event by event. The numbers are worked out from the spec alone.
import { expect } from 'chai';
import { describe, it } from 'node:test';
import { Market } from '../../src/observe/market.js';
import { priceOf } from '../../src/observe/prices.js';
import { Referee } from '../../src/referee/referee.js';
import { Tally } from '../../src/verdict/tally.js';

const LOG_NORMAL = {
  kind: 'log-normal',
  mu: '0',
  sigma: '1.5',
  r: '0',
  tau: '0.0001',
  riskAversion: '0.001',
};

const free = (horizon, down, up, extension) => ({
  kind: 'model-free',
  horizon: `${horizon}`,
  maxDownMoveFactor: down,
  maxUpMoveFactor: up,
  extension: `${extension}`,
});
const based = (horizon, probability, extension) => ({
  kind: 'model-based',
  horizon: `${horizon}`,
  probability,
  extension: `${extension}`,
});

/** Each method that judges answers the requirements objected to, joined. Times are in seconds. */
function opened(price, triggers, { tick = '0.01', minimum = 0 } = {}) {
  const objections = [];
  const unjudged = [];
  const tally = new Tally((objection) => objections.push(objection));
  const referee = new Referee(Object.assign(tally, { cannotJudge: (what) => unjudged.push(what) }));
  const terms = {
    market: 'm',
    product: 'future',
    tick,
    decimals: '18',
    riskModel: LOG_NORMAL,
    triggers,
  };
  const market = new Market(terms, 0, referee);
  const minimumMs = minimum * 1000;
  const tell = (kind, fact) => market.tell({ kind, ...fact });
  const end = (at, more = {}) => {
    const uncrossing = at && priceOf(at);
    tell('auction-reviewed', {
      prices: [uncrossing ?? 'none'],
      hasEnded: true,
      uncrossing,
      ...more,
    });
  };
  if (price) {
    tell('auction-started', { cause: 'opening', startMs: 0, endMs: 0, minimumMs });
    end(price, { openingMark: priceOf(price) });
  }

  const judged =
    (act) =>
    (seconds, ...values) => {
      const before = objections.length;
      market.nowMs = seconds * 1000;
      act(...values);
      return objections
        .slice(before)
        .map(({ requirement }) => requirement)
        .join();
    };
  return {
    objections,
    tally,
    unjudged,
    trade: judged((at) => tell('trade', { price: priceOf(at), isEarlierFill: false })),
    mark: judged((at) => market.tellMarkPrice(priceOf(at))),
    update: judged((changes) => tell('updated', { changes })),
    halt: judged((at, end) => {
      const start = { cause: 'price', startMs: market.nowMs, endMs: end * 1000, minimumMs };
      tell('auction-started', { ...start, prelude: { prices: [priceOf(at)] } });
    }),
    extend: judged((at, end) =>
      tell('auction-reviewed', { prices: [priceOf(at)], hasEnded: false, endMs: end * 1000 }),
    ),
    end: judged(end),
  };
}

describe('bounds', () => {
  it('holds a model-free range exactly, where floats would lose its ends', () => {
    const market = () => opened('100', [free(60, '0.55', '1.15', 10)]);
    expect(market().halt(1, '115', 11)).to.equal('valid-price-proceeds');
    expect(market().halt(1, '55', 11)).to.equal('valid-price-proceeds');
    expect(market().trade(1, '115.000000000000000001')).to.equal('transaction-checked');
    expect(market().mark(1, '54.999999999999999999')).to.equal('mark-price-checked');
  });

  it('allows a model-based bound under any year, and no further', () => {
    // 1000 × exp(−1.125 t + 2.5758293 × 1.5 √t) for an hour is 1041.95 at 366 days, 1042.01 at 365.
    const market = () => opened('1000', [based(3600, '0.99', 60)]);
    for (const price of ['1041.96', '1042.01']) {
      expect(market().trade(1, price) + market().halt(1, price, 61), price).to.equal('');
    }
    expect(market().halt(1, '1041.94', 61)).to.equal('valid-price-proceeds');
    expect(market().trade(1, '1042.03')).to.equal('transaction-checked');
  });

  it('names the moment, the reference, the bound and the price', () => {
    const market = opened('100', [free(60, '0.95', '1.1', 10)]);
    market.trade(7, '111');
    expect(market.objections[0]).to.include({
      timeMs: 7000,
      reference: '100',
      min: '95',
      max: '110',
      price: '111',
    });
    expect(market.objections[0].message).to.contain('allows 95 to 110 around a reference of 100');
  });
});

describe('the reference', () => {
  const moved = (...prices) => {
    const market = opened('100', [free(60, '0.9', '1.1', 10)]);
    for (const price of prices) market.mark(10, price);
    return market;
  };

  it('is a price from the instant at which it is a horizon old', () => {
    expect(moved('110').trade(69.999, '121')).to.equal('transaction-checked');
    expect(moved('110').trade(70, '121')).to.equal('');
    expect(moved('110').halt(70, '121', 80)).to.equal('valid-price-proceeds');
  });

  it('may be any of the prices of one instant, or their mean', () => {
    expect(
      moved('104', '108').trade(70, '118.8') + moved('104', '108').halt(70, '114.41', 80),
    ).to.equal('');
    expect(moved('104', '108').trade(70, '118.81')).to.equal('transaction-checked');
  });

  it('is found among more prices than are kept at once', () => {
    const market = opened('100', [free(3000, '0.9', '1.1', 10)]);
    for (let second = 1; second <= 9000; second++)
      market.mark(second, (100 + second / 1000).toFixed(3));
    expect(market.objections).to.eql([]);
    expect(market.trade(9000, '116.6')).to.equal('');
    expect(market.trade(9000, '116.601')).to.equal('transaction-checked');
  });

  it('is unknown until a recording spans the horizon, and the referee says so', () => {
    const market = opened(undefined, [free(60, '0.9', '1.1', 10)]);
    expect(market.mark(1, '100') + market.trade(60, '500')).to.equal('');
    expect(market.tally.tested).to.eql({});
    expect(market.unjudged.join()).to.contain('spans a horizon');
    expect(market.trade(61, '500')).to.equal('transaction-checked');
  });

  it('restarts at a change to the risk model, and may or may not at an idle update', () => {
    const updated = (sigma) => {
      const market = moved('110');
      market.trade(15, '110');
      market.update(20, { riskModel: { ...LOG_NORMAL, sigma } });
      return market;
    };
    expect(updated('2').trade(20, '95')).to.equal('transaction-checked');
    expect(updated('1.50').trade(20, '95') + updated('1.50').trade(20, '121')).to.equal('');
  });
});

describe('an auction', () => {
  const TRIGGERS = [
    free(600, '0.8', '1.2', 45),
    free(60, '0.9', '1.1', 20),
    free(300, '0.85', '1.15', 30),
  ];
  const halted = (triggers = TRIGGERS, options = {}, end = 21) => {
    const market = opened('100', triggers, options);
    expect(market.halt(1, '130', end)).to.equal('');
    return market;
  };

  it('lasts for the extension of the first trigger in order', () => {
    expect(opened('100', TRIGGERS).halt(1, '130', 46)).to.equal('trigger-order');
    expect(opened('100', TRIGGERS).halt(1, '130', 22)).to.equal('auction-length');
    expect(halted().end(20, '112')).to.equal('auction-length');
  });

  it('is extended by the next trigger that is breached, and by no other', () => {
    expect(halted().extend(21, '130', 51) + halted().end(22, '112')).to.equal('');
    expect(halted().extend(22, '130', 66)).to.equal('trigger-order');
    expect(halted().end(22, '130')).to.equal('auction-extension');
    expect(halted().extend(22, '112', 41)).to.equal('auction-extension');
    expect(halted().extend(22, '105', 51)).to.equal('auction-end');
    expect(halted().extend(22, '112', 21)).to.equal('auction-end');
  });

  it('may make one extension in a late block, or all that are due', () => {
    expect(halted().extend(60, '130', 51) + halted().extend(60, '130', 96)).to.equal('');
    expect(halted().end(96, '130')).to.equal('');
    expect(halted().end(95, '130')).to.equal('auction-extension');
  });

  it('is not extended by a trigger whose horizon its periods have passed', () => {
    const withHorizon = (horizon) =>
      halted([free(10, '0.9', '1.1', 20), free(horizon, '0.9', '1.1', 30)]);
    expect(withHorizon(19).extend(22, '130', 51)).to.equal('stale-trigger');
    expect(withHorizon(20).extend(22, '130', 51) + withHorizon(20).end(22, '130')).to.equal('');
    expect(withHorizon(21).end(22, '130')).to.equal('auction-extension');
  });

  it('meets the minimum length in its first period or as a whole, but not in each extension', () => {
    const minimum = { minimum: 40 };
    expect(halted(TRIGGERS, minimum, 41).extend(42, '130', 71)).to.equal('');
    expect(halted(TRIGGERS, minimum, 21).extend(22, '112', 41)).to.equal('');
    expect(halted(TRIGGERS, minimum, 21).end(22, '112')).to.equal('minimum-auction-length');
    expect(halted(TRIGGERS, minimum, 41).extend(42, '130', 81)).to.equal('auction-extension');
  });

  it('keeps its end after an update', () => {
    const updated = () => {
      const market = halted();
      market.update(5, { riskModel: { ...LOG_NORMAL, tau: '0.5' } });
      return market;
    };
    expect(updated().end(22, '130')).to.equal('');
    expect(updated().extend(22, '130', 51)).to.equal('update-in-auction');
    expect(updated().end(6, '130')).to.equal('update-in-auction');
  });

  it('takes no mark price, and leaves its uncrossing price as the next one and the reference', () => {
    const ended = () => {
      const market = halted();
      market.end(22, '112');
      return market;
    };
    expect(halted().mark(5, '101')).to.equal('mark-price-in-auction');
    expect(ended().mark(22, '112') + ended().trade(23, '123.2')).to.equal('');
    expect(ended().mark(22, '113')).to.equal('uncrossing-mark-price');
    expect(ended().trade(23, '100')).to.equal('transaction-checked');
  });
});
