// Times and their lengths in words. Lists of known failures hold some of these, so the forms stay.
import { Decimal } from 'decimal.js';
import { Exact } from './numbers.js';

export const UNITS_MS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
/** A clock this late was set to a date. */
export const EARLIEST_DATE_SECONDS = 1e9;
/** The first moment after the year 9999. */
export const LATEST_MS = Date.UTC(10_000, 0);
/** How far an epoch's decimal point moves to the right to give milliseconds. */
export const EPOCH_SHIFTS = { s: 3, ms: 0, us: -3, ns: -6 };
export type EpochUnit = keyof typeof EPOCH_SHIFTS;

const PART = /(\d+(?:\.\d+)?)(ms|[dhms]) ?/g;

export function moment(seconds: number): string {
  const date = new Date(seconds * 1000).toJSON() as string | null;
  return seconds >= EARLIEST_DATE_SECONDS && date ? date.replace('.000', '') : duration(seconds);
}

/** `3600s`. */
export function lengthOf(ms: number): string {
  return `${ms / 1000}s`;
}

/** `1m 30s`, `5m`, `1h 1s`. */
export function durationText(ms: number): string {
  const { d, h, m, s } = UNITS_MS;
  const counts = {
    d: Math.floor(ms / d),
    h: Math.floor((ms % d) / h),
    m: Math.floor((ms % h) / m),
    s: (ms % m) / s,
  };
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return parts.map(([unit, count]) => count + unit).join(' ') || '0s';
}

/** The same, but `60s` and `90s` as they are. */
export function duration(seconds: number): string {
  return (seconds < 120 ? lengthOf : durationText)(Math.round(seconds * 1000));
}

/** The same again, but in one unit, as a step would have it: `90m`. */
export function describeDuration(seconds: string): string {
  const ms = new Exact(seconds).times(1000);
  const fits = (unit: 'd' | 'h' | 'm'): boolean =>
    ms.gte(120_000) && ms.mod(UNITS_MS[unit]).isZero();
  const unit = (['d', 'h', 'm'] as const).find(fits) ?? 's';
  return ms.div(UNITS_MS[unit]).toFixed() + unit;
}

/** Reads `90`, `90s`, `1h30m` or `2d` as whole milliseconds. */
export function parseDuration(text: string): number | undefined {
  const spelt = /^\d+(\.\d+)?$/.test(text) ? `${text}s` : text;
  if (spelt === '' || spelt.replace(PART, '') !== '') return undefined;
  const ms = Decimal.sum(
    ...Array.from(spelt.matchAll(PART), ([, count = '', unit]) =>
      Decimal.mul(count, UNITS_MS[unit as keyof typeof UNITS_MS]),
    ),
  );
  return ms.isInteger() && ms.lte(Number.MAX_SAFE_INTEGER) ? ms.toNumber() : undefined;
}
