// What a venue shows, as the rows of the tables that steps check and flows write.
import type { MarketEvent } from '../src/observe/exchange/transcript.js';
import type { Bound, EventOf, MarketView, Trigger } from '../src/protocol/messages.js';
import { AUCTION_CAUSES, SIDES } from '../src/protocol/terms.js';
import type { TextRow } from './expect.js';
import { decimal, fraction, oneOf, seconds, text } from './values.js';

export const TRIGGER_COLUMNS = {
  horizon: seconds,
  probability: fraction,
  'down factor': fraction,
  'up factor': fraction,
  extension: seconds,
};

export function triggerRow(trigger: Trigger): TextRow<typeof TRIGGER_COLUMNS> {
  if (trigger.kind === 'model-based') return trigger;
  const { horizon, extension, maxDownMoveFactor, maxUpMoveFactor } = trigger;
  return { horizon, extension, 'down factor': maxDownMoveFactor, 'up factor': maxUpMoveFactor };
}

export const BOUND_COLUMNS = { ...TRIGGER_COLUMNS, reference: decimal, min: decimal, max: decimal };

export function boundRow({ trigger, ...prices }: Bound): TextRow<typeof BOUND_COLUMNS> {
  return { ...triggerRow(trigger), ...prices };
}

export const AUCTION_EVENTS = ['auction-started', 'auction-extended', 'auction-ended'];
export const EVENT_COLUMNS = {
  event: oneOf('event', ['significant-price-change', ...AUCTION_EVENTS, 'mark-price']),
  cause: oneOf('cause', AUCTION_CAUSES),
  price: decimal,
  ...BOUND_COLUMNS,
};

export function eventRow(event: MarketEvent): TextRow<typeof EVENT_COLUMNS> {
  return { ...event, event: event.kind, ...('bound' in event && boundRow(event.bound)) };
}

export const DEAL_COLUMNS = { buyer: text, seller: text, size: decimal, price: decimal };
export const TRADE_COLUMNS = { buy: text, sell: text, ...DEAL_COLUMNS };

export function tradeRow(trade: EventOf<'trade'>): TextRow<typeof TRADE_COLUMNS> {
  return { ...trade, buy: trade.buyOrder, sell: trade.sellOrder };
}

export const BOOK_COLUMNS = {
  order: text,
  side: oneOf('side', SIDES),
  price: decimal,
  remaining: decimal,
  visible: decimal,
};

/** In priority, the bids come before the asks. */
export function bookRows({ book }: MarketView): TextRow<typeof BOOK_COLUMNS>[] {
  return SIDES.flatMap((side) => book.filter((order) => order.side === side));
}
