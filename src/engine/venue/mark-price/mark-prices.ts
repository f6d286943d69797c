import { processMarkPriceCandidate, type PriceMonitor } from '../../price-monitoring/index.js';
import type { OrderBook } from '../book/order-book.js';
import type { MarketContext } from '../context.js';
import type { MarketTerms } from '../market-definition.js';
import { refuse, type Outcome } from '../refusals.js';
import type { RiskFactors } from '../risk-model.js';
import { CompositePrice } from './composite-price.js';

/** Makes a market's mark price candidates, and takes each past the price monitor. */
export class MarkPrices {
  current: bigint | undefined;
  /** The network's trades aside. */
  lastTradedPrice: bigint | undefined;
  /** Absent under the last trade method. */
  protected composite: CompositePrice | undefined;
  protected hasNewTrade = false;
  private updatedAtMs = -Infinity;

  constructor(
    protected readonly context: MarketContext,
    private readonly book: OrderBook,
    protected readonly priceMonitor: PriceMonitor,
    private readonly riskFactors: () => RiskFactors,
  ) {}

  /** The sources start empty. */
  configure({ markPriceMethod }: MarketTerms): void {
    this.composite =
      markPriceMethod.kind === 'last-trade'
        ? undefined
        : new CompositePrice(this.context, markPriceMethod, this.book, this.riskFactors);
  }

  recordTrade(price: bigint, size: bigint): void {
    this.lastTradedPrice = price;
    this.hasNewTrade = true;
    this.composite?.recordTrade({ timeMs: this.context.clock.nowMs, price, size });
  }

  recordOracle(name: string, price: bigint): Outcome {
    if (this.composite?.recordOracle(name, price)) return undefined;
    return refuse('unknown-oracle', `the mark price has no oracle "${name}"`);
  }

  /** A crossed book has no price of its own, so the auction's stands for it. */
  recordAuctionEnd(): void {
    this.composite?.recordBookPrice(this.lastTradedPrice);
  }

  /** Called at each block end while the market trades. */
  updateIfDue(): void {
    const { clock, network } = this.context;
    this.composite?.sampleBook();
    if (clock.nowMs < this.updatedAtMs + (network.markPriceFrequencyMs ?? 0)) return;
    const candidate = this.takeCandidate();
    if (candidate !== undefined) this.propose(candidate);
  }

  /** The next update is due a full period from now, whatever becomes of this candidate. */
  takeCandidate(): bigint | undefined {
    const lastTrade = this.hasNewTrade ? this.lastTradedPrice : undefined;
    this.hasNewTrade = false;
    this.updatedAtMs = this.context.clock.nowMs;
    return this.composite ? this.composite.takeCandidate() : lastTrade;
  }

  /** A candidate out of bounds is dropped, and starts an auction. */
  propose(candidate: bigint): void {
    processMarkPriceCandidate({ priceMonitor: this.priceMonitor, markPrices: this }, candidate);
  }

  /** Neither checked nor recorded. */
  set(price: bigint): void {
    this.current = price;
    this.context.emit({ kind: 'mark-price', market: this.context.market, price });
  }
}
