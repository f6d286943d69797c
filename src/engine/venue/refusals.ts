import type { Breach } from '../price-monitoring/index.js';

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
] as const;

export type RefusalReason = (typeof REFUSAL_REASONS)[number];

export interface Refusal {
  readonly reason: RefusalReason;
  /** For people. Programs go by the reason. */
  readonly detail: string;
  /** With `price-out-of-bounds`: the bound that would have been broken, and by what price. */
  readonly breach?: Breach;
}

/** What a command answers: nothing if it was carried out. A refused command changes nothing. */
export type Outcome = Refusal | undefined;

export function refuse(reason: RefusalReason, detail: string): Refusal {
  return { reason, detail };
}
