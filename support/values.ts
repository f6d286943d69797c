// Values as scenarios write them. Each reader gives one spelling, so equal values compare equal.
import { closest } from 'fastest-levenshtein';
import { Exact, secondsOf } from '../src/text/numbers.js';
import { Mistake } from '../src/verdict/scenario-record.js';
import { nameMeant } from './spellings.js';

export type Reader<Value> = (text: string) => Value;

export function unknown(what: string, text: string, known: readonly string[]): Error {
  const nearest = known.length > 0 && closest(text.slice(0, 200), known);
  const hint = nearest ? ` The nearest known one is "${nearest}".` : ' There are none.';
  return new Mistake(`Unknown ${what} "${text}".${hint}`);
}

export function oneOf<const Value extends string>(
  what: string,
  known: readonly Value[],
): Reader<Value> {
  return (text) => {
    const name = nameMeant(text, known);
    if (name !== undefined) return name;
    throw unknown(what, text, known);
  };
}

/** Reads a name, and answers what it stands for. */
export function named<Value>(what: string, meanings: Record<string, Value>): Reader<Value> {
  return (text) => meanings[oneOf(what, Object.keys(meanings))(text)]!;
}

export const text: Reader<string> = (value) => value;

const IN_THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

export const decimal: Reader<string> = (value) => {
  const digits = IN_THOUSANDS.test(value) ? value.replaceAll(',', '') : value;
  if (!/^[+-]?(\d{1,45}|\d{0,45}\.\d{1,45})$/.test(digits)) {
    throw new Mistake(`"${value}" is not a plain decimal, such as 1041.99.`);
  }
  return new Exact(digits).toFixed();
};

/** A probability, a factor or a rate. A comma is refused, since 1,100 would mean 1.1 to many. */
export const fraction: Reader<string> = (value) => {
  const [, digits, percent] = /^([+-]?(?:\d{1,45}|\d{0,45}\.\d{1,45})) *(%)?$/.exec(value) ?? [];
  if (!digits)
    throw new Mistake(`"${value}" is not a decimal or a percentage, such as 0.99 or 99%.`);
  return new Exact(digits).div(percent ? 100 : 1).toFixed();
};

const SMALL_NUMBERS = 'no one two three four five six seven eight nine ten'.split(' ');

/** A number, in figures or in a word. */
export const count: Reader<string> = (value) => {
  const small = SMALL_NUMBERS.indexOf(value.toLowerCase().replace(/^an?$/, 'one'));
  return small < 0 ? decimal(value) : String(small);
};

export const yesOrNo: Reader<boolean> = named('answer', { yes: true, no: false });

const UNITS_MS: readonly [RegExp, number][] = [
  [/^(ms|millis(ec(ond)?s?)?)$/, 1],
  [/^(s|sec(ond)?s?)$/, 1000],
  [/^(m|min(ute)?s?)$/, 60_000],
  [/^(h|(hr|hour)s?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 7 * 86_400_000],
  [/^(y|years?)$/, 365.25 * 86_400_000],
];

const DURATION_PART = new RegExp(
  String.raw`(\d{1,15}(?:\.\d{1,9})?|(?:an?|${SMALL_NUMBERS.slice(1).join('|')})\b)[ -]*([a-z]+)(?:,? +(?:and +)?(?=\d))?`,
  'gy',
);

export const durationMs: Reader<number> = (value) => {
  if (value === '0') return 0;
  const words = value
    .toLowerCase()
    .replace(/^-/, '')
    .replace(/^half an?/, '0.5');
  const parts = [...words.matchAll(DURATION_PART)];
  const lengths = parts.map(([, number, unit]) =>
    Exact.mul(count(number!), UNITS_MS.find(([name]) => name.test(unit!))?.[1] ?? NaN),
  );
  const ms = Exact.sum(0, ...lengths);
  if (parts.length === 0 || ms.isNaN() || parts.map(([part]) => part).join('') !== words) {
    throw new Mistake(`"${value}" is not a duration with a unit, such as 90s, 5 minutes or 1h30m.`);
  }
  if (!ms.isInteger() || ms.gt(1e14)) {
    throw new Mistake(`"${value}" must be whole milliseconds, and under 3,000 years.`);
  }
  return value.startsWith('-') ? 0 - ms.toNumber() : ms.toNumber();
};

export const seconds: Reader<string> = (value) => secondsOf(durationMs(value));

export function isNumber(reader: Reader<string>): boolean {
  return reader === decimal || reader === fraction || reader === seconds;
}
