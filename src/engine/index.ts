// The engine, as the rest of the project sees it. To read it, start at price-monitoring/index.ts.
export * from './price-monitoring/index.js';
export * from './numbers.js';
export * from './venue.js';
export type { Parts } from './parts.js';

export type { Action } from './venue/actions.js';
export * from './venue/book/order.js';
export type { Fill, Plan, Uncrossing } from './venue/book/plan.js';
export type * from './venue/context.js';
export type * from './venue/events.js';
export type { MarkPriceMethod, PriceSource } from './venue/mark-price/method.js';
export type { MarketCore, Mode } from './venue/market-core.js';
export type {
  MarketChanges,
  MarketDefinition,
  MarketTerms,
  Product,
} from './venue/market-definition.js';
export type { AuctionView, MarketView, RestingOrder } from './venue/market-view.js';
export type { Amendment } from './venue/orders/amendment.js';
export * from './venue/refusals.js';
export type { ResumableMarket, SavedMonitoring } from './venue/restart.js';

export type { MarginLevels, MarginTerms } from './protections/margin.js';
export type { LiquidityTerms } from './protections/stake.js';

export { ruleSets } from './variants/rule-sets.js';
export type { MonitoredPrices, Rules } from './variants/rules.js';
export { spec } from './variants/spec.js';
export { validateTriggers } from './variants/trigger-limits.js';
export { departures } from './variants/vega.js';

// The other parts, which seeded faults subclass.
export { Auctioneer, type EndedAuction } from './venue/auctioneer.js';
export { OrderBook } from './venue/book/order-book.js';
export { MarkPrices } from './venue/mark-price/mark-prices.js';
export { Market } from './venue/market.js';
export { OrderDesk, type OrderTransaction } from './venue/orders/order-desk.js';
export { transfer, type Account } from './protections/accounts.js';
export { Clearing } from './protections/clearing.js';
export { Closeouts } from './protections/closeouts.js';
export { Collateral } from './protections/collateral.js';
export { GovernanceMonitor } from './protections/governance-monitor.js';
export { LiquidityMonitor } from './protections/liquidity-monitor.js';
export { Stake } from './protections/stake.js';
