import type { Auction } from './auction-state.js';
import { findUncrossing, type Uncrossing } from './book/uncrossing.js';
import type { Market } from './market.js';
import type { Monitor } from './monitors/monitor.js';

/** Runs a market's auctions, without knowing why any is wanted. */
export class Auctioneer {
  constructor(
    protected readonly market: Market,
    protected readonly monitors: readonly Monitor[],
  ) {}

  indicative(): Uncrossing | undefined {
    const { auction, book, context } = this.market;
    return auction.current && findUncrossing(book, context.rules.quoting.priceStep(context));
  }

  /** While the market trades, any monitor may interrupt it. */
  reviewTrading(): void {
    if (this.market.auction.interruption) return;
    for (const monitor of this.monitors) if (monitor.objects()) return;
  }

  /** At the start of a block. An auction ends only if no monitor would start another at once. */
  reviewAuction(): void {
    const { auction, priceMonitor } = this.market;
    const running = auction.current;
    if (!running || (running.cause !== 'opening' && !auction.isDue)) return;
    const uncrossing = this.indicative();
    if (running.cause === 'opening') {
      if (!uncrossing) return;
      priceMonitor.observeOpening(uncrossing);
    }
    if (auction.isDue && !this.isObjectedTo(running, uncrossing)) this.end(running, uncrossing);
  }

  /** Whoever holds the auction finishes with it before the others are asked. */
  protected isObjectedTo({ cause, extendedBy }: Auction, uncrossing?: Uncrossing): boolean {
    const isHolder = (monitor: Monitor): number => Number(monitor.cause === (extendedBy ?? cause));
    return this.monitors
      .toSorted((a, b) => isHolder(b) - isHolder(a))
      .some((monitor) => monitor.objects(uncrossing));
  }

  protected end({ cause }: Auction, uncrossing: Uncrossing | undefined): void {
    const { auction, book, context, desk, markPrices, priceMonitor, terms } = this.market;
    if (uncrossing) book.uncross(uncrossing);
    book.closeAll('cancelled', ({ timeInForce }) => timeInForce === 'GFA');
    auction.end();
    if (terms.batchAuctionMs !== undefined) auction.demand('batch', terms.batchAuctionMs);
    markPrices.recordAuctionEnd();
    // A batch is ordinary trading, which resets nothing.
    if (cause === 'batch') return;
    desk.repricePegs();
    priceMonitor.rearm();
    context.rules.afterAuction(this.market, { cause, product: terms.product, uncrossing });
    if (!auction.interruption) priceMonitor.refreshFactors();
  }
}
