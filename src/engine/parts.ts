import { AuctionState } from './auction-state.js';
import { Auctioneer } from './auctioneer.js';
import { OrderBook } from './book/order-book.js';
import { MarkPrices } from './mark-price/mark-prices.js';
import { Market } from './market.js';
import { GovernanceMonitor } from './monitors/governance-monitor.js';
import { LiquidityMonitor } from './monitors/liquidity-monitor.js';
import { PriceMonitor } from './monitors/price-monitor.js';
import { OrderDesk } from './orders/order-desk.js';
import { Clearing } from './protections/clearing.js';
import { Closeouts } from './protections/closeouts.js';
import { Collateral } from './protections/collateral.js';
import { Stake } from './protections/stake.js';

/** What markets are built from. Any part can be replaced from outside by a subclass. */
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
