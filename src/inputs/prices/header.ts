// Tells a table's columns by their names.
import { oneLine, quoted } from '../../printable.js';
import type { ColumnFlags, Columns } from './layout.js';
import { Unreadable, type Row } from './rows.js';
import { TimeReader } from './times.js';

const TIME_NAME =
  /^(?:(?:unix|epoch|utc|gmt|local(?=time$)|open|start|trade|transact|transaction|event)?(?:date|time|datetime|timestamp)|unix|epoch|ts|t|dt|day|timeopen|(?:created|executed|snapped)at)(?:utc|gmt|s|sec|seconds|ms|us|ns)?$/;
const PRICE_NAME =
  /^(?:(?:trade|last|mark|mid|close|closing)?(?:price|px)(?:usd[tc]?|eur|close)?|close|closelast|last|mark|mid|p|c)$/;
const SYMBOL_NAME = /^(?:symbol|ticker|pair|instrument|market)$/;
const CLOCK_ONLY = /^(?:\d{1,2}:\d\d|\d{6}$)/;

/** A name without its letter case, punctuation, or unit in brackets. */
function folded(name: string): string {
  return name
    .replace(/(?<=\S) ?[([][^)\]]*[)\]]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

function columnsLike(pattern: RegExp, names: readonly string[]): number[] {
  return names.flatMap((name, index) => (pattern.test(folded(name)) ? [index] : []));
}

function columnsCalled(wanted: string, names: readonly string[]): number[] {
  const where = (same: (name: string) => boolean): number[] =>
    names.flatMap((name, index) => (same(name) ? [index] : []));
  const exact = where((name) => name === wanted);
  return exact.length > 0 ? exact : where((name) => name !== '' && folded(name) === folded(wanted));
}

/** How many of the two columns that we need this row names. */
export function namesFound({ cells }: Row, flags: ColumnFlags): number {
  const has = (pattern: RegExp, flag: string | undefined): boolean =>
    columnsLike(pattern, cells).length > 0 ||
    (flag !== undefined && !/^\d+$/.test(flag) && columnsCalled(flag, cells).length > 0);
  return Number(has(TIME_NAME, flags.timeColumn)) + Number(has(PRICE_NAME, flags.priceColumn));
}

/** The column that a flag names, or numbers from 1. */
export function flaggedColumn(wanted: string, names: readonly string[]): number {
  const [index, another] = /^\d+$/.test(wanted)
    ? [Number(wanted) - 1]
    : columnsCalled(wanted, names);
  if (another !== undefined) {
    throw new Unreadable(`several columns are called ${quoted(wanted)}: give its number instead`);
  }
  if (index !== undefined && index >= 0 && index < names.length) return index;
  throw new Unreadable(`there is no column ${quoted(wanted)}. ${listing(names)}`);
}

/** One column, or a date's and a time of day's as `DATE+TIME`. */
export function flaggedTimeColumns(wanted: string, names: readonly string[]): number[] {
  const parts = names.includes(wanted) ? [wanted] : wanted.split('+');
  return parts.map((part) => flaggedColumn(part, names));
}

export function columnsByName(
  names: readonly string[],
  sample: readonly Row[],
  flags: ColumnFlags,
): Columns {
  const { timeColumn, priceColumn } = flags;
  return {
    time:
      timeColumn === undefined
        ? timeColumns(names, sample, flags)
        : flaggedTimeColumns(timeColumn, names),
    price:
      priceColumn === undefined
        ? onlyOne('price', columnsLike(PRICE_NAME, names), names)
        : flaggedColumn(priceColumn, names),
    symbol: columnsLike(SYMBOL_NAME, names)[0],
    kind: [/^(open|o)(price)?$/, /^(high|h)(price)?$/, /^(low|l)(price)?$/].every(
      (name) => columnsLike(name, names).length > 0,
    )
      ? 'candles'
      : 'trades',
  };
}

function timeColumns(
  names: readonly string[],
  sample: readonly Row[],
  flags: ColumnFlags,
): number[] {
  const named = columnsLike(TIME_NAME, names);
  const clock = named.find((index) => CLOCK_ONLY.test(sample[0]?.cells[index] ?? ''));
  const dated = named.filter((index) => index !== clock);
  if (clock !== undefined && dated.length === 1) return [...dated, clock];
  const agree = dated.length > 1 && giveTheSameTimes(dated, sample, flags);
  return [onlyOne('time', agree ? dated.slice(0, 1) : named, names)];
}

function giveTheSameTimes(columns: number[], sample: readonly Row[], flags: ColumnFlags): boolean {
  const reader = new TimeReader(flags.timeFormat);
  try {
    return sample.every(
      ({ cells }) => new Set(columns.map((index) => reader.read(cells[index] ?? ''))).size === 1,
    );
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

function onlyOne(role: 'time' | 'price', candidates: number[], names: readonly string[]): number {
  if (candidates.length === 1 && candidates[0] !== undefined) return candidates[0];
  const choices = candidates.map((index) => quoted(names[index] ?? '')).join(' or ');
  const cause = choices
    ? `the ${role} could be in ${choices}`
    : `no column has a usual name for the ${role}`;
  throw new Unreadable(`${cause}: give --${role}-column a name or a number. ${listing(names)}`);
}

function listing(names: readonly string[]): string {
  if (names.every((name) => name === '')) return `There are ${names.length} columns and no header.`;
  return `The columns are: ${oneLine(names.join(', '), 300)}`;
}
