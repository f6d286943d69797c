import { roundDown, roundUp } from '../../numbers.js';
import type { OrderBook } from './order-book.js';
import type { Order, Peg } from './order.js';

/** The mid is held doubled, which keeps it whole. */
type References = Partial<Record<Peg['reference'], bigint>>;

/** Keeps pegged orders at their references. An offset never lets one cross the book. */
export class Pegs {
  /** In order of submission. */
  private readonly ids = new Set<string>();
  private references: References = {};

  constructor(
    private readonly book: OrderBook,
    private readonly tick: bigint,
  ) {}

  /** A new order may have the name of one that has gone. */
  forget(id: string): void {
    this.ids.delete(id);
  }

  /** In an auction there is no reference, so the order is parked. */
  add(order: Order, isAuction: boolean): void {
    this.follow(isAuction);
    this.ids.add(order.id);
    this.references = isAuction ? {} : this.findReferences();
    this.place(order);
  }

  /** Each order whose reference has moved goes to the back of its new queue. */
  follow(isAuction: boolean): void {
    if (this.ids.size === 0) return;
    const before = this.references;
    const now = (this.references = isAuction ? {} : this.findReferences());
    if (now.bid === before.bid && now.ask === before.ask) return;
    for (const id of this.ids) {
      const order = this.book.open.get(id);
      if (!order?.peg) this.ids.delete(id);
      else if (now[order.peg.reference] !== before[order.peg.reference]) this.place(order);
    }
  }

  private findReferences(): References {
    const bid = this.book.bids.bestStaticPrice();
    const ask = this.book.asks.bestStaticPrice();
    return { bid, ask, mid: bid === undefined || ask === undefined ? undefined : bid + ask };
  }

  private place(order: Order): void {
    const price = this.priceOf(order);
    if (price === undefined || price <= 0n) return this.book.park(order);
    this.book.lift(order);
    order.price = price;
    this.book.rest(order);
  }

  private priceOf({ peg, side }: Order): bigint | undefined {
    const { reference, offset } = peg!;
    const numerator = this.references[reference];
    if (numerator === undefined) return undefined;
    const price = { numerator, denominator: reference === 'mid' ? 2n : 1n };
    return side === 'buy'
      ? roundUp(price, this.tick) - offset
      : roundDown(price, this.tick) + offset;
  }
}
