// Shorthands over fast-check.
import fc, { type Arbitrary } from 'fast-check';
import type { Capability } from '../../protocol/terms.js';
import type { EXTREMES } from '../../spec/extreme-values.js';

/** `open-values` are those that the spec neither demands nor forbids, such as a probability of 0.9. */
export type Feature = Capability | keyof typeof EXTREMES | 'open-values';

/** Whether flows may use it. */
export type Supports = (feature: Feature) => boolean;

/** A choice of weight 0 or `false` is never made, which is how a capability rules it out. */
export function weighted<Value>(
  ...choices: (readonly [weight: number | false, Arbitrary<Value>])[]
): Arbitrary<Value> {
  const open = choices.flatMap(([weight, arbitrary]) => (weight ? [{ weight, arbitrary }] : []));
  return fc.oneof(...open);
}

/** Has a value once in so many times, and never if that is `false`. */
export function onceIn<Value>(
  times: number | false,
  arbitrary: Arbitrary<Value>,
): Arbitrary<Value | undefined> {
  return weighted([times ? times - 1 : 1, fc.constant(undefined)], [times && 1, arbitrary]);
}

export function trueOnceIn(times: number | false): Arbitrary<boolean> {
  return onceIn(times, fc.constant(true)).map(Boolean);
}

export const index = fc.nat(11);
