// A price is compared as a float where that cannot be wrong, and as a decimal where it could.
import { Exact } from '../text/numbers.js';

/** Far more than a float loses in the few operations between a price and its bound. */
export const FLOAT_ERROR = 1e-12;

export interface Price {
  readonly text: string;
  readonly value: number;
}

/** Every price from one to the other. */
export interface Span {
  readonly low: Price;
  readonly high: Price;
}

export function priceOf(text: string): Price {
  return { text, value: Number(text) };
}

const ONE = priceOf('1');

/** The sign of `price − other × factor`. */
export function compare(price: Price, other: Price, factor: Price = ONE): number {
  const gap = price.value - other.value * factor.value;
  if (Math.abs(gap) > Math.abs(price.value) * FLOAT_ERROR) return Math.sign(gap);
  if (factor === ONE && price.text === other.text) return 0;
  return new Exact(price.text).cmp(new Exact(other.text).times(factor.text));
}

export function isSame(a: Price | undefined, b: Price | undefined): boolean {
  return a && b ? compare(a, b) === 0 : a === b;
}

export function only(price: Price): Span {
  return { low: price, high: price };
}

export function joined(a: Span, b: Span): Span {
  const low = a.low.value === b.low.value ? compare(a.low, b.low) : a.low.value - b.low.value;
  const high =
    a.high.value === b.high.value ? compare(a.high, b.high) : a.high.value - b.high.value;
  if (low <= 0 && high >= 0) return a;
  return { low: low <= 0 ? a.low : b.low, high: high >= 0 ? a.high : b.high };
}

export function holds({ low, high }: Span, price: Price): boolean {
  return compare(price, low) >= 0 && compare(price, high) <= 0;
}
