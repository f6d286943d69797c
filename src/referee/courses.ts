// The courses that a price auction may have taken: which triggers fired, and when it is due to end.
import type { Auction, Course, Market } from './market.js';
import type { Price } from './prices.js';
import { precedes, type WatchedTrigger } from './triggers.js';

/** Past this many, the referee stops following an auction. */
const MOST_COURSES = 200;

/** A price that was checked: `none` for a book that does not cross, and `unseen` for any. */
export type Checked = Price | 'none' | 'unseen';

/** A rule to leave out, which shows whether it is the one that was broken. */
export type Waiver = 'trigger-order' | 'stale-trigger';

export interface Review {
  /** The indicative price was one of these. */
  readonly prices: readonly Checked[];
  readonly hasEnded: boolean;
  /** If it has not. */
  readonly endMs?: number;
}

export function firstCourses(
  market: Market,
  auction: Auction,
  prices: readonly Checked[],
  waiver?: Waiver,
): Course[] {
  const { startMs, endMs, minimumsMs } = auction;
  const before = { fired: [], periodsMs: 0, dueMs: startMs };
  return check(market, auction, before, prices, waiver)
    .mayFire.flatMap((trigger) => {
      const course = extended(before, trigger, startMs);
      const stretchedMs = startMs + minimumsMs[0]!;
      return stretchedMs > course.dueMs ? [course, { ...course, dueMs: stretchedMs }] : [course];
    })
    .filter((course) => mayShow(auction, course.dueMs, endMs));
}

/** The courses on which a period that is over leads to what was seen. Undefined if too many. */
export function coursesAfter(
  market: Market,
  auction: Auction,
  { prices, hasEnded, endMs }: Review,
  waiver?: Waiver,
): Course[] | undefined {
  const fitting = new Set<Course>();
  const walked = new Set<string>();

  function walk(course: Course, overMs: number): void {
    const places = course.fired.map((each) => market.triggers.indexOf(each)).sort();
    const key = `${places.join()} ${course.dueMs} ${overMs}`;
    if (walked.size > MOST_COURSES || walked.has(key)) return;
    walked.add(key);

    const { mayFire, mayPass } = check(market, auction, course, prices, waiver);
    const awaitsMinimum = endMs !== overMs && mayShow(auction, overMs, endMs);
    if (mayPass && (hasEnded || awaitsMinimum)) fitting.add(course);
    // A minimum that was raised may have lengthened the period unseen.
    const stretchedMs = auction.minimumsMs
      .slice(1)
      .map((ms) => auction.startMs + ms)
      .filter((ms) => ms > overMs && ms <= market.nowMs);
    for (const trigger of mayFire) {
      for (const fromMs of new Set([course.dueMs, overMs, ...stretchedMs])) {
        const next = extended(course, trigger, fromMs);
        if (!hasEnded && mayShow(auction, next.dueMs, endMs)) fitting.add(next);
        if (next.dueMs <= market.nowMs) walk(next, next.dueMs);
      }
    }
  }

  for (const course of auction.courses ?? []) walk(course, auction.endMs ?? course.dueMs);
  return Math.max(walked.size, fitting.size) > MOST_COURSES ? undefined : [...fitting];
}

/** The triggers that have not fired, and that the price breaches under every reading. */
export function surelyBreached(
  market: Market,
  auction: Auction,
  { fired }: Pick<Course, 'fired'>,
  price: Checked | undefined,
): WatchedTrigger[] {
  if (typeof price !== 'object') return [];
  return market.triggers.filter(
    (trigger) =>
      !fired.includes(trigger) &&
      market.standing(price, trigger, checkedSinceMs(market, auction)) === 'outside',
  );
}

export function isSurelyFresh(market: Market, auction: Auction, trigger: WatchedTrigger): boolean {
  return market.nowMs - auction.startMs <= trigger.horizonMs;
}

export function isSurelyStale({ periodsMs }: Course, trigger: WatchedTrigger): boolean {
  return periodsMs > trigger.horizonMs;
}

/** An end that is shown is the one that is due, or the minimum length where that is later. */
export function mayShow(auction: Auction, dueMs: number, endMs: number | undefined): boolean {
  if (endMs === undefined || endMs === dueMs) return true;
  return endMs > dueMs && auction.minimumsMs.includes(endMs - auction.startMs);
}

function check(
  market: Market,
  auction: Auction,
  course: Course,
  prices: readonly Checked[],
  waiver: Waiver | undefined,
): { mayFire: WatchedTrigger[]; mayPass: boolean } {
  const remaining = market.triggers.filter(
    (each) =>
      !course.fired.includes(each) && (waiver === 'stale-trigger' || !isSurelyStale(course, each)),
  );
  const sinceMs = checkedSinceMs(market, auction);
  const mayFire = new Set<WatchedTrigger>();
  let mayPass = false;
  for (const price of prices) {
    const sure = surelyBreached(market, auction, course, price).filter((each) =>
      isSurelyFresh(market, auction, each),
    );
    mayPass ||= sure.length === 0;
    if (price === 'none') continue;
    for (const trigger of remaining) {
      if (waiver !== 'trigger-order' && sure.some((each) => precedes(each, trigger))) continue;
      if (price !== 'unseen' && market.standing(price, trigger, sinceMs) === 'inside') continue;
      mayFire.add(trigger);
    }
  }
  return { mayFire: [...mayFire], mayPass };
}

/** A venue with timers looks at an auction at its very end, and one with blocks some time later. */
function checkedSinceMs({ nowMs }: Market, { endMs = nowMs }: Auction): number {
  return Math.min(endMs, nowMs);
}

function extended({ fired, periodsMs }: Course, trigger: WatchedTrigger, fromMs: number): Course {
  const { extensionMs } = trigger;
  return {
    fired: [...fired, trigger],
    periodsMs: periodsMs + extensionMs,
    dueMs: fromMs + extensionMs,
  };
}
