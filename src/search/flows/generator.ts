// The flows of a search: planned and random flows in turn, some aimed at the book, and a few large ones.
import fc, { type Arbitrary } from 'fast-check';
import { hasRiskModel } from '../../protocol/needs.js';
import { pick } from './aim.js';
import { bookFlow, withDeepBook } from './book-flows.js';
import type { Supports } from './choice.js';
import { flowOf } from './planned-flow.js';
import { Planner } from './planner.js';
import type { Flow } from './flow.js';
import { withLongHistory, withMostTriggers } from './large-flows.js';
import { randomFlow, randomMoves } from './random-flows.js';
import { productsOf } from './random-markets.js';
import { withRestarts } from './restarts.js';

/** What `supports` answers may narrow as a search goes on, and is asked again after so many flows. */
const BATCH = 20;
const MOVES_AFTER_A_PLAN = 3;
/** The rest have none, since a restart also clears whatever a venue has wrongly kept. */
const RESTARTS_ONCE_IN = 4;

export function* flowsOf(seed: number, supports: Supports): Generator<Flow, never> {
  const planner = new Planner(supports, seed);
  let bookTurn = Math.abs(seed);
  for (let batch = 0; ; batch++) {
    const seedAt = (place: number): number => Math.imul(seed, 1_000_003) + batch * BATCH + place;
    const sample = <Value>(arbitrary: Arbitrary<Value>, place: number): Value[] =>
      fc.sample(arbitrary, { seed: seedAt(place), numRuns: BATCH / 2, unbiased: true });
    const tails = sample(randomMoves(supports, MOVES_AFTER_A_PLAN), BATCH - 2);

    for (const [place, random] of sample(randomFlow(supports), BATCH - 1).entries()) {
      const restarting = (flow: Flow, turn: number): Flow =>
        supports('restart') && (batch + place) % RESTARTS_ONCE_IN === turn
          ? withRestarts(flow, batch)
          : flow;
      const plan = planner.next(seedAt(place));
      const planned = flowOf(plan, supports);
      yield restarting({ ...planned, moves: [...planned.moves, ...tails[place]!] }, 1);
      const mayBeLarge = place === 0 && supports('mark-price-last-trade');
      const kind = hasRiskModel(supports) ? 'model-based' : 'model-free';
      const product = pick(productsOf(supports), batch)!;
      const restarts = supports('restart');
      if (mayBeLarge && batch % 5 === 2) yield withMostTriggers(planned, product, kind, restarts);
      else if (mayBeLarge && batch % 50 === 9) yield withLongHistory(planned, kind, restarts);
      else yield restarting(random, 3);

      if (place === 9 && batch % 10 === 4)
        yield withDeepBook(Math.floor(batch / 10), plan, supports);
      else if (place > 0 && place % 3 === 0) yield bookFlow(bookTurn++, plan, supports);
    }
  }
}

export function canMakeMarket(supports: Supports): boolean {
  const hasTriggers = hasRiskModel(supports) || supports('model-free-triggers');
  return hasTriggers && productsOf(supports).length > 0;
}
