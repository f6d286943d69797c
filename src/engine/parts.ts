import { AuctionState, PriceMonitor } from './price-monitoring/index.js';
import { Clearing } from './protections/clearing.js';
import { Closeouts } from './protections/closeouts.js';
import { Collateral } from './protections/collateral.js';
import { GovernanceMonitor } from './protections/governance-monitor.js';
import { LiquidityMonitor } from './protections/liquidity-monitor.js';
import { Stake } from './protections/stake.js';
import { Auctioneer } from './venue/auctioneer.js';
import { OrderBook } from './venue/book/order-book.js';
import { MarkPrices } from './venue/mark-price/mark-prices.js';
import { Market } from './venue/market.js';
import { OrderDesk } from './venue/orders/order-desk.js';

/** What markets are built from. A rule set or a seeded fault replaces parts by subclasses. */
export const standardParts = {
  Market,
  AuctionState,
  Auctioneer,
  OrderBook,
  OrderDesk,
  MarkPrices,
  PriceMonitor,
  GovernanceMonitor,
  LiquidityMonitor,
  Stake,
  Clearing,
  Collateral,
  Closeouts,
};

export type Parts = typeof standardParts;
