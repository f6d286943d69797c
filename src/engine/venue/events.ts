import type { AuctionEvent, SignificantPriceChangeEvent } from '../price-monitoring/index.js';
import type { OrderStatus, Side } from './book/order.js';

export interface TradeEvent {
  readonly kind: 'trade';
  readonly market: string;
  readonly buyer: string;
  readonly seller: string;
  /** A closeout's trade with the network comes from no order. */
  readonly buyOrder?: string;
  readonly sellOrder?: string;
  readonly price: bigint;
  readonly size: bigint;
}

/** An order as it stands after a change. */
export interface OrderEvent {
  readonly kind: 'order';
  readonly market: string;
  readonly order: string;
  readonly party: string;
  readonly side: Side;
  readonly status: OrderStatus;
  readonly price?: bigint;
  readonly size: bigint;
  readonly remaining: bigint;
}

export interface MarkPriceEvent {
  readonly kind: 'mark-price';
  readonly market: string;
  readonly price: bigint;
}

export type MarketEvent =
  TradeEvent | OrderEvent | SignificantPriceChangeEvent | AuctionEvent | MarkPriceEvent;
