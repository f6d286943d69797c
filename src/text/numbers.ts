// Decimals as the protocol writes them.
import { Decimal } from 'decimal.js';

export const Exact = Decimal.clone({ precision: 250 });

/** A driver may write 1050 as "1050.00". */
export function plain(value: string): string;
export function plain(value: string | undefined): string | undefined;
export function plain(value: string | undefined): string | undefined {
  return value === undefined ? undefined : new Exact(value).toFixed();
}

export function secondsOf(ms: number): string {
  return new Exact(ms).div(1000).toFixed();
}

export function millisecondsOf(seconds: string): number {
  return Math.round(Number(seconds) * 1000);
}
