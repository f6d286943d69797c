import { Decimal } from 'decimal.js';
import { quoted } from '../../text/printable.js';
import { EPOCH_SHIFTS, LATEST_MS, type EpochUnit } from '../../text/durations.js';
import {
  DATE_ORDERS,
  ownOrder,
  splitDate,
  startOfDay,
  timeOfDay,
  type DateOrder,
  type DateText,
} from './dates.js';
import { Unreadable, type Warn } from './rows.js';
import { ZONE_CURE, zoneCalled, type Zone } from './zones.js';

export type TimeFormat = EpochUnit | 'serial' | DateOrder;

/** What a header says about its times. */
export interface TimeRemarks {
  readonly zone?: Zone;
  readonly unit?: EpochUnit;
  readonly order?: DateOrder;
  /** The place of words that may name a zone, which could not be made out. */
  readonly doubt?: string;
}

export interface TimeSettings {
  /** From flags, which come before remarks. */
  readonly format?: TimeFormat;
  readonly zone?: Zone;
  readonly remarks?: TimeRemarks;
  readonly searchForOrders?: () => readonly DateOrder[];
  /** Chooses between the two instants of a time in the hour that clocks repeat. */
  readonly settle?: (earlierMs: number, laterMs: number) => number;
  readonly warn?: Warn;
}

const SHIFTS: Partial<Record<TimeFormat, number>> = EPOCH_SHIFTS;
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

/** Whether a cell is a date, or a number of the size of an epoch. */
export function looksLikeTime(text: string): boolean {
  const whole = NUMBER.exec(ungrouped(text))?.[1];
  if (whole === undefined) return splitDate(text) !== undefined && !/^\d{1,3}(\D\d{3})+/.test(text);
  return whole.length in SHIFT_BY_DIGITS || COMPACT_DATE.test(text);
}

export function ungrouped(text: string): string {
  return GROUPED.test(text) ? text.replace(/\D/g, '') : text;
}

export function isNumber(text: string): boolean {
  return NUMBER.test(ungrouped(text)) && !COMPACT_DATE.test(text);
}

/** Nothing if the cell is not a time that can be read with no more to go on. */
export function timeIfPlain(text: string, format?: TimeFormat): number | undefined {
  try {
    return new TimeReader({ format }).read(text);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Reads the times of one file as whole milliseconds since 1970. With no zone, a time is UTC. */
export class TimeReader {
  /** The zone that times with none of their own were read in, once there has been such a time. */
  zoneUsed: string | undefined;
  private orders: readonly DateOrder[] | undefined;
  private shift: number | undefined;
  private unitRemark: EpochUnit | undefined;
  // Neighbouring rows mostly share their date and zone, which are the costly parts to read.
  private day: { readonly text: string; readonly startMs: number } | undefined;
  private ownZone: { readonly text: string; readonly zone: Zone } | undefined;

  constructor(private readonly settings: TimeSettings) {
    const { format, remarks } = settings;
    const order = DATE_ORDERS.find((order) => order === format) ?? remarks?.order;
    this.orders = order && [order];
    this.shift = format && SHIFTS[format];
    this.unitRemark = format ? undefined : remarks?.unit;
  }

  read(text: string): number {
    const { day } = this;
    if (day && text.startsWith(day.text) && /[ T]/.test(text.charAt(day.text.length))) {
      return this.onDay(day.startMs, text.slice(day.text.length));
    }
    const number = NUMBER.exec(text) ?? NUMBER.exec(ungrouped(text));
    const timeMs = number ? this.fromNumber(number) : this.fromDate(text);
    if (timeMs < LATEST_MS) return timeMs;
    throw new Unreadable(`the time ${quoted(text)} is after the year 9999: check --time-format`);
  }

  private fromNumber([text, whole = '', fraction = '', exponent]: RegExpExecArray): number {
    if (exponent) return this.fromExponent(text, whole.length + fraction.length);
    if (this.settings.format === 'serial') {
      // Spreadsheets round a day's fraction, so their times are good to the second.
      const ms = Math.round((Number(`${whole}.${fraction}`) - SERIAL_OF_1970) * 86_400) * 1000;
      return ms < LATEST_MS ? this.inZone(ms, '') : ms;
    }
    if (this.unitRemark) this.adoptUnit(this.unitRemark, whole);
    if (this.shift === undefined) {
      if (COMPACT_DATE.test(text)) return this.fromDate(text);
      if (COMPACT_MINUTE.test(text)) {
        if (this.orders?.[0] === 'ymd') return this.fromDate(`${text}00`);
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

  private fromExponent(text: string, digits: number): number {
    // A spreadsheet saves a long number as it shows it: 1.71041E+12, good to some three hours.
    if (digits <= 6 && /E\+(?:09|1\d)$/.test(text)) {
      throw new Unreadable(
        `the time ${quoted(text)} has lost its last digits, as when a spreadsheet saves it: ` +
          'use the original file, or format the column as a number and save it again',
      );
    }
    return this.read(new Decimal(text.replace(',', '.')).toFixed());
  }

  /** The header's unit holds, unless the first time is plainly in another. */
  private adoptUnit(unit: EpochUnit, whole: string): void {
    this.unitRemark = undefined;
    const isDate = COMPACT_DATE.test(whole);
    if (!isDate && (SHIFT_BY_DIGITS[whole.length] ?? SHIFTS[unit]) === SHIFTS[unit])
      this.shift = SHIFTS[unit];
    else {
      this.settings.warn?.(
        `The header gives the times in ${unit}, but ${whole} does not look so, and was read by its digits. ` +
          `--time-format ${unit} follows the header.`,
      );
    }
  }

  private fromDate(text: string): number {
    const date = splitDate(text);
    if (!date) {
      throw new Unreadable(
        `the time ${quoted(text)} is neither a date nor an epoch: ` +
          'write it as 2024-03-14 09:30:00, remove the row, or give another --time-column',
      );
    }
    const startMs = this.startOf(date, text);
    this.day = { text: text.slice(0, text.length - date.rest.length), startMs };
    return this.onDay(startMs, date.rest);
  }

  private startOf(date: DateText, text: string): number {
    const own = ownOrder(date);
    const orders = own ? [own] : (this.orders ??= this.settings.searchForOrders?.() ?? DATE_ORDERS);
    const valid = orders.filter((order) => startOfDay(date, order) !== undefined);
    const [startMs, another] = new Set(valid.map((order) => startOfDay(date, order)));
    if (startMs === undefined) {
      const how = orders.length === 1 ? ` (read in the order ${orders.join()})` : '';
      throw new Unreadable(
        `there is no such date as ${quoted(text)}${how}: correct it${own ? '' : ', or give another --time-format'}`,
      );
    }
    if (another === undefined) return startMs;
    const cause = valid.includes('ymd')
      ? 'has a year of two digits, and the rows do not settle which number is the year and which the day'
      : 'could be read in more than one order of day and month';
    throw new Unreadable(
      `the date ${quoted(text)} ${cause}: give --time-format ${valid.join(' or ')}`,
    );
  }

  private onDay(startMs: number, text: string): number {
    const { ms, zone } = timeOfDay(text);
    return this.inZone(startMs + ms, zone);
  }

  private inZone(clockMs: number, zoneText: string): number {
    const zone = zoneText === '' ? this.columnZone() : this.zoneBeside(zoneText);
    if (!zone) return clockMs;
    const [earlier, later] = zone.instantsOf(clockMs);
    if (earlier !== undefined)
      return later === undefined ? earlier : (this.settings.settle?.(earlier, later) ?? earlier);
    throw new Unreadable(
      `the clocks of ${zone.name} skipped this time, as they went forward: give --time-zone the file's true zone`,
    );
  }

  private columnZone(): Zone | undefined {
    const { remarks, warn, zone = remarks?.zone } = this.settings;
    const name = zone?.name ?? 'UTC';
    if (!this.zoneUsed && !this.settings.zone && remarks?.doubt)
      warn?.(
        `Times were read in ${name}, though ${remarks.doubt} may mean another zone: ${ZONE_CURE}.`,
      );
    this.zoneUsed = name;
    return zone;
  }

  private zoneBeside(text: string): Zone {
    if (this.ownZone?.text === text) return this.ownZone.zone;
    // An offset may be followed by its name, as in "+0100 CET" or "+01:00[Europe/Paris]".
    const spelling =
      /^(?:Z|(?:UTC|GMT)?[+-][\d:]+)(?= ?[[(]| [a-z]+$)/i.exec(text)?.[0] ??
      text.replace(/^\((.*)\)$/, '$1');
    // "10:00 - 11:00" is a period, and "-300" may be minutes.
    const found = /^[+-](?: |\d{3}$)/.test(spelling) ? undefined : zoneCalled(spelling, 'exact');
    const isWord = /^[a-z]+$/i.test(text);
    const needsFlag = isWord && (!found || found.isUnclear);
    const zone = needsFlag && this.settings.zone ? this.columnZone() : found;
    if (!zone) {
      throw new Unreadable(
        isWord
          ? `${quoted(text)} is not a time zone that is known here: ${ZONE_CURE}`
          : `${quoted(text)} after the time of day is not a zone such as Z or +01:00: correct it, or leave it out and give --time-zone`,
      );
    }
    this.ownZone = { text, zone };
    return zone;
  }
}
