// Flows at a size that would be too slow to cross with everything else.
import type { Trigger } from '../../protocol/messages.js';
import type { Flow, MarketPlan, Move } from './flow.js';
import { meetingAt } from './random-orders.js';

const MANY_MARK_PRICES = 1100;

const SECOND: Move = { kind: 'wait', time: { to: 'later', ms: 1000 } };
const HALT = meetingAt({ at: 'max', index: 'nearest', ticksPast: 1 });

/** Under a risk model that minds the probability, only the last of them is breached. */
export function withMostTriggers(
  { market, firstPrice }: Flow,
  product: MarketPlan['product'],
): Flow {
  const triggers = Array.from({ length: 100 }, (_, place): Trigger => {
    const times = { horizon: String(600 + place), extension: String(10 + place) };
    return { kind: 'model-based', ...times, probability: place === 99 ? '0.95' : '0.9999' };
  });
  const toEnd: Move = { kind: 'wait', time: { to: 'auction-end', index: 0, ms: 1000 } };
  return {
    network: [],
    market: { ...plainly(market), product, triggers },
    firstPrice,
    moves: [SECOND, HALT, toEnd],
  };
}

/** The opening price must stay the reference, though a thousand others follow it. */
export function withLongHistory({ market, firstPrice }: Flow): Flow {
  const trigger = {
    kind: 'model-based',
    horizon: '3600',
    probability: '0.99',
    extension: '60',
  } as const;
  return {
    network: [],
    market: { ...plainly(market), triggers: [trigger] },
    firstPrice,
    moves: [
      SECOND,
      meetingAt({ at: 'inside', percent: 70 }),
      SECOND,
      { kind: 'many-trades', count: MANY_MARK_PRICES },
      HALT,
    ],
  };
}

function plainly({ product, riskModel }: MarketPlan): MarketPlan {
  return { product, riskModel, method: { kind: 'last-trade' }, opens: true };
}
