// Shorthands over fast-check. Each shrinks towards its first or plainest choice.
import fc, { type Arbitrary } from 'fast-check';
import type { Capability } from '../../driver/protocol/terms.js';

export type Supports = (capability: Capability) => boolean;

/** A choice of weight 0 or `false` is never made, which is how a capability rules it out. */
export function weighted<Value>(
  ...choices: (readonly [weight: number | false, Arbitrary<Value>])[]
): Arbitrary<Value> {
  const open = choices.flatMap(([weight, arbitrary]) => (weight ? [{ weight, arbitrary }] : []));
  return fc.oneof({ withCrossShrink: true }, ...open);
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
