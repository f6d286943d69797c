import { greatest, least } from '../../numbers.js';
import type { MarketContext } from '../context.js';
import { BookSide } from './book-side.js';
import type { Order, OrderStatus, Side } from './order.js';
import { planFills, volumeOf, type Fill, type Plan, type Uncrossing } from './plan.js';

const NO_FILLS: Plan = { fills: [], meetsOwnOrder: false };

/** Holds the open orders, and makes the trades that it is told to. */
export class OrderBook {
  readonly bids = new BookSide('buy');
  readonly asks = new BookSide('sell');
  /** Parked orders too. */
  readonly open = new Map<string, Order>();
  private readonly tradedIcebergs = new Set<Order>();

  constructor(protected readonly context: MarketContext) {}

  sideOf(side: Side): BookSide {
    return side === 'buy' ? this.bids : this.asks;
  }

  plan(order: Order): Plan {
    const other = order.side === 'buy' ? this.asks : this.bids;
    if (!other.crosses(order.price)) return NO_FILLS;
    const demand = { size: order.remaining, limit: order.price, party: order.party };
    // An FOK order must be covered by what it can see. It then trades like any other.
    const isKilled =
      order.timeInForce === 'FOK' &&
      volumeOf(planFills(other, { ...demand, visibleOnly: true })) < order.remaining;
    return isKilled ? NO_FILLS : planFills(other, demand);
  }

  /** Makes the planned trades. What is left of the order then rests or ends. */
  commit(order: Order, { fills, meetsOwnOrder }: Plan): void {
    for (const fill of fills) this.trade(order, fill, fill.price);
    if (order.remaining === 0n) this.close(order, 'filled');
    else if (!order.isImmediate && !meetsOwnOrder) this.rest(order);
    else this.close(order, order.remaining < order.size ? 'partially-filled' : 'stopped');
    this.refillIcebergs();
  }

  /** The side with less to trade is filled whole, each order in turn against the other side. */
  uncross({ price, takingSide }: Uncrossing): void {
    const other = takingSide === 'buy' ? this.asks : this.bids;
    for (const order of [...this.sideOf(takingSide).orders(price)]) {
      const plan = planFills(other, { size: order.remaining, limit: price });
      for (const fill of plan.fills) if (fill.size > 0n) this.trade(order, fill, price);
      this.close(order, 'filled');
    }
    this.refillIcebergs();
  }

  /** At the back of its price's queue. */
  rest(order: Order): void {
    order.showPeak();
    this.open.set(order.id, order);
    this.sideOf(order.side).add(order);
    this.report(order, 'active');
  }

  park(order: Order): void {
    this.lift(order);
    order.price = undefined;
    this.open.set(order.id, order);
    this.report(order, 'parked');
  }

  /** Out of its queue, but still open. */
  lift(order: Order): void {
    this.sideOf(order.side).remove(order);
  }

  /** It keeps its place. The change is to hidden volume first. */
  resize(order: Order, by: bigint): void {
    order.size += by;
    order.remaining += by;
    order.visible = least(order.visible, order.remaining);
    this.report(order, order.level ? 'active' : 'parked');
  }

  close(order: Order, status: OrderStatus): void {
    this.lift(order);
    if (!order.isImmediate) this.open.delete(order.id);
    this.report(order, status);
  }

  closeAll(status: OrderStatus, isChosen: (order: Order) => boolean = () => true): void {
    for (const order of this.open.values()) if (isChosen(order)) this.close(order, status);
  }

  report({ id, party, side, price, size, remaining }: Order, status: OrderStatus): void {
    const { market, emit } = this.context;
    emit({ kind: 'order', market, order: id, party, side, status, price, size, remaining });
  }

  private trade(order: Order, { resting, size }: Fill, price: bigint): void {
    order.remaining -= size;
    resting.remaining -= size;
    resting.visible = resting.iceberg ? greatest(resting.visible - size, 0n) : resting.remaining;
    const buy = order.side === 'buy' ? order : resting;
    const sell = order.side === 'buy' ? resting : order;
    this.context.emit({
      kind: 'trade',
      market: this.context.market,
      buyer: buy.party,
      seller: sell.party,
      buyOrder: buy.id,
      sellOrder: sell.id,
      price,
      size,
    });
    if (resting.remaining === 0n) return this.close(resting, 'filled');
    if (resting.iceberg) this.tradedIcebergs.add(resting);
    this.report(resting, 'active');
  }

  private refillIcebergs(): void {
    if (this.tradedIcebergs.size === 0) return;
    for (const order of this.tradedIcebergs) {
      const isLow = order.visible < order.iceberg!.minimumVisible;
      if (!order.level || !isLow || order.visible === order.remaining) continue;
      this.lift(order);
      this.rest(order);
    }
    this.tradedIcebergs.clear();
  }
}
