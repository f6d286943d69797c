// What a caller of the library can do that no scenario can.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Venue } from '../../src/index.js';
import {
  accepted,
  definition,
  logNormal,
  meet,
  opened,
  order,
  ranges,
  trigger,
} from './fixtures.js';

describe('bad input is refused, and changes nothing', () => {
  const submit = (changes) => (venue) => venue.submit('m', order('buy', 100_000n, changes));
  const update = (changes) => (venue) => venue.updateMarket('m', changes);
  const withTrigger = (changes) => update({ triggers: [trigger(changes)] });
  const withModel = (changes) => update({ riskModel: logNormal(changes) });
  const create = (changes) => (venue) => venue.createMarket(definition({ name: 'n', ...changes }));
  const NO_LENGTHS = [NaN, Infinity, -1, 1.5, 2 ** 53];
  const NO_NUMBERS = ['', 'NaN', 'Infinity', '0x1', '1e999999999', ' 1', undefined];
  const NO_AMOUNTS = [0n, -1n, 10n ** 45n, 100_000, '100000'];

  const cases = [
    ['a time', 'time-went-back', [...NO_LENGTHS, 1, 2.5], (ms) => (venue) => venue.beginBlock(ms)],
    ['a horizon', 'invalid-horizon', [...NO_LENGTHS, 0], (horizonMs) => withTrigger({ horizonMs })],
    [
      'an extension',
      'invalid-extension',
      [...NO_LENGTHS, 0],
      (extensionMs) => withTrigger({ extensionMs }),
    ],
    [
      'a probability',
      'invalid-probability',
      [...NO_NUMBERS, '0.9', '1', '1.0000000000000000001', '0.8999999999999999999999'],
      (probability) => withTrigger({ probability }),
    ],
    [
      'a sigma',
      'invalid-risk-model',
      [...NO_NUMBERS, '0', '-0', '-1'],
      (sigma) => withModel({ sigma }),
    ],
    [
      'a risk aversion',
      'invalid-risk-model',
      ['0', '1'],
      (riskAversion) => withModel({ riskAversion }),
    ],
    [
      'a model without',
      'invalid-risk-model',
      ['mu', 'sigma', 'tau', 'riskAversion'],
      (name) => update({ riskModel: without(name, logNormal()) }),
    ],
    [
      'an opening auction',
      'invalid-market',
      NO_LENGTHS,
      (openingAuctionMs) => create({ openingAuctionMs }),
    ],
    ['a tick', 'invalid-market', NO_AMOUNTS, (tick) => create({ tick })],
    ['a name', 'duplicate-market', ['m'], (name) => create({ name, triggers: [] })],
    [
      'a minimum length',
      'invalid-network-parameter',
      NO_LENGTHS,
      (minimumAuctionMs) => (venue) => venue.setNetwork({ minimumAuctionMs }),
    ],
    ['a price', 'invalid-price', NO_AMOUNTS, (price) => submit({ price })],
    ['a size', 'invalid-size', NO_AMOUNTS, (size) => submit({ size })],
    ['a side', 'invalid-order', ['BUY', undefined], (side) => submit({ side })],
    [
      'a time in force',
      'invalid-order',
      ['ioc', undefined],
      (timeInForce) => submit({ timeInForce }),
    ],
    [
      'an expiry',
      'invalid-order',
      [NaN, 1, undefined],
      (expiresAtMs) => submit({ timeInForce: 'GTT', expiresAtMs }),
    ],
    ['an id', 'duplicate-order', ['ask'], (id) => submit({ id })],
    [
      'a new price',
      'invalid-price',
      NO_AMOUNTS,
      (price) => (venue) => venue.amend('m', { id: 'ask', price }),
    ],
    [
      'a size change',
      'invalid-size',
      [10n ** 45n],
      (sizeDelta) => (venue) => venue.amend('m', { id: 'ask', sizeDelta }),
    ],
    ['an order', 'unknown-order', ['', '__proto__'], (id) => (venue) => venue.cancel('m', id)],
    [
      'a market',
      'unknown-market',
      ['', 'constructor'],
      (name) => (venue) => venue.cancel(name, 'ask'),
    ],
  ];
  const without = (name, { ...object }) => delete object[name] && object;

  for (const [what, reason, values, commandWith] of cases) {
    it(`${what}: ${values.map(String).join(', ')}`, () => {
      const venue = opened();
      accepted(venue.submit('m', order('sell', 100_000n, { id: 'ask' })));
      const before = structuredClone(venue.view('m'));
      for (const value of values) {
        expect(commandWith(value)(venue)?.reason, `${typeof value} ${value}`).to.equal(reason);
        expect(venue.view('m')).to.eql(before);
        expect(venue.view('n')).to.equal(undefined);
      }
      accepted(venue.beginBlock(2));
    });
  }
});

describe("the caller's objects", () => {
  it('are not kept from a definition or the network default', () => {
    const venue = new Venue();
    const defaultTriggers = [trigger()];
    accepted(venue.setNetwork({ defaultTriggers }));
    defaultTriggers[0].probability = '0.95';
    const terms = definition({ triggers: undefined });
    opened(terms, 100_000n, venue);
    terms.riskModel.sigma = '3';
    accepted(venue.updateMarket('m', { triggers: [...venue.triggers('m'), trigger()] }));
    expect(ranges(venue)).to.eql(Array(2).fill([95_945n, 104_199n]));
  });

  it('can be changed and sent again as an update', () => {
    const riskModel = logNormal({ sigma: '3' });
    const venue = opened(definition({ riskModel }));
    riskModel.sigma = '1.5';
    accepted(venue.updateMarket('m', { riskModel }));
    expect(ranges(venue)).to.eql([[95_945n, 104_199n]]);
  });

  it('are not kept from an order', () => {
    const venue = opened();
    const peg = { reference: 'bid', offset: 1n };
    const iceberg = { peak: 2n, minimumVisible: 1n };
    accepted(venue.submit('m', order('buy', undefined, { id: 'pegged', size: 9n, peg, iceberg })));
    peg.offset = -100n;
    iceberg.peak = 5n;
    accepted(venue.submit('m', order('buy', 99_990n)));
    expect(venue.view('m').book[1]).to.include({ order: 'pegged', price: 99_989n, visible: 2n });
  });

  it('that a query answers give no way into the market', () => {
    const venue = opened();
    // Unlike an assignment, this does not throw on a frozen object.
    Reflect.set(venue.triggers('m')[0], 'extensionMs', 5);
    Reflect.set(venue.bounds('m')[0].trigger, 'extensionMs', 5);
    Reflect.set(venue.triggers('m'), 'length', 0);
    meet(venue, 105_000n);
    Reflect.set(venue.view('m').auction, 'endMs', 0);
    expect(venue.view('m').auction.endMs).to.equal(60_002);
    expect(venue.triggers('m')).to.eql([trigger()]);
  });
});

describe('names', () => {
  it('of a closed pegged order can be used again, and the new order comes last', () => {
    const venue = opened();
    const pegged = (id) => order('buy', undefined, { id, peg: { reference: 'bid', offset: 0n } });
    accepted(venue.submit('m', order('buy', 99_990n)));
    accepted(venue.submit('m', pegged('a')) ?? venue.submit('m', pegged('b')));
    accepted(venue.cancel('m', 'a') ?? venue.submit('m', pegged('a')));
    accepted(venue.submit('m', order('buy', 99_991n, { id: 'best' })));
    const queue = venue.view('m').book.filter(({ price }) => price === 99_991n);
    expect(queue.map((each) => each.order)).to.eql(['best', 'b', 'a']);
  });

  it('of oracles are text, even where they look like equal numbers', () => {
    const by = (name) => ({
      kind: 'median',
      sources: [{ kind: 'oracle', name, weight: '1', staleAfterMs: 1 }],
    });
    const venue = opened(definition({ markPriceMethod: by('1.1') }));
    accepted(venue.updateMarket('m', { markPriceMethod: by('1.10') }));
    accepted(venue.apply('m', { kind: 'oracle-price', oracle: '1.10', price: 100_500n }));
    venue.endBlock();
    expect(venue.view('m').markPrice).to.equal(100_500n);
  });
});
