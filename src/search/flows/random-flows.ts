import fc, { type Arbitrary } from 'fast-check';
import { hasRiskModel } from '../../protocol/needs.js';
import { index, weighted, type Supports } from './choice.js';
import type { Flow, Move, TimeAim } from './flow.js';
import * as markets from './random-markets.js';
import * as orders from './random-orders.js';
import { triggers, validTrigger } from './random-triggers.js';

const { constant, constantFrom, record } = fc;

const MAX_MOVES = 30;

const SELDOM = { calm: 2, wild: 2, orders: 1, time: 3, end: 3, updates: 0, oracles: 0, rare: 0 };
const USUAL = { ...SELDOM, quotes: 1, markets: 0, composites: 2, oddness: 1, defaults: 1 };
type Mix = typeof USUAL;

/**
 * Weights of the kinds of move. A flow keeps to one mix, because an even mix of everything seldom
 * builds a long history or a chain of extensions before something resets it.
 */
const MIXES: Record<string, Partial<Mix>> = {
  everything: { calm: 8, wild: 6, orders: 16, time: 14, end: 10, updates: 6, oracles: 4, rare: 3 },
  history: { calm: 20, time: 30, updates: 2, oracles: 2 },
  auctions: { calm: 5, wild: 14, orders: 6, time: 4, end: 20, updates: 2, oracles: 1, rare: 1 },
  book: { wild: 1, orders: 30, time: 4, end: 8, composites: 1 },
  oracles: {
    calm: 6,
    orders: 4,
    time: 16,
    end: 8,
    updates: 2,
    oracles: 16,
    rare: 1,
    composites: 20,
  },
  marks: { calm: 16, quotes: 6, time: 12, updates: 10, oracles: 2, composites: 20 },
  updates: { calm: 8, wild: 8, time: 8, end: 10, updates: 14 },
  markets: { calm: 4, wild: 8, time: 4, end: 6, updates: 3, rare: 6, markets: 8, defaults: 12 },
  limits: { updates: 8, rare: 4, markets: 4, oddness: 30, defaults: 3 },
};

export function randomFlow(supports: Supports): Arbitrary<Flow> {
  const flows = Object.values(MIXES).map((weights) => {
    const mix = { ...USUAL, ...weights };
    return record({
      moves: fc.array(move(supports, mix), { maxLength: MAX_MOVES, size: 'max' }),
      network: fc.array(markets.networkMove(supports, mix), { maxLength: 2 }),
      market: markets.marketPlan(supports, mix),
      firstPrice: constantFrom('1000', '100', '90', '12345'),
    });
  });
  return fc.oneof(...flows);
}

/** A few moves of any kind. */
export function randomMoves(supports: Supports, maxLength: number): Arbitrary<Move[]> {
  return fc.array(move(supports, { ...USUAL, ...MIXES.everything }), { maxLength, size: 'max' });
}

function move(supports: Supports, mix: Mix): Arbitrary<Move> {
  const hasOracles = supports('mark-price-weight') || supports('mark-price-median');
  const oraclePrice = weighted([2, orders.calmPrice], [1, orders.wildPrice]);
  const oracle = {
    kind: constant('oracle' as const),
    index,
    price: oraclePrice,
    isOffTick: fc.boolean(),
  };
  const leastMs = supports('fractions') ? 1 : 1000;
  return weighted<Move>(
    [mix.time, wait(time(leastMs))],
    [mix.end, wait(aroundEdge('auction-end', [1000, 1000, leastMs, 0, -1000, 45_000]))],
    [mix.calm, orders.meeting(orders.calmPrice)],
    [mix.wild, weighted([2, orders.meeting(orders.wildPrice)], [1, orders.probe(supports)])],
    [mix.orders, orderMove(supports)],
    [mix.quotes, record({ kind: constant('quote'), price: orders.anyPrice })],
    [mix.updates, update(supports, mix)],
    [hasOracles && mix.oracles, record(oracle)],
    [mix.rare, rareMove(supports, mix)],
    [mix.markets, marketsMove(supports, mix)],
  );
}

function wait(time: Arbitrary<TimeAim>): Arbitrary<Move> {
  return record({ kind: constant('wait'), time });
}

function aroundEdge(to: Exclude<TimeAim['to'], 'later'>, ms: number[]): Arbitrary<TimeAim> {
  return record({ to: constant(to), index, ms: constantFrom(...ms) });
}

function time(leastMs: number): Arbitrary<TimeAim> {
  const near = [0, 0, 1000, -1000, leastMs, -leastMs];
  return weighted<TimeAim>(
    [5, record({ to: constant('later'), ms: constantFrom(1000, 1000, 0, 5000, 10_000, 61_000) })],
    [4, aroundEdge('horizon', near)],
    [1, aroundEdge('deadline', near)],
  );
}

function orderMove(supports: Supports): Arbitrary<Move> {
  return weighted<Move>(
    [4, orders.orderMove(supports)],
    [5, orders.sweepMove(supports)],
    [3, orders.probe(supports)],
    [supports('amend') && 2, orders.amendMove],
    [2, record({ kind: constant('cancel'), index })],
  );
}

function update(supports: Supports, { oddness }: Mix): Arbitrary<Move> {
  const riskModel = markets.riskModel(supports);
  const triggerEdit = record({
    kind: constant('edit-triggers'),
    edit: constantFrom('change', 'change', 'change', 'add', 'remove', 'reverse', 'repeat'),
    index,
    field: index,
    donor: validTrigger(supports),
  });
  const donor = weighted([4, riskModel], [1, constant(undefined)]);
  return weighted<Move>(
    [4, record({ kind: constant('triggers'), triggers: triggers(supports, 2 * oddness) })],
    [4, triggerEdit],
    [hasRiskModel(supports) && 2, record({ kind: constant('risk-model'), riskModel })],
    [
      hasRiskModel(supports) && 3,
      record({ kind: constant('edit-risk-model'), field: index, donor }),
    ],
    [
      1,
      record({ kind: constant('mark-price-method'), method: markets.markPriceMethod(supports, 5) }),
    ],
  );
}

function marketsMove(supports: Supports, mix: Mix): Arbitrary<Move> {
  return fc.oneof(
    record({ kind: constant('turn'), index }),
    record({ kind: constant('new-market'), plan: markets.marketPlan(supports, mix) }),
  );
}

function rareMove(supports: Supports, mix: Mix): Arbitrary<Move> {
  const terminates = constantFrom(undefined, 'before', 'after');
  return weighted<Move>(
    [2 + mix.defaults, markets.networkMove(supports, mix)],
    [supports('governance') && 4, constant({ kind: 'suspend-or-resume' })],
    [supports('settlement') && 1, constant({ kind: 'terminate' })],
    [
      supports('settlement') && 2,
      record({ kind: constant('settle'), price: orders.anyPrice, terminates }),
    ],
  );
}
