// Time zones, as people and programs spell them.
import { quoted } from '../../text/printable.js';
import { Unreadable } from './rows.js';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

export interface Zone {
  readonly name: string;
  readonly isUnclear?: true;
  /** When the zone's clocks show this time: twice as they go back, and never as they go forward. */
  instantsOf(clockMs: number): readonly number[];
}

/** Hours ahead of UTC, and the place whose clock the name also stands for in loose use. */
// prettier-ignore
const ABBREVIATIONS = new Map<string, [hours: number, place?: string]>(Object.entries({
  UTC: [0], GMT: [0], Z: [0], ZULU: [0], WET: [0, 'Europe/Lisbon'],
  CET: [1, 'Europe/Paris'], CEST: [2, 'Europe/Paris'], MEZ: [1, 'Europe/Berlin'], MESZ: [2, 'Europe/Berlin'],
  EET: [2, 'Europe/Athens'], EEST: [3, 'Europe/Athens'], MSK: [3], SAST: [2], BRT: [-3],
  EST: [-5, 'America/New_York'], EDT: [-4, 'America/New_York'], CDT: [-5, 'America/Chicago'],
  MST: [-7, 'America/Denver'], MDT: [-6, 'America/Denver'],
  PST: [-8, 'America/Los_Angeles'], PDT: [-7, 'America/Los_Angeles'],
  HKT: [8], SGT: [8], JST: [9], KST: [9], AEST: [10, 'Australia/Sydney'], AEDT: [11, 'Australia/Sydney'],
  NZST: [12, 'Pacific/Auckland'], NZDT: [13, 'Pacific/Auckland'],
}));

// prettier-ignore
const PLACES = new Map(Object.entries({
  ET: 'America/New_York', EASTERN: 'America/New_York', NY: 'America/New_York', CT: 'America/Chicago',
  PT: 'America/Los_Angeles', PACIFIC: 'America/Los_Angeles', BEIJING: 'Asia/Shanghai', UK: 'Europe/London',
  'CET/CEST': 'Europe/Paris', 'EET/EEST': 'Europe/Athens', 'GMT/BST': 'Europe/London',
  'EST/EDT': 'America/New_York', 'CST/CDT': 'America/Chicago', 'PST/PDT': 'America/Los_Angeles',
}));

const SHARED_ABBREVIATIONS = ['IST', 'CST', 'BST', 'AST', 'GST'];
const REGIONS = ['Europe', 'America', 'Asia', 'Australia', 'Africa', 'Pacific'];
const OFFSET = /^(?:UTC|GMT)? ?([+-]) ?(\d\d?)(?::?([0-5]\d)|[.,](0|5|75))?(?: ?h)?$/i;

export const ZONE_CURE = 'give --time-zone an offset or a place, such as +01:00 or Europe/Paris';

/**
 * An offset, a place or an abbreviation. Beside a time, `EST` is exact. Over a whole column it is
 * `loose`: people also write it for New York's summer time.
 */
export function zoneCalled(spelling: string, use: 'exact' | 'loose'): Zone | undefined {
  const text = withPlainSigns(spelling.trim());
  const [, sign, hours, minutes = 0, fraction = 0] = OFFSET.exec(text) ?? [];
  if (sign) {
    const size = Number(`${hours}.${fraction}`) + Number(minutes) / 60;
    return size <= 14 ? fixedZone(sign === '-' ? -size : size) : undefined;
  }
  const name = text.toUpperCase();
  if (SHARED_ABBREVIATIONS.includes(name)) return unclearZone(name);
  const [ahead, place] = ABBREVIATIONS.get(name) ?? [];
  if (ahead === undefined) return placeCalled(PLACES.get(name) ?? text);
  return place && use === 'loose' ? looseZone(name, fixedZone(ahead), place) : fixedZone(ahead);
}

export function withPlainSigns(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace('±', '+');
}

function fixedZone(hours: number): Zone {
  const offsetMs = Math.round(hours * HOUR_MS);
  const size = new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
  return {
    name: hours === 0 ? 'UTC' : `UTC${hours < 0 ? '-' : '+'}${size}`,
    instantsOf: (clockMs) => [clockMs - offsetMs],
  };
}

/** Refuses only once a time needs it, which an epoch never does. */
export function unclearZone(name: string): Zone {
  return {
    name,
    isUnclear: true,
    instantsOf: () => {
      throw new Unreadable(`${quoted(name)} does not name one time zone: ${ZONE_CURE}`);
    },
  };
}

function looseZone(name: string, fixed: Zone, place: string): Zone {
  const local = placeZone(place)!;
  return {
    name: fixed.name,
    instantsOf: (clockMs) => {
      const instants = fixed.instantsOf(clockMs);
      if (local.instantsOf(clockMs).includes(instants[0]!)) return instants;
      throw new Unreadable(
        `${name} could mean ${fixed.name} all year or the clocks of ${place}, which differ at this time: ` +
          `give --time-zone ${fixed.name} or --time-zone ${place}`,
      );
    },
  };
}

function placeCalled(text: string): Zone | undefined {
  const name = text.replaceAll(' ', '_');
  if (name.includes('/')) return placeZone(name);
  if (!/^[a-z_]{4,}$/i.test(name)) return undefined;
  return REGIONS.map((region) => placeZone(`${region}/${name}`)).find(Boolean);
}

function placeZone(timeZone: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetAt = (timeMs: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(withPlainSigns(format.format(timeMs))) ?? [];
    return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
  };
  // Looking an offset up is slow, and on most days there is only one.
  let day: number | undefined;
  let [before, after] = [0, 0];
  return {
    name: format.resolvedOptions().timeZone,
    instantsOf: (clockMs) => {
      if (day !== Math.floor(clockMs / DAY_MS)) {
        day = Math.floor(clockMs / DAY_MS);
        [before, after] = [offsetAt((day - 1) * DAY_MS), offsetAt((day + 2) * DAY_MS)];
      }
      if (before === after) return [clockMs - before];
      return [before, after]
        .filter((offset) => offsetAt(clockMs - offset) === offset)
        .map((offset) => clockMs - offset);
    },
  };
}
