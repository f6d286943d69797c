// The flows of a search: planned and random flows in turn, and now and then a large one.
import fc, { type Arbitrary } from 'fast-check';
import { hasRiskModel } from '../../protocol/needs.js';
import { pick } from './aim.js';
import type { Supports } from './choice.js';
import { flowOf } from './planned-flow.js';
import { Planner } from './planner.js';
import type { Flow } from './flow.js';
import { withLongHistory, withMostTriggers } from './large-flows.js';
import { randomFlow, randomMoves } from './random-flows.js';
import { productsOf } from './random-markets.js';

/** What `supports` answers may narrow as a search goes on, and is asked again after so many flows. */
const BATCH = 20;
const MOVES_AFTER_A_PLAN = 3;

export function* flowsOf(seed: number, supports: Supports): Generator<Flow, never> {
  const planner = new Planner(supports, seed);
  for (let batch = 0; ; batch++) {
    const seedAt = (place: number): number => Math.imul(seed, 1_000_003) + batch * BATCH + place;
    const sample = <Value>(arbitrary: Arbitrary<Value>, place: number): Value[] =>
      fc.sample(arbitrary, { seed: seedAt(place), numRuns: BATCH / 2, unbiased: true });
    const tails = sample(randomMoves(supports, MOVES_AFTER_A_PLAN), BATCH - 2);

    for (const [place, random] of sample(randomFlow(supports), BATCH - 1).entries()) {
      const planned = flowOf(planner.next(seedAt(place)), supports);
      yield { ...planned, moves: [...planned.moves, ...tails[place]!] };
      const mayBeLarge = place === 0 && supports('mark-price-last-trade');
      const kind = hasRiskModel(supports) ? 'model-based' : 'model-free';
      const product = pick(productsOf(supports), batch)!;
      if (mayBeLarge && batch % 5 === 2) yield withMostTriggers(planned, product, kind);
      else if (mayBeLarge && batch % 50 === 9) yield withLongHistory(planned, kind);
      else yield random;
    }
  }
}

export function canMakeMarket(supports: Supports): boolean {
  const hasTriggers = hasRiskModel(supports) || supports('model-free-triggers');
  return hasTriggers && productsOf(supports).length > 0;
}
