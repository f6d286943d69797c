// Where an order would have traded, read off the book that the venue showed.
import type { Command, MarketView, RequestOf } from '../../protocol/messages.js';
import { extremesIn } from '../../spec/extreme-values.js';
import type { Fact } from '../facts.js';
import { compare, priceOf, type Price } from '../prices.js';
import { Exact } from '../../text/numbers.js';
import type { MarketTerms } from '../terms.js';

export type Book = MarketView['book'];
export type Order = RequestOf<'submit'>;
export type Orders = ReadonlyMap<string, Order>;
type Reach = Pick<Fact<'transaction'>, 'reach' | 'arrival' | 'meetsOwn'>;

export function isOrder(command?: Command): command is RequestOf<'submit' | 'amend'> {
  return command?.op === 'submit' || command?.op === 'amend';
}

export function isPersistent({ timeInForce }: Order): boolean {
  return timeInForce === 'GTC' || timeInForce === 'GTT';
}

/** An amendment that makes an order meet the book is that order anew, with what it has left. */
export function amended(order: Order, change: RequestOf<'amend'>, book: Book | undefined): Order {
  const resting = book?.find((each) => each.order === order.order);
  const size = String(+(resting?.remaining ?? 0) + +(change.sizeDelta ?? 0));
  return { ...order, price: change.price ?? resting?.price ?? order.price, size };
}

export function reachOf(order: Order, book: Book, orders: Orders): Reach {
  if (order.peg || order.timeInForce === 'GFA') return { reach: [] };
  const better = order.side === 'buy' ? 1 : -1;
  const limit = order.price === undefined ? undefined : priceOf(order.price);
  const makers = book
    .filter(({ side }) => side !== order.side)
    .map((maker) => ({ ...maker, price: priceOf(maker.price) }))
    .filter(({ price }) => !limit || better * compare(price, limit) <= 0)
    .sort((a, b) => better * compare(a.price, b.price));

  const reach: Price[] = [];
  let wanted = +order.size;
  let isSure = !order.postOnly;
  let meetsOwn = false;
  for (const { order: name, price, remaining, visible } of makers) {
    if (wanted <= 0 && compare(price, reach.at(-1) ?? price) !== 0) break;
    reach.push(price);
    // Venues differ on what an order does when it meets its own party's, or hidden volume.
    if (orders.get(name)?.party === order.party) meetsOwn = true;
    else wanted -= +(visible ?? remaining);
    if (visible !== undefined) isSure = false;
  }
  if (+order.size <= 0 || (order.timeInForce === 'FOK' && wanted > 0)) isSure = false;
  return { reach, meetsOwn, arrival: isSure && !meetsOwn ? reach.at(-1) : undefined };
}

/** The same, from the book after an order or an amendment that was kept from trading. */
export function reachAfter(command: Command | undefined, book: Book, orders: Orders): Reach {
  if (!isOrder(command)) return {};
  const order = command.op === 'submit' ? command : orders.get(command.order);
  const resting = book.find((each) => each.order === command.order);
  if (!order || !resting) return command.op === 'submit' ? reachOf(command, book, orders) : {};
  return reachOf({ ...order, price: resting.price, size: resting.remaining }, book, orders);
}

/** Whether a refusal that gives no reason can only be for the price. */
export function hasNoOtherFlaw(command: Command, terms: MarketTerms, book: Book): boolean {
  if (!isOrder(command)) return false;
  const { order, price = '0', timeInForce, expiresAt } = command;
  const isPlain =
    command.op === 'amend'
      ? timeInForce === undefined
      : timeInForce !== 'GTT' && !command.iceberg && !book.some((each) => each.order === order);
  const isOnTick = new Exact(price).mod(terms.tick).isZero();
  return (
    isPlain &&
    isOnTick &&
    !expiresAt &&
    !('margin' in terms) &&
    extremesIn(command, terms.decimals).length === 0
  );
}

/** Of the orders that `counts` takes. */
export function isSameBook(before: Book, after: Book, counts: (name: string) => boolean): boolean {
  const [was, is] = [before, after].map((book) =>
    book
      .filter(({ order }) => counts(order))
      .map(({ order, price, remaining }) => `${order} ${+price} ${+remaining}`)
      .sort()
      .join(),
  );
  return was === is;
}
