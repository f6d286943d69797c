import { quoted } from '../../text/printable.js';
import { Unreadable } from './rows.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const THREE_PARTS =
  /^(\d{1,4}|[a-z]{3,9})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{4}|\d{1,2})(?![\d:])/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)/;
const CLOCK =
  /^(?:,? +|[T_-])?(?:(\d{1,2}):(\d\d)(?::(\d\d))?|(\d\d)(\d\d)(\d\d))(?:[.,](\d+))? *(?:([ap])\.?m\b\.?)? *(.*)$/i;

export interface DateText {
  readonly parts: readonly [string, string, string];
  /** What follows the date: the time of day and the zone. */
  readonly rest: string;
}

export function splitDate(text: string): DateText | undefined {
  const bare = text.replace(WEEKDAY, '');
  const match = THREE_PARTS.exec(bare) ?? COMPACT.exec(bare);
  if (!match) return undefined;
  const [date, first = '', second = '', third = ''] = match;
  if (/\D/.test(first) && /\D/.test(second)) return undefined;
  return { parts: [first, second, third], rest: bare.slice(date.length) };
}

/** An order that gives the right day however the file's other dates are written. */
export function ownOrder({ parts: [first, second, third] }: DateText): DateOrder | undefined {
  if (/^\d{4}$/.test(first)) return 'ymd';
  if (monthNamed(first) > 0) return 'mdy';
  const isPlain = monthNamed(second) > 0 || Number(first) === Number(second);
  return isPlain && third.length === 4 ? 'dmy' : undefined;
}

/**
 * The orders that a file's dates leave possible. A day above 12 tells it from a month. A year of
 * two digits can pass for a day, so there an order must also keep the rows of a sorted file sorted.
 */
export function possibleOrders(texts: Iterable<string>, isSorted: boolean): DateOrder[] {
  let trials = DATE_ORDERS.map((order) => ({ order, lastMs: NaN, direction: 0 }));
  for (const text of texts) {
    const date = splitDate(text);
    if (!date || ownOrder(date)) continue;
    const left = trials.flatMap(({ order, lastMs, direction }) => {
      const dayMs = startOfDay(date, order);
      const step = Math.sign((dayMs ?? NaN) - lastMs) || direction;
      const turns = isSorted && date.parts[2].length < 4 && step * direction < 0;
      return dayMs === undefined || turns ? [] : { order, lastMs: dayMs, direction: step };
    });
    if (left.length > 0) trials = left;
    if (trials.length === 1) break;
  }
  return trials.map(({ order }) => order);
}

/** Milliseconds at the day's start in UTC, or nothing if there is no such day. */
export function startOfDay({ parts }: DateText, order: DateOrder): number | undefined {
  const part = (letter: string): string => parts[order.indexOf(letter)] ?? '';
  const written = Number(part('y'));
  const year = part('y').length === 2 ? written + (written < 70 ? 2000 : 1900) : written;
  const month = monthNamed(part('m')) || Number(part('m'));
  const day = Number(part('d'));
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() : undefined;
}

function monthNamed(text: string): number {
  return MONTHS.findIndex((month) => month.startsWith(text.toLowerCase())) + 1;
}

/** Milliseconds from the day's start, and whatever follows them, which should be a zone. */
export function timeOfDay(text: string): { ms: number; zone: string } {
  const match = CLOCK.exec(text);
  if (!match && /^(?:$|Z$| +(?:\+|[a-z]{2}))/i.test(text)) return { ms: 0, zone: text.trim() };
  const hour = Number(match?.[1] ?? match?.[4]);
  const minute = Number(match?.[2] ?? match?.[5]);
  const second = Number(match?.[3] ?? match?.[6] ?? 0);
  const half = match?.[8]?.toLowerCase();
  if (!match || hour > (half ? 12 : 23) || minute > 59 || second > 59) {
    throw new Unreadable(
      `${quoted(text.trim())} is not a time of day such as 14:30:00, 2:30 PM or 14:30:00+01:00: write it so`,
    );
  }
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const milliseconds = match[7] ? Number(match[7].slice(0, 3).padEnd(3, '0')) : 0;
  return { ms: ((hours * 60 + minute) * 60 + second) * 1000 + milliseconds, zone: match[9] ?? '' };
}
