import { Decimal } from 'decimal.js';

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const PART = /(\d+(?:\.\d+)?)(ms|[dhms]) ?/g;

/** Reads `90`, `90s`, `1h30m` or `2d` as whole milliseconds. */
export function parseDuration(text: string): number | undefined {
  const spelt = /^\d+(\.\d+)?$/.test(text) ? `${text}s` : text;
  if (spelt === '' || spelt.replace(PART, '') !== '') return undefined;
  const ms = Decimal.sum(
    ...Array.from(spelt.matchAll(PART), ([, count = '', unit]) =>
      Decimal.mul(count, UNITS[unit as keyof typeof UNITS]),
    ),
  );
  return ms.isInteger() && ms.lte(Number.MAX_SAFE_INTEGER) ? ms.toNumber() : undefined;
}

export function durationText(ms: number): string {
  const parts: [count: number, unit: string][] = [
    [Math.floor(ms / UNITS.d), 'd'],
    [Math.floor((ms % UNITS.d) / UNITS.h), 'h'],
    [Math.floor((ms % UNITS.h) / UNITS.m), 'm'],
    [(ms % UNITS.m) / UNITS.s, 's'],
  ];
  return parts.flatMap(([count, unit]) => (count > 0 ? count + unit : [])).join(' ') || '0s';
}
