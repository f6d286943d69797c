// The plain moves that flows are put together from.
import type { Move, OrderStyle, PriceAim, Side, SweepMove } from './flow.js';

export const PLAIN: OrderStyle = { timeInForce: 'GTC' };
export const CLEAR: Move = { kind: 'clear-book' };
export const END_PERIOD: Move = { kind: 'end-period' };

/** Two plain orders at one price. */
export function meetingAt(price: PriceAim, side: Side = 'buy', size = 1): SweepMove {
  const exactly = { extraTicks: 0, extraSize: 0, byAmendment: false };
  return { kind: 'sweep', side, size, prices: [price], style: PLAIN, ...exactly };
}

export function later(seconds: number): Move {
  return { kind: 'wait', time: { to: 'later', ms: seconds * 1000 } };
}

/** So long past the end of the auction. */
export function toEnd(seconds: number): Move {
  return { kind: 'wait', time: { to: 'auction-end', index: 0, ms: seconds * 1000 } };
}
