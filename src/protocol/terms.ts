// The protocol's closed lists. They stand apart from the schema so that an in-process run need
// not load it.

export const PROTOCOL_VERSION = '1';

export const RULE_SETS = ['spec', 'spec-2023', 'vega-0.79'] as const;
export type RuleSet = (typeof RULE_SETS)[number];

export const CAPABILITIES = [
  'future',
  'spot',
  'log-normal-risk-model',
  'simple-risk-model',
  'model-free-triggers',
  'unchecked-triggers',
  'mark-price-last-trade',
  'mark-price-weight',
  'mark-price-median',
  'market-orders',
  'post-only-orders',
  'pegged-orders',
  'iceberg-orders',
  'network-orders',
  'amend',
  'settlement',
  'asset-decimals',
  'market-events',
  'auction-events',
  'significant-change-events',
  'order-events',
  'liquidity-monitoring',
  'governance',
  'batch-auctions',
  'margin',
  'closeouts',
  'own-closeouts',
  'insurance',
  'loss-socialisation',
  'restart',
] as const;
export type Capability = (typeof CAPABILITIES)[number];

export const PRODUCTS = ['future', 'spot'] as const;
export const SIDES = ['buy', 'sell'] as const;
export const TIMES_IN_FORCE = ['GTC', 'GTT', 'GFA', 'GFN', 'IOC', 'FOK'] as const;
export const PEG_REFERENCES = ['bid', 'ask', 'mid'] as const;
export const MODES = ['continuous', 'auction', 'terminated', 'settled'] as const;
export const AUCTION_CAUSES = ['opening', 'price', 'liquidity', 'governance', 'batch'] as const;
export const ORDER_STATUSES = [
  'active',
  'parked',
  'filled',
  'partially-filled',
  'stopped',
  'cancelled',
  'expired',
  'rejected',
] as const;

export const REFUSAL_REASONS = [
  'time-went-back',
  'invalid-network-parameter',
  'unknown-market',
  'duplicate-market',
  'invalid-market',
  'invalid-risk-model',
  'invalid-mark-price-method',
  'invalid-horizon',
  'invalid-probability',
  'invalid-extension',
  'invalid-factor',
  'too-many-triggers',
  'no-model-free-triggers',
  'unknown-order',
  'duplicate-order',
  'invalid-order',
  'invalid-size',
  'invalid-price',
  'off-tick',
  'auction-only',
  'continuous-only',
  'post-only-would-trade',
  'price-out-of-bounds',
  'trading-terminated',
  'unknown-oracle',
  'invalid-action',
  'insufficient-margin',
  'insufficient-funds',
  'other',
] as const;
