// Flows at a size that would be too slow to combine with everything else.
import type { Trigger } from '../../protocol/messages.js';
import type { Flow, MarketPlan } from './flow.js';
import { later, meetingAt, toEnd } from './moves.js';

const MANY_MARK_PRICES = 1100;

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
  return {
    network: [],
    market: { ...plainly(market), product, triggers },
    firstPrice,
    moves: [later(1), HALT, toEnd(1)],
  };
}

/** The opening price must stay the reference, though a thousand others follow it. */
export function withLongHistory({ market, firstPrice }: Flow): Flow {
  const trigger: Trigger = {
    kind: 'model-based',
    horizon: '3600',
    probability: '0.99',
    extension: '60',
  };
  return {
    network: [],
    market: { ...plainly(market), triggers: [trigger] },
    firstPrice,
    moves: [
      later(1),
      meetingAt({ at: 'inside', percent: 70 }),
      later(1),
      { kind: 'many-trades', count: MANY_MARK_PRICES },
      HALT,
    ],
  };
}

function plainly({ product, riskModel }: MarketPlan): MarketPlan {
  return { product, riskModel, method: { kind: 'last-trade' }, opens: true };
}
