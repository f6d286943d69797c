// A log's times, as milliseconds since 1970 with a fraction.
import { startOfDay } from '../../markets/prices/dates.js';
import { zoneCalled, type Zone } from '../../markets/prices/zones.js';
import { quoted } from '../../text/printable.js';
import { EPOCH_SHIFTS, LATEST_MS, type EpochUnit } from '../../text/durations.js';
import { BadLine } from '../lines.js';
import { TIME_UNITS, type Header } from './schema.js';

/** A float holds a date in such steps exactly, so adding a horizon to it never rounds. */
const STEPS_IN_A_MS = 2048;
const [RECENT_FROM_MS, RECENT_TO_MS] = [Date.UTC(2001, 8), Date.UTC(2100, 0)];

const ISO = /^(\d{4}-\d\d-\d\d)[Tt ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)? ?(.*)$/;
const EPOCH = /^\d+(?:\.\d+)?$/;
const WITH_EXPONENT = /^[\d.]+e[+-]?\d+$/i;

export class Clock {
  private readonly unit: EpochUnit | undefined;
  private readonly ownZone: Zone | undefined;
  private hasReadEpoch = false;
  // Neighbouring lines mostly share their date and zone, which are the costly parts to read.
  private last: { time?: string | number; ms: number } = { ms: 0 };
  private day = { text: '', startMs: 0 };
  private zone: { text: string; zone: Zone } | undefined;

  constructor({ timeUnit, timeZone }: Header) {
    this.unit = timeUnit;
    if (timeZone !== undefined) this.ownZone = ownZone(timeZone);
  }

  read(time: string | number): number {
    if (time === this.last.time) return this.last.ms;
    const iso = typeof time === 'string' && ISO.exec(time);
    this.last = { time, ms: iso ? this.fromIso(iso) : this.fromEpoch(time) };
    return this.last.ms;
  }

  private fromIso([text, date, hour, minute, second, fraction, zone]: RegExpExecArray): number {
    if (date !== this.day.text) {
      const parts = date!.split('-') as [string, string, string];
      const startMs = startOfDay({ parts, rest: '' }, 'ymd');
      if (startMs === undefined) throw new BadLine(`there is no such date as ${date}`);
      this.day = { text: date!, startMs };
    }
    if (zone !== this.zone?.text) {
      const known = zone ? knownZone(zone) : this.ownZone;
      if (!known) {
        throw new BadLine(
          `the time ${quoted(text)} has no zone: end it with Z or an offset, or give the header a "timeZone" such as "UTC"`,
        );
      }
      this.zone = { text: zone!, zone: known };
    }
    const clockMs = this.day.startMs + ((+hour! * 60 + +minute!) * 60 + +(second ?? 0)) * 1000;
    const instants = this.zone!.zone.instantsOf(clockMs);
    if (instants.length !== 1) {
      throw new BadLine(
        `the clocks of ${this.zone!.zone.name} skip or repeat ${quoted(text)}: give each time its offset`,
      );
    }
    if (fraction?.length === 3) return instants[0]! + +fraction;
    return instants[0]! + millisecondsIn('0', fraction ?? '', 's');
  }

  private fromEpoch(time: string | number): number {
    const { unit } = this;
    const isWhole = typeof time === 'number' && Number.isInteger(time) && time >= 0;
    if (!isWhole && !EPOCH.test(String(time))) {
      if (WITH_EXPONENT.test(String(time))) {
        throw new BadLine(
          `the time ${time} may have lost digits, as in a spreadsheet: write it in full`,
        );
      }
      throw new BadLine(
        `the time ${quoted(String(time))} is neither an epoch nor ISO 8601, such as "2024-03-01T14:30:00.250Z"`,
      );
    }
    if (!unit) {
      throw new BadLine(
        `the time ${time} has no unit: give the header a "timeUnit" of "s", "ms", "us" or "ns"`,
      );
    }
    const timeMs = isWhole && unit === 'ms' ? time : inUnit(time, unit);
    if (timeMs >= LATEST_MS || (!this.hasReadEpoch && timeMs < RECENT_FROM_MS / 100)) {
      refuseIfMislabelled(time, unit);
    }
    this.hasReadEpoch = true;
    return timeMs;
  }
}

/** A simulation's clock may start at 0, but not at what is a recent date in another unit. */
function refuseIfMislabelled(time: string | number, unit: EpochUnit): void {
  const isRecent = (ms: number): boolean => ms >= RECENT_FROM_MS && ms < RECENT_TO_MS;
  const likely = TIME_UNITS.find((other) => isRecent(inUnit(time, other)));
  const isTooLate = inUnit(time, unit) >= LATEST_MS;
  if (!likely && !isTooLate) return;
  const cure = likely ? `it looks like "${likely}", so correct` : 'check';
  throw new BadLine(
    `in "${unit}", the time ${time} is ${isTooLate ? 'after the year 9999' : 'in 1970'}: ${cure} the header's "timeUnit"`,
  );
}

function inUnit(time: string | number, unit: EpochUnit): number {
  const [whole, fraction = ''] = String(time).split('.');
  return millisecondsIn(whole!, fraction, unit);
}

/** It moves the point in the text, since a float cannot hold an epoch in nanoseconds. */
function millisecondsIn(whole: string, fraction: string, unit: EpochUnit): number {
  const shift = -EPOCH_SHIFTS[unit];
  const digits = whole.padStart(shift, '0') + fraction.padEnd(-shift, '0');
  const point = Math.max(whole.length - shift, 0);
  const part = point < digits.length ? Number(`0.${digits.slice(point)}`) : 0;
  return Number(digits.slice(0, point)) + Math.round(part * STEPS_IN_A_MS) / STEPS_IN_A_MS;
}

/** Over a whole log, `EST` may mean New York's clocks or one offset all year. */
function ownZone(text: string): Zone {
  const isAbbreviation = /^(?!UTC$|GMT$)[a-z]{3,4}$/i.test(text.trim());
  if (!isAbbreviation) return knownZone(text);
  throw new BadLine(
    `write the timeZone ${quoted(text)} as an offset, or a place such as Europe/Paris`,
  );
}

function knownZone(text: string): Zone {
  const zone = zoneCalled(text, 'exact');
  if (zone && !zone.isUnclear) return zone;
  throw new BadLine(
    `${quoted(text)} names no one time zone: write Z, an offset such as +01:00, or a place such as Europe/Paris`,
  );
}
