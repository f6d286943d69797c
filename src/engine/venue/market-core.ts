import type { AuctionState, PriceMonitor } from '../price-monitoring/index.js';
import type { OrderBook } from './book/order-book.js';
import type { MarketContext } from './context.js';
import type { MarkPrices } from './mark-price/mark-prices.js';
import type { MarketTerms } from './market-definition.js';
import type { OrderDesk } from './orders/order-desk.js';
import type { RiskFactors } from './risk-model.js';

export type Mode = 'continuous' | 'auction' | 'terminated' | 'settled';

/** The parts that every market has. Its auctioneer and its protections work on these. */
export interface MarketCore {
  readonly terms: MarketTerms;
  readonly context: MarketContext;
  readonly mode: Mode;
  readonly auction: AuctionState;
  readonly book: OrderBook;
  readonly desk: OrderDesk;
  readonly markPrices: MarkPrices;
  readonly priceMonitor: PriceMonitor;
  riskFactors(): RiskFactors;
}
