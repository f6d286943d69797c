// What a header or a title says about a column, beyond its name.
import type { EpochUnit } from '../../text/durations.js';
import { quoted } from '../../text/printable.js';
import { titleOf, type Heading } from './columns.js';
import { DATE_ORDERS, type DateOrder } from './dates.js';
import type { Row, Warn } from './rows.js';
import type { TimeRemarks } from './times.js';
import { unclearZone, withPlainSigns, zoneCalled, type Zone } from './zones.js';

const MAX_TITLE_LENGTH = 200;
const OFFSET =
  /(?:(?:UTC|GMT) ?[+-]|(?<![\p{L}\d])[+-](?=\d)|\+) ?\d+(?:[:.,]\d+)?(?: ?h\b)?|(?:UTC|GMT)[ _]?(?:plus|minus)[ _]?\d+/giu;
const PLACE =
  /(?:Africa|America|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US)(?:\/\w+(?:[+-]\w+)*)+/gi;
const LONG_NAME =
  /(?:Central|Eastern|Western) European(?: Summer)? Time|(?:Eastern|Central|Mountain|Pacific|Japan|Korea)(?: Standard| Daylight)? Time|Greenwich Mean Time/gi;
const TWO_WORD_PLACE =
  /(?<![a-z])(?:(?:New|Hong|Los|Sao)[ _](?:York|Kong|Angeles|Paulo)|(?:[CE]ET|GMT|[ECP]ST)\/\w{1,2}[SD]T)(?![a-z])/gi;
const DATE_PATTERN = /(?<![a-z])%?([dmy])\1*[-/. ]?%?(?!\1)([dm])\2*[-/. ]?%?([dy])\3*(?![a-z])/i;
const CLOCK_PATTERN =
  /T?%?h+[:.]?%?m+(?:[:.]?%?s+(?:\.[sf]+)?)?(?![a-z])|(?:12|24) ?h\w*|iso ?(?:8601)?/gi;
const UNITS: Record<EpochUnit, RegExp> = {
  s: /^(?:s|secs?|seconds?)$/i,
  ms: /^(?:ms|msecs?|millis|milliseconds?)$/i,
  us: /^(?:[uμ]s|usecs?|micros|microseconds?)$/i,
  ns: /^(?:ns|nsecs?|nanos|nanoseconds?)$/i,
};
const ORDINARY =
  /^(?:date|time|datetime|timestamp|stamp|unix|epoch|ts|t|dt|day|open|close|start|trade|transact|transaction|event|created|executed|snapped|at|in|zone|tz|am|pm|index|europe|asia|america)$/i;
const SCALE =
  /\b(?:cents?|pence|gbx|sats?|satoshis?|g?wei|ticks|pips|bps|thousands?|millions?|scaled|log|[km]|x ?\d+|1?e-?\d+|10+|000s?)\b|[×*^%¢]/i;

/** A time column's name as it would be with no zone, unit or pattern in it. */
export function withoutRemarks(name: string): string {
  const { words } = dissect(name);
  return words.filter((word) => !unitCalled(word) && !zoneOfWord(word)).join('');
}

export function namesZone(name: string): boolean {
  return dissect(name).spelt.length > 0;
}

export function timeRemarks(headings: readonly Heading[], above: readonly Row[]): TimeRemarks {
  const title = headings.map(titleOf).join(' ');
  const { spelt, words, order } = dissect(title);
  const [zone, ...others] = zonesIn(spelt, words);
  const isDoubtful =
    spelt.length === 0 ? headings.some(mayHideZone) : /\d.*(?:DST|summer|daylight)/i.test(title);
  const ofHeader = {
    zone: others.every(({ name }) => name === zone?.name) ? zone : unclearZone(title),
    doubt: isDoubtful ? `the header ${quoted(title)}` : undefined,
  };
  return {
    order,
    unit: words.map(unitCalled).find(Boolean),
    ...ofHeader,
    ...(!zone && zoneInTitles(above)),
  };
}

function zonesIn(spelt: readonly string[], words: readonly string[]): Zone[] {
  if (spelt.length > 0) return spelt.map((text) => zoneCalled(text, 'loose') ?? unclearZone(text));
  return words.flatMap((word) => zoneOfWord(word) ?? []);
}

/** A name that we do not know is only a name. What is added to one may be a zone. */
function mayHideZone(heading: Heading): boolean {
  const { words } = dissect(titleOf(heading).replace(/^unnamed\W*\d+/i, ''));
  const nameEnd = Math.max(
    0,
    words.findIndex((word) => /time|date/i.test(word)),
  );
  return words.some((word, at) => {
    if (ORDINARY.test(word) || unitCalled(word) || zoneOfWord(word)) return false;
    return (
      at > nameEnd ||
      /^(?:lo[ck]al|server|broker)/i.test(word) ||
      (at < nameEnd && /^[A-Z]{2,4}$/.test(word))
    );
  });
}

export function checkPriceRemarks(heading: Heading, warn: Warn): void {
  const title = titleOf(heading);
  const remarks = [
    heading.name.replaceAll('_', ' '),
    ...heading.labels.filter((label) => label.length > 1),
  ];
  if (!remarks.some((remark) => SCALE.test(remark) || /GBp/.test(remark))) return;
  warn(
    `The header ${quoted(title)} suggests scaled prices. They were read as written, so give --tick in the same unit.`,
  );
}

function dissect(title: string): { spelt: string[]; words: string[]; order?: DateOrder } {
  const spelt: string[] = [];
  const take = (found: string): string => {
    spelt.push(found.replace(/[ _]?plus[ _]?/i, '+').replace(/[ _]?minus[ _]?/i, '-'));
    return ' ';
  };
  const text = withPlainSigns(title.slice(0, MAX_TITLE_LENGTH))
    .replace(PLACE, take)
    .replace(OFFSET, take)
    .replace(TWO_WORD_PLACE, take)
    .replace(LONG_NAME, (name) => name.replace(/(\w)\w* ?/g, '$1').toUpperCase())
    .replace(CLOCK_PATTERN, ' ');
  const letters = DATE_PATTERN.exec(text)?.slice(1).join('').toLowerCase();
  const words = text
    .replace(DATE_PATTERN, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/^(?:time(?:stamp)?|date(?:time)?)(?=[a-z]{2,4}\d*$)/i, '$& ')
    .replace(/^(utc|gmt|local)(?=time|date)/i, '$1 ')
    .match(/[\p{L}\p{N}]+/gu);
  // "(GMT+01:00) Europe/Paris" is how menus list a place, and only the place knows its summer time.
  const places = spelt.filter((found) => !/^(?:UTC|GMT)? ?[+-]/i.test(found));
  return {
    spelt: places.length > 0 ? places : spelt,
    words: words ?? [],
    order: DATE_ORDERS.find((order) => order === letters),
  };
}

function unitCalled(word: string): EpochUnit | undefined {
  return (Object.keys(UNITS) as EpochUnit[]).find((unit) => UNITS[unit].test(word));
}

const zonesOfWords = new Map<string, Zone | undefined>();

function zoneOfWord(word: string): Zone | undefined {
  if (ORDINARY.test(word)) return undefined;
  if (!zonesOfWords.has(word)) zonesOfWords.set(word, zoneCalled(word, 'loose'));
  return zonesOfWords.get(word);
}

/** A title that only mentions a zone may be giving the time of the export. */
function zoneInTitles(above: readonly Row[]): Pick<TimeRemarks, 'zone' | 'doubt'> {
  let doubt: string | undefined;
  for (const { line, cells } of above) {
    const text = cells.join(' ').slice(0, MAX_TITLE_LENGTH).trim();
    const stated =
      /(?:time[ _]?zone|\btz|\b(?:time|timestamp|date)s?(?: are)?(?: \w+)? in)\b(?: is)?(.+)/i.exec(
        text,
      )?.[1];
    const { zone } = stated ? timeRemarks([{ name: stated, labels: [] }], []) : {};
    if (zone) return { zone };
    const abbreviations = text.match(/\b[A-Z]{1,3}[TZK]\b/g) ?? [];
    const mentions =
      /(?:UTC|GMT) ?[+−-] ?\d|local time/i.test(text) ||
      text.search(PLACE) >= 0 ||
      abbreviations.some((word) => (zoneOfWord(word)?.name ?? 'UTC') !== 'UTC');
    if (stated ?? mentions) doubt ??= `line ${line} (${quoted(text)})`;
  }
  return doubt ? { doubt } : {};
}
