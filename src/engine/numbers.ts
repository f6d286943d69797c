// Prices and money are bigint in the market's smallest unit. Every division names its rounding.
import { Decimal } from 'decimal.js';

/** A decimal written out, such as "0.99". */
export type DecimalText = string;

/** Wide enough that sums and products of accepted inputs are exact. */
export const Exact = Decimal.clone({ precision: 250, rounding: Decimal.ROUND_HALF_UP });

/** Prices, sizes and amounts stay under this. */
export const MAX_UNITS = 10n ** 45n;

/** An exact fraction. The denominator is positive. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Text that is no finite number reads as NaN, which fails every comparison. */
export function decimalOf(value: DecimalText | bigint | number): Decimal {
  const text = String(value);
  return new Exact(/^-?\d{1,100}(\.\d{1,100})?(e[+-]?\d{1,2})?$/i.test(text) ? text : NaN);
}

export function ratioOf(value: Decimal): Ratio {
  return {
    numerator: BigInt(value.toFixed().replace('.', '')),
    denominator: 10n ** BigInt(value.decimalPlaces()),
  };
}

export function whole(value: bigint): Ratio {
  return { numerator: value, denominator: 1n };
}

export function times(a: Ratio, b: Ratio): Ratio {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

export function plus(a: Ratio, b: Ratio): Ratio {
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

export function divideDown(dividend: bigint, divisor: bigint): bigint {
  return dividend >= 0n ? dividend / divisor : (dividend - divisor + 1n) / divisor;
}

export function divideUp(dividend: bigint, divisor: bigint): bigint {
  return -divideDown(-dividend, divisor);
}

/** To 16 decimals, half away from zero. */
export function divideTo16Places(dividend: Decimal, divisor: Decimal.Value): Decimal {
  return dividend.div(divisor).toDecimalPlaces(16);
}

export function roundDown({ numerator, denominator }: Ratio, step = 1n): bigint {
  return divideDown(numerator, denominator * step) * step;
}

export function roundUp({ numerator, denominator }: Ratio, step = 1n): bigint {
  return divideUp(numerator, denominator * step) * step;
}

export function truncate(value: Decimal): bigint {
  return BigInt(value.toFixed(0, Decimal.ROUND_DOWN));
}

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function greatest(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function sum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

export function isPositiveAmount(value: bigint): boolean {
  return value > 0n && value < MAX_UNITS;
}

export function isDurationMs(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}
