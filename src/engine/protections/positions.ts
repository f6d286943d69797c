import { greatest } from '../numbers.js';
import type { Side } from '../venue/book/order.js';
import type { Fill } from '../venue/book/plan.js';
import type { OrderEvent, TradeEvent } from '../venue/events.js';

/** What a party could come to hold. */
export interface Exposure {
  readonly size: bigint;
  readonly openBuys: bigint;
  readonly openSells: bigint;
}

export class Position implements Exposure {
  size = 0n;
  openBuys = 0n;
  openSells = 0n;
  /** Its value when last settled, plus what has been paid for it since. */
  cost = 0n;
  private readonly orders = new Map<string, { readonly size: bigint; readonly price: bigint }>();
  /** Unknown from when an order at that price goes until it is next asked for. */
  private highestPrice: bigint | undefined = 0n;

  /** Stands in for the mark price until there is one. */
  highestOrderPrice(): bigint {
    this.highestPrice ??= [...this.orders.values()].map(({ price }) => price).reduce(greatest, 0n);
    return this.highestPrice;
  }

  hasOrder(id: string): boolean {
    return this.orders.has(id);
  }

  setOrder(id: string, side: Side, size: bigint, price: bigint): void {
    const before = this.orders.get(id);
    if (size > 0n) this.orders.set(id, { size, price });
    else this.orders.delete(id);
    this[side === 'buy' ? 'openBuys' : 'openSells'] += size - (before?.size ?? 0n);
    if (this.highestPrice === undefined) return;
    if (size > 0n && price >= this.highestPrice) this.highestPrice = price;
    else if (before?.price === this.highestPrice) this.highestPrice = undefined;
  }
}

/** Follows every party's position from the market's events. */
export class Positions {
  readonly byParty = new Map<string, Position>();
  /** The sum of the long positions. */
  openInterest = 0n;

  of(party: string): Position {
    if (!this.byParty.has(party)) this.byParty.set(party, new Position());
    return this.byParty.get(party)!;
  }

  recordTrade({ buyer, seller, price, size }: TradeEvent): void {
    this.add(buyer, size, price);
    this.add(seller, -size, price);
  }

  /** Answers whether the order is or was open. A parked one is: it can return unasked. */
  recordOrder({ order, party, side, status, price = 0n, remaining }: OrderEvent): boolean {
    const open = status === 'active' || status === 'parked' ? remaining : 0n;
    if (open === 0n && !this.byParty.get(party)?.hasOrder(order)) return false;
    this.of(party).setOrder(order, side, open, price);
    return true;
  }

  /** Each party's gain or loss since the last call. They sum to zero. */
  takeGainsAt(price: bigint): Map<string, bigint> {
    const gains = new Map<string, bigint>();
    for (const [party, position] of this.byParty) {
      gains.set(party, position.size * price - position.cost);
      position.cost = position.size * price;
    }
    return gains;
  }

  openInterestAfter(fills: readonly Fill[]): bigint {
    const sizes = new Map<string, bigint>();
    let openInterest = this.openInterest;
    for (const { resting, size } of fills) {
      const before = sizes.get(resting.party) ?? this.of(resting.party).size;
      const after = before + (resting.side === 'buy' ? size : -size);
      sizes.set(resting.party, after);
      openInterest += greatest(after, 0n) - greatest(before, 0n);
    }
    return openInterest;
  }

  closeAll(): void {
    for (const position of this.byParty.values()) position.size = position.cost = 0n;
    this.openInterest = 0n;
  }

  private add(party: string, size: bigint, price: bigint): void {
    const position = this.of(party);
    this.openInterest += greatest(position.size + size, 0n) - greatest(position.size, 0n);
    position.size += size;
    position.cost += size * price;
  }
}
