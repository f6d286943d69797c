import type { Bound, Command, MarketView, RequestOf } from '../../src/protocol/messages.js';
import { Exact } from '../../src/text/numbers.js';

export function isOrder(command?: Command): command is RequestOf<'submit' | 'amend'> {
  return command?.op === 'submit' || command?.op === 'amend';
}

export function isOutside(price: string, { min, max }: Bound): boolean {
  return new Exact(price).lt(min) || new Exact(price).gt(max);
}

/** The last price at which the command's order would trade, on a book that it has not touched. */
export function arrivalPrice(
  command: Command | undefined,
  book: MarketView['book'],
): string | undefined {
  if (!isOrder(command)) return undefined;
  const order =
    book.find((resting) => resting.order === command.order) ??
    (command.op === 'submit' ? { ...command, remaining: command.size } : undefined);
  if (!order) return undefined;
  const worse = (a: string, b: string): number =>
    new Exact(a).comparedTo(b) * (order.side === 'buy' ? 1 : -1);
  const reachable = book
    .filter(
      ({ side, price }) => side !== order.side && (!order.price || worse(price, order.price) <= 0),
    )
    .sort((a, b) => worse(a.price, b.price));
  let left = new Exact(order.remaining);
  const last = reachable.find(({ remaining }) => (left = left.minus(remaining)).lte(0));
  return (last ?? reachable.at(-1))?.price;
}
