// How a market would stand once its auction had uncrossed.
import type { OrderBook } from '../venue/book/order-book.js';
import type { Order } from '../venue/book/order.js';
import { planFills, type Fill, type Uncrossing } from '../venue/book/plan.js';

/** What each order, on either side, would trade. */
export function fillsOf({ bids, asks }: OrderBook, uncrossing: Uncrossing | undefined): Fill[] {
  if (!uncrossing) return [];
  const demand = { size: uncrossing.volume, limit: uncrossing.price };
  return [bids, asks].flatMap((side) => planFills(side, demand).fills);
}

/** Whether each side would keep an unpegged order. A GFA order goes with its auction. */
export function keepsStaticQuotes(book: OrderBook, uncrossing: Uncrossing | undefined): boolean {
  const traded = new Map(fillsOf(book, uncrossing).map(({ resting, size }) => [resting, size]));
  const stays = (order: Order): boolean =>
    !order.peg && order.timeInForce !== 'GFA' && traded.get(order) !== order.remaining;
  return [book.bids, book.asks].every((side) => {
    for (const order of side.orders()) if (stays(order)) return true;
    return false;
  });
}
