// Random flows over two markets in one asset, the second the successor of the first.
import fc from 'fast-check';
import { NETWORK, ruleSets, Venue } from '../../src/index.js';
import type { Action, MarketEvent, OrderRequest, VenueOptions } from '../../src/index.js';
import { future, LIQUIDITY, MARGIN } from './markets.js';

export const MARKETS = ['parent', 'heir'];
const TRADERS = ['ann', 'bob', 'cat', 'lp'];

const amount = (min: number, max: number) => fc.integer({ min, max }).map(BigInt);
const trader = fc.constantFrom(...TRADERS);
const side = fc.constantFrom('buy' as const, 'sell' as const);
const size = amount(1, 12);
const price = amount(700, 1300);
const weighted = <T>(weight: number, arbitrary: fc.Arbitrary<T>) => ({ weight, arbitrary });

const order = fc.oneof(
  weighted(
    6,
    fc.record({
      party: fc.constantFrom(...TRADERS, 'maker', 'maker'),
      side,
      size,
      price,
      timeInForce: fc.constantFrom('GTC', 'GTC', 'GTC', 'GFA', 'GFN', 'IOC', 'FOK'),
    }),
  ),
  fc.record({
    party: fc.constantFrom(...TRADERS, NETWORK),
    side,
    size,
    timeInForce: fc.constant('IOC'),
  }),
  fc.record({
    party: trader,
    side,
    size,
    timeInForce: fc.constant('GTC'),
    peg: fc.record({ reference: fc.constant('mid'), offset: amount(1, 50) }),
  }),
  fc.record({
    party: trader,
    side,
    size,
    price,
    timeInForce: fc.constantFrom('GTC', 'GFA'),
    iceberg: fc.constant({ peak: 2n, minimumVisible: 1n }),
  }),
) as fc.Arbitrary<Omit<OrderRequest, 'id'>>;

const action: fc.Arbitrary<Action> = fc.oneof(
  weighted(4, fc.record({ kind: fc.constant('oracle-price'), oracle: fc.constant('feed'), price })),
  fc.record({ kind: fc.constant('deposit'), party: trader, amount: amount(-10, 2000) }),
  fc.record({ kind: fc.constant('commit-stake'), party: trader, amount: amount(0, 700) }),
  fc.record({ kind: fc.constant('fund-insurance'), amount: amount(1, 100) }),
  fc.record({ kind: fc.constantFrom('suspend', 'resume', 'resume', 'resume', 'resume') }),
);

const step = fc.record({
  market: fc.constantFrom(...MARKETS),
  act: fc.oneof(
    weighted(8, fc.record({ order })),
    weighted(5, fc.record({ passMs: fc.constantFrom(0, 1001, 1001, 7000) })),
    weighted(4, fc.record({ action })),
    fc.record({ cancel: fc.nat() }),
    fc.record({ amend: fc.nat(), price, sizeDelta: amount(-3, 3) }),
  ),
});

const terms = fc.record({
  batchAuctionMs: fc.constantFrom(undefined, undefined, undefined, 1000),
  liquidity: fc.constantFrom(undefined, LIQUIDITY),
  markPriceMethod: fc.constantFrom(undefined, {
    kind: 'weight' as const,
    sources: [{ kind: 'oracle' as const, name: 'feed', weight: '1', staleAfterMs: 2000 }],
  }),
});

export const flows = fc.record({
  rules: fc.constantFrom('spec', 'spec', 'spec-2023', 'vega-0.79'),
  terms: fc.tuple(terms, terms),
  steps: fc.array(step, { maxLength: 150, size: 'max' }),
  settlementPrices: fc.tuple(amount(0, 2000), amount(0, 2000)),
  heirSettlesFirst: fc.boolean(),
});

export type Flow = typeof flows extends fc.Arbitrary<infer Value> ? Value : never;

export interface Moment {
  readonly venue: Venue;
  readonly deposited: bigint;
  /** Of the last command. */
  readonly events: readonly MarketEvent[];
}

/** Opens both markets, plays the steps and settles. `look` is called after every command. */
export function play(flow: Flow, parts: VenueOptions['parts'], look: (now: Moment) => void): void {
  const events: MarketEvent[] = [];
  const venue = new Venue({ rules: ruleSets[flow.rules], parts, onEvent: (e) => events.push(e) });
  let [deposited, nowMs, orders] = [0n, 0, 0];
  const done = () => look({ venue, deposited, events: events.splice(0) });
  const apply = (market: string, action: Action) => {
    const refusal = venue.apply(market, action);
    const paysIn = action.kind === 'deposit' || action.kind === 'fund-insurance';
    if (paysIn && !refusal) deposited += action.amount;
    done();
  };
  const submit = (market: string, request: Omit<OrderRequest, 'id'>) => {
    venue.submit(market, { id: String(orders++), ...request });
    done();
  };
  const pass = (ms: number) => {
    venue.endBlock();
    done();
    venue.beginBlock((nowMs += ms));
    done();
  };

  const successorOf = { market: 'parent', insuranceShare: '0.333' };
  venue.createMarket(future('parent', { ...flow.terms[0], margin: MARGIN }));
  venue.createMarket(future('heir', { ...flow.terms[1], margin: { ...MARGIN, successorOf } }));
  apply('parent', { kind: 'deposit', party: 'maker', amount: 100_000n });
  for (const party of TRADERS) apply('parent', { kind: 'deposit', party, amount: 3001n });
  for (const market of MARKETS) {
    apply(market, { kind: 'commit-stake', party: 'lp', amount: 400n });
    const usual = { size: 6n, timeInForce: 'GTC' } as const;
    submit(market, { ...usual, party: 'maker', side: 'buy', price: 600n });
    submit(market, { ...usual, party: 'maker', side: 'sell', price: 1400n });
    submit(market, { ...usual, party: 'lp', side: 'buy', price: 1000n });
    submit(market, { ...usual, party: 'bob', side: 'sell', price: 1000n });
  }
  pass(1);

  for (const { market, act } of flow.steps) {
    if ('order' in act) submit(market, act.order);
    else if ('action' in act) apply(market, act.action);
    else if ('passMs' in act) pass(act.passMs);
    else {
      const { book } = venue.view(market)!;
      const pick = (index: number) => book[index % book.length]?.order ?? 'none';
      if ('cancel' in act) venue.cancel(market, pick(act.cancel));
      else venue.amend(market, { id: pick(act.amend), price: act.price, sizeDelta: act.sizeDelta });
      done();
    }
  }

  for (const index of flow.heirSettlesFirst ? [1, 0] : [0, 1]) {
    apply(MARKETS[index]!, { kind: 'terminate' });
    apply(MARKETS[index]!, { kind: 'settlement-price', price: flow.settlementPrices[index]! });
  }
}
