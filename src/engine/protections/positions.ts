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
  /** Stands in for the mark price until there is one. */
  highestOrderPrice = 0n;
}

/** Follows every party's position from the market's events. */
export class Positions {
  readonly byParty = new Map<string, Position>();
  /** The sum of the long positions. */
  openInterest = 0n;
  private readonly openSizes = new Map<string, bigint>();

  of(party: string): Position {
    if (!this.byParty.has(party)) this.byParty.set(party, new Position());
    return this.byParty.get(party)!;
  }

  recordTrade({ buyer, seller, price, size }: TradeEvent): void {
    this.add(buyer, size, price);
    this.add(seller, -size, price);
  }

  /** Answers whether the order is or was open. A parked one is: it can return unasked. */
  recordOrder({ order, party, side, status, price, remaining }: OrderEvent): boolean {
    const open = status === 'active' || status === 'parked' ? remaining : 0n;
    const change = open - (this.openSizes.get(order) ?? 0n);
    if (open === 0n && change === 0n) return false;
    if (open > 0n) this.openSizes.set(order, open);
    else this.openSizes.delete(order);
    const position = this.of(party);
    position[side === 'buy' ? 'openBuys' : 'openSells'] += change;
    position.highestOrderPrice = greatest(position.highestOrderPrice, price ?? 0n);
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
