// § Guide-level explanation, § View from the Vega side: what a market does with the monitor.
//
// Only transactions, mark price candidates and indicative prices are checked. A settlement price
// is none of these, so it stands wherever it lies. [settlement-unchecked 018]
import type { AuctionCause, AuctionState } from './1-auction.js';
import type { Breach, PriceMonitor } from './5-price-monitor.js';

/** An order or an amendment, pre-processed: its fills are known, and the book is untouched. */
export interface Transaction<Result> {
  /** The last is at the arrival price. */
  readonly fills: readonly { readonly price: bigint }[];
  readonly isFromNetwork: boolean;
  /** It is persistent: not IOC, FOK or GFN. */
  readonly isValidInAuction: boolean;
  commit(): Result;
  joinAuction(): Result;
  reject(breach: Breach): Result;
}

export interface MonitoredMarket {
  readonly priceMonitor: PriceMonitor;
  readonly markPrices: {
    readonly current: bigint | undefined;
    readonly lastTradedPrice: bigint | undefined;
    /** Uses up what the mark price method has gathered, and starts its next period. */
    takeCandidate(): bigint | undefined;
    set(price: bigint): void;
  };
}

/** § View from the Vega side, "Per each transaction" */
export function processTransaction<Result>(
  monitor: PriceMonitor,
  transaction: Transaction<Result>,
): Result {
  // A closeout is not checked. [network-trade-unchecked 019]
  if (transaction.isFromNetwork) return transaction.commit();
  // The spec asks for the last fill, the arrival price. We check them all (`fills-checked`), and
  // before any of them trades. [atomic-check 003 006]
  for (const { price } of transaction.fills) {
    // [transaction-checked 003 006]
    const breach = monitor.findBreach(price);
    if (!breach) continue;
    // The market carries on as it was, with every trigger active. [non-persistent-order 003]
    if (!transaction.isValidInAuction) return transaction.reject(breach);
    // [persistent-order 006]
    monitor.fire(breach);
    return transaction.joinAuction();
  }
  // [valid-price-proceeds 006 043]
  return transaction.commit();
}

/** § View from the Vega side, "Per mark price update" [mark-price-checked 040] */
export function processMarkPriceCandidate(
  { priceMonitor, markPrices }: MonitoredMarket,
  candidate: bigint,
): void {
  // One that violates a bound starts an auction, and is discarded.
  if (!priceMonitor.accepts(candidate)) return;
  // An accepted candidate joins the history, whatever method made it. [price-history 039]
  priceMonitor.history.record(candidate);
  markPrices.set(candidate);
}

/**
 * § View from the Vega side, "any other mark price update candidates" [mark-price-in-auction 040]
 * While this holds, the market's `endBlock` makes no candidate.
 */
export function discardsMarkPriceCandidates(auction: AuctionState): boolean {
  return auction.interruption !== undefined;
}

/**
 * § View from the Vega side, "if the auction ends and results in a price"
 * § View from the price monitoring engine side, "the bounds will reset" [reset-after-auction 005]
 */
export function setMarkPriceAndResetBounds(
  { priceMonitor, markPrices }: MonitoredMarket,
  { cause, uncrossing }: { cause: AuctionCause; uncrossing?: { readonly price: bigint } },
): void {
  // An auction that no trigger took part in resets them too (`after-other-auctions`).
  priceMonitor.rearm();
  if (!uncrossing) return priceMonitor.history.restartFrom(markPrices.lastTradedPrice);
  const candidate = markPrices.takeCandidate();
  // A market opens around its first mark price. [bounds-at-opening]
  // After any later auction the candidate is discarded. [uncrossing-mark-price]
  const price = cause === 'opening' ? (candidate ?? uncrossing.price) : uncrossing.price;
  priceMonitor.history.restartFrom(price);
  markPrices.set(price);
}
