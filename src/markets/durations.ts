import { Decimal } from 'decimal.js';
import { UNITS_MS } from '../text/durations.js';

const PART = /(\d+(?:\.\d+)?)(ms|[dhms]) ?/g;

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
