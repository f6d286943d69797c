import type { AuctionCause } from './auction-state.js';
import type { OrderStatus, Side } from './book/order.js';
import type { Breach } from './monitors/triggers.js';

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

export interface SignificantPriceChangeEvent extends Breach {
  readonly kind: 'significant-price-change';
  readonly market: string;
}

export interface AuctionEvent {
  readonly kind: 'auction-started' | 'auction-extended' | 'auction-ended';
  readonly market: string;
  /** Who extended it, or else who started it. */
  readonly cause: AuctionCause;
}

export interface MarkPriceEvent {
  readonly kind: 'mark-price';
  readonly market: string;
  readonly price: bigint;
}

export type MarketEvent =
  TradeEvent | OrderEvent | SignificantPriceChangeEvent | AuctionEvent | MarkPriceEvent;
