// Tells which column of a table with no header is the time. Ids and volumes can be as long as epochs.
import { Unreadable, type Row, type Warn } from './rows.js';
import { isNumber, looksLikeTime, timeIfPlain, ungrouped } from './times.js';

const DAY_MS = 86_400_000;
const [ERA_START_MS, ERA_END_MS] = [Date.UTC(1990, 0), Date.UTC(2050, 0)];
/** Each part, and what must come before it. */
const LATER_PARTS: readonly [part: RegExp, soFar: RegExp][] = [
  [/^\d{1,2}:\d\d/, /^[^:]*$/],
  [/^[ap]m$/i, /:[\d.]+$/],
  [
    /^(?:[+-]\d\d:\d\d|[+-]0\d[03]0|\+1\d00|(?:UTC|GMT)[+-].+|[ECMP][SD]T|[CE]ES?T|[BIJK]ST)$/,
    /:[\d.]+(?: ?[ap]m)?$/i,
  ],
];

interface Candidate {
  readonly index: number;
  readonly isDate: boolean;
  readonly digits: number;
  readonly timesMs: readonly number[];
  /** The share of its steps that go the way of most. */
  readonly sortedness: number;
  /** A count goes up by one, or by a few and never by none. */
  readonly pace: 'by one' | 'by a few' | 'still' | 'free';
}

export function chooseTime(sample: readonly Row[], startsCandles: boolean, warn: Warn): number[] {
  const first = sample[0]?.cells ?? [];
  const all = candidatesIn(sample);
  const likely = [
    ({ isDate }: Candidate): boolean => isDate,
    ({ timesMs }: Candidate): boolean =>
      timesMs.every((ms) => ms > ERA_START_MS && ms < ERA_END_MS),
    (candidate: Candidate): boolean => !isScattered(candidate),
  ].reduce((left, test) => (left.some(test) ? left.filter(test) : left), all);
  const [best, ...rivals] = withoutCounts(likely);
  // A count is a poor time, so anything else that runs in order is offered beside it.
  if (best && isCount(best))
    rivals.push(
      ...all.filter(
        (other) => !likely.includes(other) && other.pace === 'free' && isInOrder(other),
      ),
    );
  const time = best?.index ?? 0;

  // A candle's closing time, or the time of receipt, follows the time that we want.
  const follows = ({ timesMs }: Candidate): boolean =>
    Math.abs(timesMs[0]! - best!.timesMs[0]!) <= DAY_MS;
  if (rivals.length > 0 && !(time === 0 && (startsCandles || rivals.every(follows)))) {
    throw new Unreadable(
      `there is no header, and the time could be in column ${numbered([time, ...rivals.map(({ index }) => index)])}: give --time-column`,
    );
  }
  const passedOver = likely.filter(
    (candidate) => candidate !== best && !rivals.includes(candidate),
  );
  if (passedOver.length > 0) {
    warn(
      `There is no header. Column ${time + 1} was taken for the time, and column ` +
        `${numbered(
          passedOver.map(({ index }) => index),
          'and',
        )} for ids. --time-column sets another.`,
    );
  } else if (best?.pace === 'by one' && first.length > 3 && !startsCandles) {
    warn(
      `There is no header. Column ${time + 1} was taken for the time, though it goes up by one as ids do. --time-column sets another.`,
    );
  }
  return timeParts(time, first);
}

/** A date's column, and those after it that hold its time of day, AM or PM, and zone. */
export function timeParts(date: number, cells: readonly string[]): number[] {
  const parts = [date];
  if (isNumber(cells[date] ?? '')) return parts;
  for (const [part, soFar] of LATER_PARTS) {
    const next = date + parts.length;
    if (part.test(cells[next] ?? '') && soFar.test(cells.slice(date, next).join(' ')))
      parts.push(next);
  }
  return parts;
}

/** Long numbers that count, and so are not the price either. */
export function idsIn(sample: readonly Row[]): number[] {
  return candidatesIn(sample)
    .filter(isCount)
    .map(({ index }) => index);
}

function candidatesIn(sample: readonly Row[]): Candidate[] {
  return [...(sample[0]?.cells ?? []).keys()].flatMap((index) => {
    const texts = sample
      .map(({ cells }) => ungrouped(cells[index] ?? '').replace(/^(\d+)[.,]0+$/, '$1'))
      .filter(looksLikeTime);
    if (texts.length === 0 || texts.length < sample.length / 2) return [];
    const isDate = !texts.every(isNumber);
    const timesMs = texts.flatMap((text) => timeIfPlain(text) ?? []);
    const steps = stepsOf(timesMs).filter((step) => step !== 0);
    const rising = steps.filter((step) => step > 0).length / steps.length;
    const sortedness = steps.length > 0 ? Math.max(rising, 1 - rising) : 1;
    return {
      index,
      isDate,
      digits: texts[0]!.length,
      timesMs,
      sortedness,
      pace: isDate ? 'free' : paceOf(texts),
    };
  });
}

function paceOf(texts: readonly string[]): Candidate['pace'] {
  if (!texts.every((text) => /^\d+$/.test(text))) return 'free';
  const values = texts.map((text) => Number(BigInt(text) - BigInt(texts[0]!)));
  const steps = stepsOf(values.sort((a, b) => a - b));
  if (steps.every((step) => step === 0)) return 'still';
  if (steps.every((step) => step === 1)) return 'by one';
  const isRegular = steps.length > 1 && new Set(steps).size === 1;
  return !isRegular && !steps.includes(0) && median(steps) < 10 ? 'by a few' : 'free';
}

/** Read as a time, a volume leaps back and forth by weeks. */
function isScattered(candidate: Candidate): boolean {
  return !isInOrder(candidate) && median(stepsOf(candidate.timesMs).map(Math.abs)) > 7 * DAY_MS;
}

/** Seconds may go up by one too, so a count gives way only to a column that is more like a time. */
function withoutCounts(candidates: readonly Candidate[]): readonly Candidate[] {
  const free = candidates.filter(({ pace }) => pace === 'free');
  if (free.length === 0) return candidates;
  if (!free.some(isInOrder))
    return candidates.filter((each) => free.includes(each) || isInOrder(each));
  // Ids with wide gaps would pass for a time, but they do not repeat, and are seldom finer than one.
  const givesWay = (count: Candidate): boolean =>
    count.pace !== 'by a few' ||
    free.some(({ digits, timesMs }) => digits > count.digits + 1 || stepsOf(timesMs).includes(0));
  return candidates.filter((each) => free.includes(each) || !givesWay(each));
}

function isCount({ pace }: Candidate): boolean {
  return pace === 'by one' || pace === 'by a few';
}

function isInOrder({ sortedness }: Candidate): boolean {
  return sortedness >= 0.8;
}

function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, row) => value - values[row]!);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)] ?? 0;
}

/** Columns as people count them. */
export function numbered(columns: readonly number[], joint = 'or'): string {
  return columns.map((index) => index + 1).join(` ${joint} `);
}
