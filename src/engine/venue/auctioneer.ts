import {
  setMarkPriceAndResetBounds,
  type Auction,
  type AuctionCause,
  type Monitor,
} from '../price-monitoring/index.js';
import type { Uncrossing } from './book/plan.js';
import { findUncrossing } from './book/uncrossing.js';
import type { MarketCore } from './market-core.js';
import type { Product } from './market-definition.js';

export interface EndedAuction {
  readonly cause: AuctionCause;
  readonly product: Product;
  /** Absent if nothing traded. */
  readonly uncrossing: Uncrossing | undefined;
}

/** Runs a market's auctions, without knowing why any is wanted. */
export class Auctioneer {
  constructor(
    protected readonly market: MarketCore,
    protected readonly monitors: readonly Monitor<Uncrossing>[],
  ) {}

  indicative(priceStep = this.market.context.tick): Uncrossing | undefined {
    return this.market.auction.current && findUncrossing(this.market.book, priceStep);
  }

  /** While the market trades, any monitor may interrupt it. */
  reviewTrading(): void {
    if (this.market.auction.interruption) return;
    for (const monitor of this.monitors) if (monitor.demandAuctionIfNeeded()) return;
  }

  /** At the start of a block. An auction ends only if no monitor would start another at once. */
  reviewAuction(): void {
    const { auction, priceMonitor } = this.market;
    const running = auction.current;
    if (!running || (running.cause !== 'opening' && !auction.isDue)) return;
    const uncrossing = this.indicative();
    if (running.cause === 'opening') {
      if (!uncrossing) return;
      priceMonitor.observeOpening(uncrossing.price);
    }
    if (auction.isDue && !this.isKeptOpen(running, uncrossing)) this.end(running, uncrossing);
  }

  /** Whoever holds the auction finishes with it before the others are asked. */
  protected isKeptOpen({ cause, extendedBy }: Auction, uncrossing?: Uncrossing): boolean {
    const holder = extendedBy ?? cause;
    return this.monitors
      .toSorted((a, b) => Number(b.cause === holder) - Number(a.cause === holder))
      .some((monitor) => monitor.demandAuctionIfNeeded(uncrossing));
  }

  protected end({ cause }: Auction, uncrossing: Uncrossing | undefined): void {
    const { auction, book, desk, markPrices, terms } = this.market;
    if (uncrossing) book.uncross(uncrossing);
    book.closeAll('cancelled', ({ timeInForce }) => timeInForce === 'GFA');
    auction.end();
    if (terms.batchAuctionMs !== undefined) auction.demand('batch', terms.batchAuctionMs);
    markPrices.recordAuctionEnd();
    // A batch is ordinary trading, which resets nothing.
    if (cause === 'batch') return;
    desk.repricePegs();
    this.afterAuction({ cause, product: terms.product, uncrossing });
  }

  protected afterAuction(ended: EndedAuction): void {
    setMarkPriceAndResetBounds(this.market, ended);
  }
}
