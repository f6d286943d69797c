// The reference engine as a library, and the types that a Driver in TypeScript needs.
export { Venue, type VenueOptions } from './engine/venue.js';
export { ruleSets } from './engine/rules/rule-sets.js';
export { departures } from './engine/rules/vega.js';
export { NETWORK } from './engine/book/order.js';
export { REFUSAL_REASONS } from './engine/refusals.js';
export { referenceDriver } from './driver/reference/driver.js';

export type { Action } from './engine/actions.js';
export type { AuctionCause } from './engine/auction-state.js';
export type {
  Iceberg,
  OrderRequest,
  OrderStatus,
  Peg,
  Side,
  TimeInForce,
} from './engine/book/order.js';
export type { NetworkParameters } from './engine/context.js';
export type * from './engine/events.js';
export type { MarkPriceMethod, PriceSource } from './engine/mark-price/method.js';
export type { MarketChanges, MarketDefinition, Product } from './engine/market-definition.js';
export type { AuctionView, MarketView, RestingOrder } from './engine/market-view.js';
export type { Mode } from './engine/market.js';
export type {
  Bound,
  Breach,
  ModelBasedTrigger,
  ModelFreeTrigger,
  Trigger,
} from './engine/monitors/triggers.js';
export type { Amendment } from './engine/orders/amendment.js';
export type { MarginTerms } from './engine/protections/margin.js';
export type { LiquidityTerms } from './engine/protections/stake.js';
export type { Outcome, Refusal, RefusalReason } from './engine/refusals.js';
export type { RiskModel } from './engine/risk/risk-model.js';
export type { Rules } from './engine/rules/rules.js';

export type { Driver } from './driver/protocol/driver.js';
export type { Reply, Request } from './driver/protocol/messages.js';
export type { Capability, RuleSet } from './driver/protocol/terms.js';
