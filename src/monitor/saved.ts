// A monitor's state as plain JSON. docs/monitor.md describes it.
import { priceReader, timeOf, type MonitorTerms } from './arguments.js';
import { PHASES, type State } from './market-monitor.js';
import { ifGiven, writeSeconds, type Units } from './units.js';

export const SAVED_VERSION = 1;

export interface SavedMonitor {
  readonly version: typeof SAVED_VERSION;
  readonly terms: MonitorTerms;
  readonly time: string;
  readonly phase: State['phase'];
  /** For each instant, the total of its mark prices and their number. */
  readonly history: readonly (readonly [time: string, total: string, count: number])[];
  readonly inactive: readonly number[];
  readonly auction?: { readonly start: string; readonly end: string };
  readonly markPrice?: string;
  readonly firstNow?: string;
  readonly uncrossingPrice?: string;
}

const PRICES = ['markPrice', 'firstNow', 'uncrossingPrice'] as const;

export function writeState(state: State, terms: MonitorTerms, units: Units): SavedMonitor {
  const { nowMs, phase, history, inactive, auction } = state;
  const prices = PRICES.flatMap((key) =>
    state[key] ? [[key, units.write(state[key])] as const] : [],
  );
  return {
    version: SAVED_VERSION,
    terms: structuredClone(terms),
    time: writeSeconds(nowMs),
    phase,
    history: history.map(({ timeMs, total, count }) => [
      writeSeconds(timeMs),
      units.write(total),
      Number(count),
    ]),
    inactive,
    ...(auction && {
      auction: { start: writeSeconds(auction.startMs), end: writeSeconds(auction.endMs) },
    }),
    ...Object.fromEntries(prices),
  };
}

/** It refuses a state that no monitor could have been in, since that would give wrong answers in silence. */
export function readState(saved: SavedMonitor, units: Units): State {
  const { phase, inactive, terms } = saved;
  const priceOf = priceReader(units);
  const expect = (isSo: boolean, what: string): void => {
    if (!isSo) throw new TypeError(what);
  };
  expect(PHASES.includes(phase), `phase: expected one of ${PHASES.join(', ')}`);
  expect(
    Array.isArray(saved.history) && saved.history.every(Array.isArray),
    'history: expected a list of lists',
  );
  const nowMs = timeOf(saved.time);
  const history = saved.history.map(([time, total, count]) => {
    expect(Number.isSafeInteger(count) && count > 0, 'history: expected a count of 1 or more');
    return { timeMs: timeOf(time, 'history'), total: priceOf(total), count: BigInt(count) };
  });
  const auction = ifGiven(saved.auction, (each) => ({
    startMs: timeOf(each?.start, 'auction'),
    endMs: timeOf(each.end, 'auction'),
  }));
  const [markPrice, firstNow, uncrossingPrice] = PRICES.map((key) => ifGiven(saved[key], priceOf));

  const isOpen = phase !== 'opening';
  const isPlace = (place: number): boolean =>
    Number.isInteger(place) && terms.triggers[place] !== undefined;
  expect(
    history.every(({ timeMs }, at) => timeMs < (history[at + 1]?.timeMs ?? nowMs + 1)),
    'history: the times are out of order',
  );
  expect(
    history.length > 0 === isOpen && !!markPrice === isOpen,
    'an open market, and no other, has a history and a mark price',
  );
  expect(
    !!firstNow === (history.at(-1)?.timeMs === nowMs),
    'firstNow: expected if the history has a price of this instant, and only then',
  );
  expect(
    !!auction === (isOpen && phase !== 'trading'),
    'auction: expected in an auction, and only then',
  );
  expect(
    !auction || auction.startMs <= Math.min(nowMs, auction.endMs),
    'auction: it starts too late',
  );
  expect(
    Array.isArray(inactive) && inactive.every(isPlace) && (!!auction || inactive.length === 0),
    "inactive: expected places of the market's triggers, in an auction",
  );
  return { nowMs, phase, history, inactive, auction, markPrice, firstNow, uncrossingPrice };
}
