// Times and their lengths in words. Lists of known failures hold some of these, so the forms stay.
import { Exact } from './numbers.js';

export const UNITS_MS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
/** A clock this late was set to a date. */
export const EARLIEST_DATE_SECONDS = 1e9;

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
