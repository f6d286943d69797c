// Each field of each argument, in turn, is given values that TypeScript would not allow.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { departures, REFUSAL_REASONS, ruleSets, Venue } from '../../src/index.js';
import { accepted, definition, opened, order, ranges, trigger } from './fixtures.js';

const margin = {
  ...{ asset: 'EUR', linearSlippage: '0', bondPenalty: '0' },
  ...{ searchFactor: '1.1', initialFactor: '1.2', releaseFactor: '1.4' },
};
const weighed = { weight: '1', staleAfterMs: 1000 };
const changes = {
  riskModel: {
    kind: 'simple',
    maxMoveUp: '9',
    maxMoveDown: '9',
    longFactor: '0',
    shortFactor: '0',
  },
  triggers: [
    trigger(),
    {
      kind: 'model-free',
      horizonMs: 1,
      extensionMs: 1,
      maxUpMoveFactor: '2',
      maxDownMoveFactor: '0.5',
    },
  ],
  markPriceMethod: {
    kind: 'weight',
    sources: [
      { kind: 'trades', decayWeight: '1', decayPower: '1', ...weighed },
      { kind: 'book', cashAmount: 1n, initialMarginFactor: '1', linearSlippage: '0', ...weighed },
      { kind: 'oracle', name: 'feed', ...weighed },
      { kind: 'median', ...weighed },
    ],
  },
  uncheckedTriggers: false,
};
const peg = { reference: 'bid', offset: 1n };
const life = { timeInForce: 'GTT', expiresAtMs: 99 };

const CALLS = [
  ['setNetwork', { defaultTriggers: [trigger()], minimumAuctionMs: 1, markPriceFrequencyMs: 1 }],
  [
    'createMarket',
    definition({
      ...{ name: 'n', quoteUnit: 1n, batchAuctionMs: 1 },
      liquidity: { windowMs: 1, scalingFactor: '1', triggeringRatio: '0' },
      margin: { ...margin, successorOf: { market: 'm', insuranceShare: '1' } },
    }),
  ],
  ['updateMarket', 'm', changes],
  ['beginBlock', 5],
  [
    'submit',
    'm',
    order('buy', 9n, { party: 'p', postOnly: true, iceberg: { peak: 1n, minimumVisible: 1n } }),
  ],
  ['submit', 'm', { id: 'new', party: 'p', side: 'buy', size: 1n, peg, ...life }],
  ['amend', 'm', { id: 'bid', price: 8n, sizeDelta: 1n, ...life }],
  ['amend', 'm', { id: 'pegged', peg }],
  ['cancel', 'm', 'bid'],
  ['apply', 'm', { kind: 'oracle-price', oracle: 'feed', price: 1n }],
  ...['settlement-price', 'close'].map((kind) => ['apply', 'm', { kind, price: 1n }]),
  ...['deposit', 'commit-stake'].map((kind) => ['apply', 'm', { kind, party: 'p', amount: 1n }]),
  ['apply', 'm', { kind: 'fund-insurance', amount: 1n }],
];

function market() {
  const events = [];
  const venue = new Venue({ onEvent: (event) => events.push(event) });
  accepted(venue.createMarket(definition({ margin, markPriceMethod: changes.markPriceMethod })));
  accepted(venue.apply('m', { kind: 'deposit', party: 'p', amount: 1000n }));
  accepted(venue.submit('m', order('buy', 9n, { id: 'bid', party: 'p' })));
  accepted(venue.submit('m', order('buy', undefined, { id: 'pegged', party: 'p', peg })));
  return { venue, state: () => structuredClone([events, venue.view('m'), venue.view('n')]) };
}

const WORDS = ['kind', 'product', 'side', 'timeInForce', 'reference'];

function wrongValuesFor(key, right) {
  const isDecimal = typeof right === 'string' && !Number.isNaN(Number(right));
  const typeOf = (value) => (Array.isArray(value) ? 'array' : typeof value);
  const others = ['1', true, {}, [], Symbol('s'), () => 1, ...(isDecimal ? [] : [1, 1n])];
  const words = WORDS.includes(key) ? ['withdraw', 'constructor'] : [];
  return [null, ...words, ...others.filter((value) => typeOf(value) !== typeOf(right))];
}

/** Each copy of the value with one wrong part, and that part's key. */
function* spoilt(value) {
  if (typeof value !== 'object') return;
  for (const [key, right] of Object.entries(value)) {
    const put = (part) => Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: part });
    for (const wrong of wrongValuesFor(key, right)) yield [put(wrong), key];
    for (const [part, inner] of spoilt(right)) yield [put(part), inner];
  }
}

describe('from JavaScript, a wrong type or an unknown kind', () => {
  for (const [method, ...given] of CALLS) {
    it(`is refused by name, and changes nothing: ${method} ${given[1]?.kind ?? ''}`, () => {
      const { venue, state } = market();
      const before = state();
      for (const [wrong, key] of spoilt(given)) {
        const refusal = venue[method](...wrong);
        expect(REFUSAL_REASONS, key).to.include(refusal?.reason);
        expect(refusal.detail).to.include(`${Number.isNaN(Number(key)) ? `.${key}` : ''} must be `);
      }
      expect(REFUSAL_REASONS).to.include(venue[method](...given.slice(0, -1)).reason);
      expect(state()).to.eql(before);
      accepted(venue[method](...given));
    });
  }

  it('is told in full', () => {
    expect(market().venue.amend('m', { id: 'bid', sizeDelta: 5 })).to.eql({
      reason: 'invalid-size',
      detail: 'amendment.sizeDelta must be a bigint, not the number 5',
    });
  });

  it("throws from a venue's constructor, which has no refusal to give", () => {
    const mistakes = {
      'options must be an object, not null': null,
      'options.rules must be an object, not the string "spec"': { rules: 'spec' },
      'options.rules.maxTriggers must be a number, not undefined': { rules: departures.D1 },
      'options.rules.historyOf must be one of': { rules: { ...ruleSets.spec, historyOf: 'marks' } },
      'options.onEvent must be a function, not an array': { onEvent: [] },
      'options.parts.Market must be a function, not the number 1': { parts: { Market: 1 } },
    };
    for (const [message, options] of Object.entries(mistakes)) {
      expect(() => new Venue(options)).to.throw(TypeError, message);
    }
  });
});

describe('a decimal that is given as a number', () => {
  it('is read as it prints', () => {
    const venue = opened(definition({ triggers: [trigger({ probability: 0.99 })] }));
    expect(ranges(venue)).to.eql([[95_945n, 104_199n]]);
  });
});
