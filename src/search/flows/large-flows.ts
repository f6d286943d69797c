// Flows at a size that would be too slow to combine with everything else.
import type { Trigger } from '../../protocol/messages.js';
import type { Flow, MarketPlan, Move } from './flow.js';
import { levelOf } from './planned-market.js';
import { later, meetingAt, toEnd } from './moves.js';

const MANY_MARK_PRICES = 1100;

const HALT = meetingAt({ at: 'max', index: 'nearest', ticksPast: 1 });
const RESTART: Move = { kind: 'wait', time: { to: 'later', ms: 0 }, restarts: true };

/** Under a risk model that minds the probability, only the last of them is breached. */
export function withMostTriggers(
  { market, firstPrice }: Flow,
  product: MarketPlan['product'],
  kind: Trigger['kind'],
  restarts: boolean,
): Flow {
  const triggers = Array.from({ length: 100 }, (_, place): Trigger => {
    const times = { horizon: String(600 + place), extension: String(10 + place) };
    return { ...times, ...(place === 99 ? levelOf(kind, '0.95', 2) : levelOf(kind, '0.9999', 5)) };
  });
  return {
    network: [],
    market: { ...plainly(market), product, triggers },
    firstPrice,
    moves: [later(1), HALT, toEnd(1), ...(restarts ? [RESTART] : [])],
  };
}

/** The opening price must stay the reference, though a thousand others follow it. */
export function withLongHistory(
  { market, firstPrice }: Flow,
  kind: Trigger['kind'],
  restarts: boolean,
): Flow {
  const trigger: Trigger = { horizon: '3600', extension: '60', ...levelOf(kind, '0.99', 5) };
  return {
    network: [],
    market: { ...plainly(market), triggers: [trigger] },
    firstPrice,
    moves: [
      later(1),
      meetingAt({ at: 'inside', percent: 70 }),
      later(1),
      { kind: 'many-trades', count: MANY_MARK_PRICES },
      ...(restarts ? [RESTART] : []),
      HALT,
    ],
  };
}

function plainly({ product, riskModel }: MarketPlan): MarketPlan {
  return { product, riskModel, method: { kind: 'last-trade' }, opens: true };
}
