import type { AuctionCause, Bound, Trigger } from '../price-monitoring/index.js';
import { statementOf, type Statement } from '../protections/statement.js';
import type { Side } from './book/order.js';
import type { Mode } from './market-core.js';
import type { Market } from './market.js';

export interface AuctionView {
  readonly cause: AuctionCause;
  readonly startMs: number;
  /** Absent while a monitor holds the auction open. */
  readonly endMs?: number;
  readonly extendedBy?: AuctionCause;
  readonly indicativePrice?: bigint;
  readonly indicativeVolume?: bigint;
}

export interface RestingOrder {
  readonly order: string;
  readonly side: Side;
  readonly price: bigint;
  readonly remaining: bigint;
  /** Of an iceberg. */
  readonly visible?: bigint;
}

/** Market data. Reading it changes nothing. */
export interface MarketView {
  readonly mode: Mode;
  readonly auction?: AuctionView;
  readonly markPrice?: bigint;
  readonly lastTradedPrice?: bigint;
  /** As they were given. */
  readonly triggers: readonly Trigger[];
  /** Of the active triggers, in the order in which they are checked. */
  readonly bounds: readonly Bound[];
  /** Bids then asks, each in priority. */
  readonly book: readonly RestingOrder[];
  readonly stake?: { readonly target: bigint; readonly supplied: bigint };
  readonly money?: Statement;
}

export function viewOf(market: Market): MarketView {
  const { auction, book, markPrices, mode } = market;
  const { stake, clearing } = market.protections ?? {};
  const uncrossing = market.auctioneer.indicative();
  return {
    mode,
    auction: auction.current && {
      ...auction.current,
      endMs: market.isHeldInAuction ? undefined : auction.current.endMs,
      indicativePrice: uncrossing?.price,
      indicativeVolume: uncrossing?.volume,
    },
    markPrice: markPrices.current,
    lastTradedPrice: markPrices.lastTradedPrice,
    triggers: market.terms.triggers,
    bounds: mode === 'terminated' || mode === 'settled' ? [] : market.priceMonitor.bounds(),
    book: [...book.bids.orders(), ...book.asks.orders()].map((order) => ({
      order: order.id,
      side: order.side,
      price: order.price!,
      remaining: order.remaining,
      visible: order.iceberg && order.visible,
    })),
    stake: stake && { target: stake.target(uncrossing), supplied: stake.supplied() },
    money: clearing && statementOf(clearing),
  };
}
