// Random prices and orders. Every order is well formed, so only the market's state can refuse it.
import fc, { type Arbitrary } from 'fast-check';
import { SIDES } from '../../protocol/terms.js';
import { index, onceIn, trueOnceIn, weighted, type Supports } from './choice.js';
import type { AmendMove, OrderMove, OrderStyle, PriceAim, SweepMove } from './flow.js';
import { meetingAt, PLAIN } from './moves.js';

const { constant, constantFrom, record } = fc;

const onBound = (ticksPast: Arbitrary<number>): Arbitrary<PriceAim> =>
  record({ at: constantFrom('max', 'min'), index, ticksPast });

export const calmPrice = weighted<PriceAim>(
  [1, constant({ at: 'last', permille: 0 })],
  [6, record({ at: constant('inside'), percent: constantFrom(100, 0, 80, 20, 65, 35, 55, 45) })],
);

export const wildPrice = weighted<PriceAim>(
  [2, record({ at: constant('last'), permille: constantFrom(200, -200, 20, -20, 5, -5) })],
  [5, onBound(constant(1))],
  [2, onBound(constantFrom(0, 0, -1, 10))],
);

export const anyPrice = weighted<PriceAim>(
  [3, calmPrice],
  [4, wildPrice],
  [2, record({ at: constant('order'), index, ticks: constantFrom(0, 0, 1, -1) })],
);

const side = constantFrom(...SIDES);
const size = constantFrom(1, 1, 2, 3, 10);
const lifeSeconds = constantFrom(10, 1, 30, 60);

function orderStyle(supports: Supports, mayBePegged: boolean): Arbitrary<OrderStyle> {
  const party = onceIn(2, constantFrom('ann', 'ann', 'bob'));
  const lasting = (life: Arbitrary<OrderStyle>, pegs: boolean): Arbitrary<OrderStyle> => {
    const peg = record({ isMid: fc.boolean(), ticks: fc.nat(3) });
    const extra = weighted<Partial<OrderStyle>>(
      [8, constant({})],
      [supports('post-only-orders') && 1, constant({ postOnly: true })],
      [supports('iceberg-orders') && 2, record({ peak: constantFrom(1, 2) })],
      [pegs && supports('pegged-orders') && 2, record({ peg })],
    );
    return fc
      .tuple(life, party, extra)
      .map(([life, party, extra]) => ({ ...life, party, ...extra }));
  };
  const immediate = record({
    timeInForce: constantFrom('IOC', 'FOK'),
    isMarket: trueOnceIn(supports('market-orders') && 3),
    party: weighted([4, party], [supports('network-orders') && 1, constant('network')]),
  });
  return weighted<OrderStyle>(
    [5, lasting(constant(PLAIN), mayBePegged)],
    [2, lasting(record({ timeInForce: constant('GTT'), lifeSeconds }), mayBePegged)],
    [2, lasting(constant({ timeInForce: 'GFN' }), mayBePegged)],
    [1, lasting(constant({ timeInForce: 'GFA' }), false)],
    [5, immediate],
  );
}

export function orderMove(supports: Supports): Arbitrary<OrderMove> {
  const style = orderStyle(supports, true);
  return record({ kind: constant('order'), side, size, price: anyPrice, style });
}

export function meeting(price: Arbitrary<PriceAim>): Arbitrary<SweepMove> {
  return record({ side, size, price }).map(({ side, size, price }) => meetingAt(price, side, size));
}

export function sweepMove(supports: Supports): Arbitrary<SweepMove> {
  return record({
    kind: constant('sweep'),
    side,
    size,
    prices: fc.array(anyPrice, { minLength: 1, maxLength: 3 }),
    style: orderStyle(supports, false),
    extraTicks: constantFrom(0, 0, 1, 5000),
    extraSize: constantFrom(0, 0, 0, 1),
    byAmendment: trueOnceIn(supports('amend') && 4),
  });
}

/** A lone fill at or past a bound, by an order of any style. */
export function probe(supports: Supports): Arbitrary<SweepMove> {
  const style = orderStyle(supports, false);
  return record({ move: meeting(wildPrice), style }).map(({ move, style }) => ({ ...move, style }));
}

export const amendMove: Arbitrary<AmendMove> = record({
  kind: constant('amend'),
  index,
  price: onceIn(2, anyPrice),
  sizeDelta: constantFrom(0, 0, 1, -1, 5),
  lifeSeconds: onceIn(6, lifeSeconds),
});
