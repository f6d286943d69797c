// Where a book could uncross, under any rules of matching.
import { Exact } from '../../text/numbers.js';
import type { CheckedPrice } from '../facts.js';
import { compare, holds, isSame, priceOf, type Price, type Span } from '../prices.js';
import type { Book, Orders } from './book.js';

export interface Uncrossable {
  /** Absent if the book does not cross. */
  readonly span?: Span;
  /** Venues differ on whether anything would trade. */
  readonly isInDoubt: boolean;
  /** A party's own bid and ask cross. */
  readonly isSelfCrossed: boolean;
}

/**
 * A price that trades less than the most leaves the book crossed, so the span is that of the last
 * bid and ask to match. Where venues differ on what would match, it is that of the first, which
 * holds every later one.
 */
export function uncrossable(book: Book, orders: Orders, isInDoubt = false): Uncrossable {
  const [bids, asks] = [sideOf(book, 'buy'), sideOf(book, 'sell')];
  if (!bids[0] || !asks[0] || compare(bids[0].price, asks[0].price) < 0) {
    return { isInDoubt, isSelfCrossed: false };
  }
  let span = { low: asks[0].price, high: bids[0].price };
  const [buying, selling] = [bids, asks].map((side) =>
    side.filter(({ price }) => holds(span, price)).map(({ order }) => orders.get(order)),
  );
  const buyers = new Set(buying!.map((order) => order?.party));
  const isSelfCrossed = selling!.some((order) => buyers.has(order?.party));
  const crossing = [...buying!, ...selling!];
  isInDoubt ||= isSelfCrossed || crossing.some((order) => !order || order.peg || order.postOnly);
  if (isInDoubt || crossing.some((order) => order!.iceberg))
    return { span, isInDoubt, isSelfCrossed };

  for (let [b, a] = [0, 0]; bids[b] && asks[a];) {
    const [bid, ask] = [bids[b]!, asks[a]!];
    if (compare(bid.price, ask.price) < 0) break;
    span = { low: ask.price, high: bid.price };
    const size = Math.min(bid.left, ask.left);
    if ((bid.left -= size) <= 0) b++;
    if ((ask.left -= size) <= 0) a++;
  }
  return { span, isInDoubt: false, isSelfCrossed };
}

export function mayUncrossAt({ span, isInDoubt }: Uncrossable, price: CheckedPrice): boolean {
  if (typeof price === 'object') return span !== undefined && holds(span, price);
  return price === 'unseen' || !span || isInDoubt;
}

/** Those that a venue's rule for a tie may pick: an end, the middle, or the last traded price. */
export function usualPrices({ span, isInDoubt }: Uncrossable, last?: Price): CheckedPrice[] {
  if (!span) return ['none'];
  const { low, high } = span;
  const middle = priceOf(Exact.add(low.text, high.text).div(2).toFixed());
  const others = isSame(low, high)
    ? []
    : [high, middle, ...(last && holds(span, last) ? [last] : [])];
  return [low, ...others, ...(isInDoubt ? (['none'] as const) : [])];
}

/** The best first. */
function sideOf(book: Book, side: 'buy' | 'sell'): { order: string; price: Price; left: number }[] {
  const sign = side === 'buy' ? -1 : 1;
  return book
    .filter((each) => each.side === side && +each.remaining > 0)
    .map(({ order, price, remaining }) => ({ order, price: priceOf(price), left: +remaining }))
    .sort((a, b) => sign * compare(a.price, b.price));
}
