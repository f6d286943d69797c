// The ways in which a price auction may have come to what was seen. Wrong ways are among them, such
// as firing a stale trigger: it is for the rules to strike those out.
import type { CheckedPrice, Fact, Prelude } from '../../observe/facts.js';
import { only, type Price } from '../../observe/prices.js';
import type { Candidate, Check } from './candidate.js';
import type { Model } from './model.js';
import { precedes, type WatchedTrigger } from './triggers.js';

export type AuctionFact = Fact<'auction-started' | 'auction-reviewed'>;

/** `end-instant`: a venue may take a period for over at the very instant of its end. */
export function isPeriodOver({ auction, nowMs }: Model): boolean {
  return auction?.endMs !== undefined && nowMs >= auction.endMs;
}

/** What led to a price auction, if it was seen and has met no objection already. */
export function preludeToJudge(fact: Fact<'auction-started'>, model: Model): Prelude | undefined {
  return fact.cause === 'price' && !model.wasTransactionWrong ? fact.prelude : undefined;
}

/** Whether one of the prices breaches a bound under some reading. */
export function mayBreach(prices: readonly CheckedPrice[], model: Model): boolean {
  return prices.some((price) =>
    typeof price === 'object'
      ? model.overallStanding(price) !== 'inside'
      : price === 'unseen' && model.triggers.length > 0,
  );
}

export function surelyBreaches(prices: readonly CheckedPrice[], model: Model): boolean {
  return prices.some(
    (each) => typeof each === 'object' && model.overallStanding(each) === 'outside',
  );
}

/** Undefined if the fact is no trigger's doing, or the auction cannot be followed. */
export function candidatesFor(fact: AuctionFact, model: Model): Candidate[] | undefined {
  if (fact.kind === 'auction-reviewed') {
    const { cause, endMs } = model.auction!;
    if (cause !== 'price' || !isPeriodOver(model)) return undefined;
    return model.candidates?.flatMap((each) =>
      candidatesAfter({ ...each, checks: [] }, fact, model, endMs),
    );
  }
  const { startMs, minimumMs } = fact;
  const prelude = preludeToJudge(fact, model);
  if (!prelude) return undefined;
  const before = { checks: [], fired: [], periodsMs: 0, dueMs: startMs, overMs: startMs };
  return checksOf(before, prelude.prices, model, model.nowMs).flatMap((check) => {
    if (!check.fires) return [];
    const candidate = firing(before, check, startMs);
    // `minimum-length-timing`: the first period may be stretched to the minimum.
    const dueMs = startMs + minimumMs;
    return dueMs > candidate.dueMs ? [candidate, { ...candidate, dueMs }] : [candidate];
  });
}

/** Those that follow from one more check of the indicative price. */
export function candidatesAfter(
  before: Candidate,
  fact: AuctionFact,
  model: Model,
  overMs = before.dueMs,
): Candidate[] {
  const { nowMs } = model;
  const { startMs, endMs = nowMs, minimumsMs } = model.auction!;
  // A minimum that was raised may have lengthened the period unseen.
  const raisedMs = minimumsMs.slice(1).map((ms) => startMs + ms);
  const fromsMs = new Set([
    before.dueMs,
    overMs,
    ...raisedMs.filter((ms) => ms > overMs && ms <= nowMs),
  ]);
  const { prices = [], uncrossing = undefined } = 'prices' in fact ? fact : {};
  // A venue with timers looks at an auction at its very end, and one with blocks some time later.
  return checksOf(before, prices, model, Math.min(endMs, nowMs)).flatMap((check): Candidate[] => {
    if (!check.fires) {
      // The price that ends an auction is the one at which it really uncrosses.
      if (uncrossing && check.price !== uncrossing) return [];
      return [{ ...before, checks: [...before.checks, check], outcome: 'passes', overMs }];
    }
    return [...fromsMs].flatMap((fromMs) => {
      const next = firing(before, check, fromMs);
      return next.dueMs <= nowMs ? [next, { ...next, outcome: 'is-overdue' }] : [next];
    });
  });
}

/** The same for candidates that leave the auction in the same state. */
export function keyOf({ fired, dueMs }: Candidate): string {
  return `${fired
    .map(({ index }) => index)
    .sort()
    .join()} ${dueMs}`;
}

type State = Omit<Candidate, 'outcome'>;

/** For each price: that it passes, and that it fires each trigger that it may breach. */
function checksOf(
  { fired, periodsMs }: State,
  prices: readonly CheckedPrice[],
  model: Model,
  sinceMs: number,
): Check[] {
  const remaining = model.triggers.filter((each) => !fired.includes(each));
  return prices.flatMap((price) => {
    const standings = remaining.map((each) => {
      if (typeof price === 'object') return model.standing(price, each, sinceMs);
      return price === 'none' ? 'inside' : 'either';
    });
    const breached = remaining.filter((_, index) => standings[index] === 'outside');
    const due = breached.filter((each) => model.isFresh(each));
    const first = due.filter((each) => !due.some((other) => precedes(other, each)));
    const check = { price, breached, due, first, periodsMs };
    const mayFire = remaining.filter((_, index) => standings[index] !== 'inside');
    return [check, ...mayFire.map((fires) => ({ ...check, fires }))];
  });
}

function firing({ checks, fired, periodsMs }: State, check: Check, fromMs: number): Candidate {
  const { extensionMs } = check.fires!;
  return {
    checks: [...checks, check],
    outcome: 'fires',
    fired: [...fired, check.fires!],
    periodsMs: periodsMs + extensionMs,
    dueMs: fromMs + extensionMs,
    overMs: fromMs,
  };
}

/** Whether the price came before the auction can have ended, however it began. */
export function surelyRunsAt(
  { mayHaveEndedByMs }: Fact<'price-in-auction'>,
  { beginnings }: Model,
): boolean {
  if (mayHaveEndedByMs === undefined) return true;
  return beginnings.length > 0 && beginnings.every(({ dueMs }) => dueMs > mayHaveEndedByMs);
}

/** Whether an auction that is ending may have traded nothing. No price could then follow that is outside the new bounds. */
export function mayNotHaveUncrossed(ending: Fact<'auction-reviewed'>, model: Model): boolean {
  const { uncrossing, firstPricesAfter = [] } = ending;
  const { lastTradedPrices: lasts } = model.market;
  const isOutsideAfter = (last: Price): boolean =>
    firstPricesAfter.some((price) =>
      model.triggers.some((each) => each.standing(price, only(last)) === 'outside'),
    );
  return !uncrossing && !(lasts.length > 0 && lasts.every(isOutsideAfter));
}

/** The triggers that must have fired, since the price at which the auction is ending breaches them. */
export function breachedAtTheEnd(ending: Fact<'auction-reviewed'>, model: Model): WatchedTrigger[] {
  if (model.updateInAuction || mayNotHaveUncrossed(ending, model)) return [];
  const prices = ending.firstPricesAfter ?? [ending.uncrossing!];
  const { startMs } = model.auction!;
  return model.triggers.filter(
    (each) =>
      model.isFresh(each) &&
      prices.every((price) => model.standing(price, each, startMs) === 'outside'),
  );
}
