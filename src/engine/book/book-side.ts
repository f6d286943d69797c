import type { Level, Order, Side } from './order.js';

/** The bids or the asks, in price then time priority. */
export class BookSide {
  /** Worst price first, so that the busy end is the cheap one to change. */
  readonly levels: Level[] = [];

  constructor(private readonly side: Side) {}

  /** Whether an order resting at `price` would trade at `limit`. */
  reaches(price: bigint, limit: bigint | undefined): boolean {
    return limit === undefined || (this.side === 'buy' ? price >= limit : price <= limit);
  }

  bestPrice(): bigint | undefined {
    return this.levels.at(-1)?.price;
  }

  /** Pegged orders follow this price, so they cannot set it. */
  bestStaticPrice(): bigint | undefined {
    for (const order of this.orders()) if (!order.peg) return order.price;
  }

  /** Best first, as far as those that would trade at `limit`. */
  *orders(limit?: bigint): Generator<Order> {
    for (let index = this.levels.length - 1; index >= 0; index--) {
      const level = this.levels[index]!;
      if (!this.reaches(level.price, limit)) return;
      for (let order = level.first; order; order = order.behind) yield order;
    }
  }

  /** At the back of its price's queue. */
  add(order: Order): void {
    const price = order.price!;
    const index = this.indexFor(price);
    let level = this.levels[index];
    if (level?.price !== price) {
      level = { price, first: undefined, last: undefined };
      this.levels.splice(index, 0, level);
    }
    order.level = level;
    order.ahead = level.last;
    if (level.last) level.last.behind = order;
    else level.first = order;
    level.last = order;
  }

  remove(order: Order): void {
    const { level, ahead, behind } = order;
    if (!level) return;
    if (ahead) ahead.behind = behind;
    else level.first = behind;
    if (behind) behind.ahead = ahead;
    else level.last = ahead;
    order.level = order.ahead = order.behind = undefined;
    if (level.first) return;
    if (level === this.levels.at(-1)) this.levels.pop();
    else this.levels.splice(this.indexFor(level.price), 1);
  }

  /** Of the worst level that is no worse than this price. */
  private indexFor(price: bigint): number {
    let low = 0;
    let high = this.levels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.reaches(this.levels[middle]!.price, price)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
