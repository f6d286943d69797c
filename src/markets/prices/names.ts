// Tells a table's columns by their names.
import { oneLine, quoted } from '../../text/printable.js';
import { titleOf, type ColumnFlags, type Columns, type Heading } from './columns.js';
import { namesZone, withoutRemarks } from './remarks.js';
import { Unreadable, type Row } from './rows.js';
import { timeParts } from './time-column.js';
import { isNumber, looksLikeTime, timeIfPlain } from './times.js';

const TIME_NAME =
  /^(?:(?:unix|epoch|utc|gmt|local(?=time$)|open|start|trade|transact|transaction|event)?(?:date|time|datetime|timestamp)|unix|epoch|ts|t|dt|day|timeopen|(?:created|executed|snapped)at)(?:utc|gmt|s|sec|seconds|ms|us|ns)?$/;
const PRICE_NAME =
  /^(?:(?:trade|last|mark|mid|close|closing)?(?:price|px)(?:usd[tc]?|eur|close)?|close|closelast|last|mark|mid|p|c)$/;
const SYMBOL_NAME = /^(?:symbol|ticker|pair|instrument|market)$/;
const CANDLE_NAMES = [/^(open|o)(price)?$/, /^(high|h)(price)?$/, /^(low|l)(price)?$/];
const ZONE_NAME = /^(?:timezone|tz|(?:utc|gmt|tz)offset)$/;
/** What pandas and R call an index that has no name. */
const INDEX_NAME = /^(?:|unnamed\d+|index)$/;
const ENDS_IN_ZONE = /:.*[+-]\d|(?<![ap]m)(?<=[a-z])$/i;
const CLOCK_ONLY = /^(?:\d{1,2}:\d\d|\d{6}$)/;

/** A name without its letter case, punctuation, or unit in brackets. */
function folded(name: string): string {
  return name
    .replace(/(?<=\S) ?[([][^)\]]*[)\]]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

function columnsWhere<T>(items: readonly T[], test: (item: T) => boolean): number[] {
  return items.flatMap((item, index) => (test(item) ? [index] : []));
}

export function columnsLike(pattern: RegExp, names: readonly string[]): number[] {
  return columnsWhere(names, (name) => pattern.test(folded(name)));
}

export function isTimeName(name: string): boolean {
  if (TIME_NAME.test(folded(name))) return true;
  if (name.length > 80 || !/time|date|^ts|utc|gmt|\/|at\W|at_/i.test(name)) return false;
  const bare = folded(withoutRemarks(name));
  return bare === '' ? namesZone(name) : TIME_NAME.test(bare);
}

export function columnsCalled(wanted: string, names: readonly string[]): number[] {
  const exact = columnsWhere(names, (name) => name === wanted);
  if (exact.length > 0) return exact;
  return columnsWhere(names, (name) => name !== '' && folded(name) === folded(wanted));
}

/** How many of the two columns that we need this row names. */
export function namesFound({ cells }: Row, flags: ColumnFlags): number {
  const isFlagged = (flag: string | undefined): boolean =>
    flag !== undefined && !/^\d+$/.test(flag) && columnsCalled(flag, cells).length > 0;
  return (
    Number(cells.some(isTimeName) || isFlagged(flags.timeColumn)) +
    Number(columnsLike(PRICE_NAME, cells).length > 0 || isFlagged(flags.priceColumn))
  );
}

/** How many different usual names a row holds. */
export function usualNames({ cells }: Row): number {
  const isUsual = (name: string): boolean =>
    isTimeName(name) || [PRICE_NAME, ...CANDLE_NAMES].some((like) => like.test(folded(name)));
  return new Set(cells.filter(isUsual)).size;
}

/** The column that a flag names, or numbers from 1. */
export function flaggedColumn(wanted: string, headings: readonly Heading[]): number {
  const byName = columnsCalled(
    wanted,
    headings.map(({ name }) => name),
  );
  const [index, another] = /^\d+$/.test(wanted)
    ? [Number(wanted) - 1]
    : byName.length > 0
      ? byName
      : columnsCalled(wanted, headings.map(titleOf));
  if (another !== undefined) {
    throw new Unreadable(
      `several columns are called ${quoted(wanted)}: give its number instead. ${listing(headings)}`,
    );
  }
  if (index !== undefined && index >= 0 && index < headings.length) return index;
  throw new Unreadable(
    `there is no column ${quoted(wanted)}: give another name or number. ${listing(headings)}`,
  );
}

/** One column, or a date's and a time of day's as `DATE+TIME`. */
export function flaggedTimeColumns(wanted: string, headings: readonly Heading[]): number[] {
  const isOne = headings.some(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  // The plus of a zone, as in "Date(UTC+1)+Time", joins nothing.
  const parts = isOne ? [wanted] : wanted.split(/(?<!(?:UTC|GMT) ?(?=\+\d))\+/i);
  return parts.map((part) => flaggedColumn(part, headings));
}

export function columnsByName(
  headings: readonly Heading[],
  sample: readonly Row[],
  flags: ColumnFlags,
): Columns {
  const { timeColumn, priceColumn } = flags;
  const names = headings.map(({ name }) => name);
  const first = sample[0]?.cells ?? [];
  const time =
    timeColumn === undefined
      ? timeColumns(headings, sample, flags)
      : flaggedTimeColumns(timeColumn, headings);
  const written = time.map((index) => first[index]).join(' ');
  const takesZone =
    flags.timeZone === undefined && !isNumber(written) && !ENDS_IN_ZONE.test(written);
  const zone = takesZone ? columnsLike(ZONE_NAME, names).filter((index) => first[index]) : [];
  return {
    time: [...time, ...zone.slice(0, 1).filter((index) => !time.includes(index))],
    price:
      priceColumn === undefined
        ? onlyOne('price', columnsLike(PRICE_NAME, names), headings)
        : flaggedColumn(priceColumn, headings),
    symbol: columnsLike(SYMBOL_NAME, names)[0],
    kind: CANDLE_NAMES.every((name) => columnsLike(name, names).length > 0) ? 'candles' : 'trades',
  };
}

function timeColumns(
  headings: readonly Heading[],
  sample: readonly Row[],
  flags: ColumnFlags,
): number[] {
  const names = headings.map(({ name }) => name);
  const first = sample[0]?.cells ?? [];
  const usual = columnsWhere(names, isTimeName);
  const holders = columnsWhere(first, looksLikeTime);
  // With no usual name, the index will do, or else dates that have no rival.
  const isEvident = (index: number): boolean =>
    INDEX_NAME.test(folded(names[index] ?? '')) ||
    (holders.length === 1 && !isNumber(first[index]!));
  const named = usual.length > 0 ? usual : holders.filter(isEvident);
  const clock = named.find((index) => CLOCK_ONLY.test(first[index] ?? ''));
  const all = named.filter((index) => index !== clock);
  const plain = all.filter((index) => TIME_NAME.test(folded(names[index] ?? '')));
  const dated = plain.length > 0 ? plain : all;
  const [date] = dated;
  if (date !== undefined && dated.length === 1) {
    const parts = timeParts(date, first);
    return clock === undefined || parts.includes(clock) ? parts : [date, clock];
  }
  const agree = dated.length > 1 && giveTheSameTimes(dated, sample, flags);
  return [onlyOne('time', agree ? dated.slice(0, 1) : named, headings)];
}

function giveTheSameTimes(columns: number[], sample: readonly Row[], flags: ColumnFlags): boolean {
  return sample.every(({ cells }) => {
    const times = new Set(
      columns.map((index) => timeIfPlain(cells[index] ?? '', flags.timeFormat)),
    );
    return times.size === 1 && !times.has(undefined);
  });
}

function onlyOne(
  role: 'time' | 'price',
  candidates: number[],
  headings: readonly Heading[],
): number {
  if (candidates.length === 1 && candidates[0] !== undefined) return candidates[0];
  const choices = candidates
    .slice(0, 20)
    .map((index) => quoted(titleOf(headings[index]!)))
    .join(' or ');
  const cause = choices
    ? `the ${role} could be in ${choices}`
    : `no column has a usual name for the ${role}`;
  throw new Unreadable(`${cause}: give --${role}-column a name or a number. ${listing(headings)}`);
}

function listing(headings: readonly Heading[]): string {
  const titles = headings.map(titleOf);
  if (titles.every((title) => title === ''))
    return `There are ${titles.length} columns and no header.`;
  return `The columns are: ${oneLine(titles.map((title) => title || '(no name)').join(', '), 300)}`;
}
