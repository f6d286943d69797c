import fc, { type Arbitrary } from 'fast-check';
import { index, weighted, type Supports } from './choice.js';
import type { Flow, Move, TimeAim } from './flow.js';
import * as markets from './random-markets.js';
import * as orders from './random-orders.js';

const { constant, constantFrom, record } = fc;

const MAX_MOVES = 30;

/**
 * Weights of the kinds of move. A flow keeps to one mix, because an even mix of everything seldom
 * builds a long history or a chain of extensions before something resets it.
 */
const MIXES = {
  everything: { calm: 8, wild: 6, orders: 16, time: 14, end: 10, updates: 6, oracles: 4, rare: 3 },
  history: { calm: 20, wild: 2, orders: 1, time: 30, end: 3, updates: 2, oracles: 2, rare: 0 },
  auctions: { calm: 5, wild: 14, orders: 6, time: 4, end: 20, updates: 5, oracles: 1, rare: 1 },
  book: { calm: 2, wild: 1, orders: 30, time: 4, end: 8, updates: 0, oracles: 0, rare: 0 },
  oracles: { calm: 6, wild: 2, orders: 4, time: 16, end: 8, updates: 2, oracles: 16, rare: 1 },
};
type Mix = (typeof MIXES)[keyof typeof MIXES];

export function randomFlow(supports: Supports): Arbitrary<Flow> {
  const flows = Object.values(MIXES).map((mix) =>
    record({
      // Moves shrink first, as fewer of them make every later try cheaper.
      moves: fc.array(move(supports, mix), { maxLength: MAX_MOVES, size: 'max' }),
      network: fc.array(markets.networkMove(supports), { maxLength: 2 }),
      market: markets.marketPlan(supports, 1 + mix.oracles),
      firstPrice: constantFrom('1000', '100', '90', '12345'),
      opens: weighted([1, constant(false)], [11, constant(true)]),
    }),
  );
  return fc.oneof(...flows);
}

function move(supports: Supports, mix: Mix): Arbitrary<Move> {
  const hasOracles = supports('mark-price-weight') || supports('mark-price-median');
  const oraclePrice = weighted([2, orders.calmPrice], [1, orders.wildPrice]);
  return weighted<Move>(
    [mix.time, wait(time)],
    [mix.end, wait(aroundEdge('auction-end', constantFrom(1000, 1000, 1, 0, -1000, 45_000)))],
    [mix.calm, orders.meeting(orders.calmPrice)],
    [mix.wild, orders.meeting(orders.wildPrice)],
    [mix.orders, orderMove(supports)],
    [mix.updates, update(supports)],
    [hasOracles && mix.oracles, record({ kind: constant('oracle'), index, price: oraclePrice })],
    [mix.rare, rareMove(supports)],
  );
}

function wait(time: Arbitrary<TimeAim>): Arbitrary<Move> {
  return record({ kind: constant('wait'), time });
}

function aroundEdge(
  to: Exclude<TimeAim['to'], 'later'>,
  ms: Arbitrary<number> = constantFrom(0, 0, 1000, -1000, 1, -1),
): Arbitrary<TimeAim> {
  return record({ to: constant(to), index, ms });
}

const time = weighted<TimeAim>(
  [5, record({ to: constant('later'), ms: constantFrom(1000, 1000, 0, 5000, 10_000, 61_000) })],
  [4, aroundEdge('horizon')],
  [1, aroundEdge('deadline')],
);

function orderMove(supports: Supports): Arbitrary<Move> {
  return weighted<Move>(
    [4, orders.orderMove(supports)],
    [5, orders.sweepMove(supports)],
    [supports('amend') && 2, orders.amendMove],
    [2, record({ kind: constant('cancel'), index })],
  );
}

function update(supports: Supports): Arbitrary<Move> {
  const mostly = <Value>(value: Arbitrary<Value>): Arbitrary<Value | undefined> =>
    weighted([7, value], [1, constant(undefined)]);
  const method = markets.markPriceMethod(supports, 5);
  return weighted<Move>(
    [5, record({ kind: constant('triggers'), triggers: mostly(markets.triggers(supports, 8)) })],
    [4, record({ kind: constant('risk-model'), riskModel: mostly(markets.riskModel(supports)) })],
    [1, record({ kind: constant('mark-price-method'), method })],
  );
}

function rareMove(supports: Supports): Arbitrary<Move> {
  return weighted<Move>(
    [3, markets.networkMove(supports)],
    [supports('governance') && 4, constant({ kind: 'suspend-or-resume' })],
    [supports('settlement') && 1, constant({ kind: 'terminate' })],
    [supports('settlement') && 2, record({ kind: constant('settle'), price: orders.anyPrice })],
  );
}
