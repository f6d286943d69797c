// The bounds that a venue shows, taken at its word.
import type { Bound, Trigger } from '../protocol/messages.js';
import { holds, priceOf } from './prices.js';
import { keyOf } from './terms.js';

export function isOutside(price: string, { min, max }: Bound): boolean {
  return !holds({ low: priceOf(min), high: priceOf(max) }, priceOf(price));
}

export function boundOf(trigger: Trigger, bounds: readonly Bound[]): Bound | undefined {
  return bounds.find((bound) => keyOf(bound.trigger) === keyOf(trigger));
}
