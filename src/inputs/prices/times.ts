import { Decimal } from 'decimal.js';
import { quoted } from '../../printable.js';
import {
  DATE_ORDERS,
  orderProvedBy,
  ownOrder,
  splitDate,
  startOfDay,
  timeOfDay,
  type DateOrder,
} from './dates.js';
import { Unreadable } from './rows.js';

export type TimeFormat = 's' | 'ms' | 'us' | 'ns' | 'serial' | DateOrder;

/** How far the decimal point moves to the right to give milliseconds. */
const SHIFTS: Partial<Record<TimeFormat, number>> = { s: 3, ms: 0, us: -3, ns: -6 };
/** From 1973 to 2286, an epoch's number of digits tells its unit. */
const SHIFT_BY_DIGITS: Record<number, number> = {
  9: 3,
  10: 3,
  12: 0,
  13: 0,
  15: -3,
  16: -3,
  18: -6,
  19: -6,
};
const NUMBER = /^(\d+)(?:[.,](\d+))?(e\+?\d\d?)?$/i;
/** A spreadsheet may show an epoch with thousands separators. */
const GROUPED = /^\d{1,3}([,.'\s])\d{3}(?:\1\d{3})+$/;
const COMPACT_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:\d{6})?$/;
const COMPACT_MINUTE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d$/;
const SERIAL_OF_1970 = 25_569;
const LATEST_MS = Date.UTC(10_000, 0);

/** Whether a cell is a date, or a number of the size of an epoch. */
export function looksLikeTime(text: string): boolean {
  const whole = NUMBER.exec(ungrouped(text))?.[1];
  if (whole === undefined) return splitDate(text) !== undefined && !/^\d{1,3}(\D\d{3})+/.test(text);
  return whole.length in SHIFT_BY_DIGITS || COMPACT_DATE.test(text);
}

function ungrouped(text: string): string {
  return GROUPED.test(text) ? text.replace(/\D/g, '') : text;
}

/** Reads the times of one file as whole milliseconds since 1970. With no zone, a time is UTC. */
export class TimeReader {
  private order: DateOrder | undefined;
  private readonly shift: number | undefined;
  // Neighbouring rows mostly share their date, which is the costly part to read.
  private day: { readonly text: string; readonly startMs: number } | undefined;

  constructor(
    private readonly format: TimeFormat | undefined,
    private readonly searchForOrder: () => DateOrder | undefined = () => undefined,
  ) {
    this.order = DATE_ORDERS.find((order) => order === format);
    this.shift = format && SHIFTS[format];
  }

  read(text: string): number {
    const { day } = this;
    if (day && text.startsWith(day.text) && /[ T]/.test(text.charAt(day.text.length))) {
      return day.startMs + timeOfDay(text.slice(day.text.length));
    }
    const number = NUMBER.exec(text) ?? NUMBER.exec(ungrouped(text));
    const timeMs = number ? this.fromNumber(number) : this.fromDate(text);
    if (timeMs < LATEST_MS) return timeMs;
    throw new Unreadable(`the time ${quoted(text)} is after the year 9999: check --time-format`);
  }

  private fromNumber([text, whole = '', fraction = '', exponent]: RegExpExecArray): number {
    if (exponent) return this.read(new Decimal(text.replace(',', '.')).toFixed());
    if (this.format === 'serial') {
      // Spreadsheets round a day's fraction, so their times are good to the second.
      return Math.round((Number(`${whole}.${fraction}`) - SERIAL_OF_1970) * 86_400) * 1000;
    }
    if (this.shift === undefined) {
      if (COMPACT_DATE.test(text)) return this.fromDate(text);
      if (COMPACT_MINUTE.test(text)) {
        if (this.format === 'ymd') return this.fromDate(`${text}00`);
        throw new Unreadable(
          `${quoted(text)} could be a date or an epoch: give --time-format ymd or ms`,
        );
      }
    }
    const shift = this.shift ?? SHIFT_BY_DIGITS[whole.length];
    if (shift === undefined) {
      throw new Unreadable(
        `the time ${quoted(text)} has no evident unit: give --time-format s, ms, us or ns, ` +
          "or serial for a spreadsheet's day numbers",
      );
    }
    if (shift <= 0) return Number(whole.slice(0, Math.max(0, whole.length + shift)));
    return Number(whole) * 1000 + (fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0);
  }

  private fromDate(text: string): number {
    const date = splitDate(text);
    if (!date) throw new Unreadable(`the time ${quoted(text)} is neither a date nor an epoch`);
    const order = ownOrder(date) ?? (this.order ??= orderProvedBy(text) ?? this.searchForOrder());
    if (!order) {
      const choices = date.parts[2].length === 4 ? 'dmy or mdy' : 'dmy, mdy or ymd';
      throw new Unreadable(
        `the date ${quoted(text)} could be read in more than one order of day and month: ` +
          `give --time-format ${choices}`,
      );
    }
    const startMs = startOfDay(date, order);
    if (startMs === undefined) {
      throw new Unreadable(`there is no such date as ${quoted(text)} (read in the order ${order})`);
    }
    this.day = { text: text.slice(0, text.length - date.rest.length), startMs };
    return startMs + timeOfDay(date.rest);
  }
}
