import type { OrderBook } from './order-book.js';
import type { Order } from './order.js';

/** Expires GTT orders. */
export class Expiries {
  /** Soonest first. An entry can outlive its order's expiry time, or the order. */
  private readonly queue: { readonly id: string; readonly atMs: number }[] = [];

  constructor(private readonly book: OrderBook) {}

  add({ id, expiresAtMs }: Order): void {
    if (expiresAtMs === undefined) return;
    this.queue.splice(this.countUpTo(expiresAtMs), 0, { id, atMs: expiresAtMs });
  }

  expireUpTo(nowMs: number): void {
    for (const { id, atMs } of this.queue.splice(0, this.countUpTo(nowMs))) {
      const order = this.book.open.get(id);
      if (order?.expiresAtMs === atMs) this.book.close(order, 'expired');
    }
  }

  private countUpTo(timeMs: number): number {
    let low = 0;
    let high = this.queue.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.queue[middle]!.atMs <= timeMs) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
