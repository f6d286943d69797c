// The reference engine as a library.
export { departures, NETWORK, REFUSAL_REASONS, ruleSets, Venue } from './engine/index.js';
export { referenceDriver } from './driver/reference/driver.js';

export type {
  Action,
  Amendment,
  AuctionCause,
  AuctionEvent,
  AuctionView,
  Bound,
  Breach,
  Iceberg,
  LiquidityTerms,
  MarginTerms,
  MarketChanges,
  MarketDefinition,
  MarketEvent,
  MarketView,
  MarkPriceEvent,
  MarkPriceMethod,
  Mode,
  ModelBasedTrigger,
  ModelFreeTrigger,
  NetworkParameters,
  OrderEvent,
  OrderRequest,
  OrderStatus,
  Outcome,
  Peg,
  PriceSource,
  Product,
  Refusal,
  RefusalReason,
  RestingOrder,
  RiskModel,
  Rules,
  Side,
  SignificantPriceChangeEvent,
  TimeInForce,
  TradeEvent,
  Trigger,
  VenueOptions,
} from './engine/index.js';

export type { Driver, Reply, Request } from './protocol/released.js';
export type { Capability, RuleSet } from './protocol/terms.js';
