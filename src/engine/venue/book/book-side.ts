import type { Level, Order, Side } from './order.js';

/** So few cost less to step over than to clear away. */
const EMPTY_LEVELS_TOLERATED = 256;

/** The bids or the asks, in price then time priority. */
export class BookSide {
  /**
   * Worst price first, so that the busy end is the cheap one to change. A level that empties stays
   * for its price's next order, unless it is the best.
   */
  levels: Level[] = [];
  /** Each level's price as a float that rises with its priority. These are far quicker to search. */
  private ranks: number[] = [];
  private emptyLevels = 0;
  private readonly isBids: boolean;

  constructor(side: Side) {
    this.isBids = side === 'buy';
  }

  /** Whether an order resting at `price` would trade at `limit`. */
  reaches(price: bigint, limit: bigint | undefined): boolean {
    return limit === undefined || (this.isBids ? price >= limit : price <= limit);
  }

  /** Whether anything here would trade at `limit`. */
  crosses(limit: bigint | undefined): boolean {
    const best = this.bestPrice();
    return best !== undefined && this.reaches(best, limit);
  }

  bestPrice(): bigint | undefined {
    return this.levels.length > 0 ? this.levels[this.levels.length - 1]!.price : undefined;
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
    const level = (order.level = this.levelAt(order.price!));
    order.ahead = level.last;
    if (level.last) {
      level.last.behind = order;
    } else {
      level.first = order;
      this.emptyLevels--;
    }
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
    this.emptyLevels++;
    this.clearEmptyLevels();
  }

  private levelAt(price: bigint): Level {
    const { levels, ranks } = this;
    const rank = this.isBids ? Number(price) : -Number(price);
    const isExact = Number.isSafeInteger(rank);
    let low = 0;
    let high = ranks.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const isNoWorse = isExact
        ? ranks[middle]! >= rank
        : this.reaches(levels[middle]!.price, price);
      if (isNoWorse) high = middle;
      else low = middle + 1;
    }
    const isThere =
      low < ranks.length && (isExact ? ranks[low] === rank : levels[low]!.price === price);
    if (!isThere) {
      levels.splice(low, 0, { price, first: undefined, last: undefined });
      ranks.splice(low, 0, rank);
      this.emptyLevels++;
    }
    return levels[low]!;
  }

  private clearEmptyLevels(): void {
    const { levels, ranks } = this;
    while (levels.length > 0 && !levels[levels.length - 1]!.first) {
      levels.pop();
      ranks.pop();
      this.emptyLevels--;
    }
    if (this.emptyLevels <= levels.length / 2 + EMPTY_LEVELS_TOLERATED) return;
    this.ranks = ranks.filter((_, index) => levels[index]!.first);
    this.levels = levels.filter((level) => level.first);
    this.emptyLevels = 0;
  }
}
