import type { Fill } from '../book/plan.js';
import type { OrderEvent, TradeEvent } from '../events.js';
import { greatest } from '../numbers.js';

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
  readonly orders = new Map<string, { readonly size: bigint; readonly price: bigint }>();

  /** Stands in for the mark price until there is one. */
  highestOrderPrice(): bigint {
    return [...this.orders.values()].map(({ price }) => price).reduce(greatest, 0n);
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
    const before = this.byParty.get(party)?.orders.get(order)?.size ?? 0n;
    if (open === 0n && before === 0n) return false;
    const position = this.of(party);
    if (open > 0n) position.orders.set(order, { size: open, price });
    else position.orders.delete(order);
    position[side === 'buy' ? 'openBuys' : 'openSells'] += open - before;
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
