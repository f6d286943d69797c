// Values as scenarios write them. Each reader gives one spelling, so equal values compare equal.
import { Decimal } from 'decimal.js';
import { closest } from 'fastest-levenshtein';

export type Reader<Value> = (text: string) => Value;

export const Exact = Decimal.clone({ precision: 250 });

export function unknown(what: string, text: string, known: readonly string[]): Error {
  const nearest = known.length > 0 && closest(text.slice(0, 200), known);
  const hint = nearest ? ` The nearest known one is "${nearest}".` : ' There are none.';
  return new Error(`Unknown ${what} "${text}".${hint}`);
}

export function oneOf<const Value extends string>(
  what: string,
  known: readonly Value[],
): Reader<Value> {
  return (text) => {
    if (known.includes(text as Value)) return text as Value;
    throw unknown(what, text, known);
  };
}

/** Reads a name, and answers what it stands for. */
export function named<Value>(what: string, meanings: Record<string, Value>): Reader<Value> {
  return (text) => meanings[oneOf(what, Object.keys(meanings))(text)]!;
}

export const text: Reader<string> = (value) => value;

export const decimal: Reader<string> = (value) => {
  if (!/^[+-]?\d{1,45}(\.\d{1,45})?$/.test(value)) {
    throw new Error(`"${value}" is not a plain decimal, such as 1041.99.`);
  }
  return new Exact(value).toFixed();
};

export const yesOrNo: Reader<boolean> = named('answer', { yes: true, no: false });

const UNIT_MS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

export const durationMs: Reader<number> = (value) => {
  const parts = [...value.matchAll(/(\d{1,15}(?:\.\d{1,9})?)(ms|[dhms])/g)];
  const ms = Exact.sum(0, ...parts.map(([, n, unit]) => new Exact(n!).times(UNIT_MS[unit as 's'])));
  if (parts.length === 0 || parts.map(([part]) => part).join('') !== value.replace(/^-/, '')) {
    throw new Error(`"${value}" is not a duration, such as 90s, 5m or 1h30m.`);
  }
  if (!ms.isInteger() || ms.gt(1e14)) {
    throw new Error(`"${value}" must be whole milliseconds, and under 3,000 years.`);
  }
  return value.startsWith('-') ? 0 - ms.toNumber() : ms.toNumber();
};

/** A time or a duration, as the protocol writes it. */
export function secondsOf(ms: number): string {
  return new Exact(ms).div(1000).toFixed();
}

export const seconds: Reader<string> = (value) => secondsOf(durationMs(value));

/** A driver may write 1050 as "1050.00". */
export function plain(value: string): string;
export function plain(value: string | undefined): string | undefined;
export function plain(value: string | undefined): string | undefined {
  return value === undefined ? undefined : new Exact(value).toFixed();
}
