// Which trigger fires, how long a price auction lasts, and how it ends.
import type { Fact } from '../../observe/facts.js';
import { mayShow } from '../../observe/market.js';
import { moment, lengthOf } from '../../text/durations.js';
import { breach, firstSeen, leftCrossed, notCalledFor, notExtended } from '../complaints.js';
import { reckoning, whatItDid, wrongLength } from '../complaints.js';
import {
  breachedAtTheEnd,
  isPeriodOver,
  preludeToJudge,
  surelyBreaches,
  surelyRunsAt,
} from '../model/auction.js';
import type { Candidate, Check } from '../model/candidate.js';
import type { Model } from '../model/model.js';
import { survives } from '../model/shown-bounds.js';
import { precedes } from '../model/triggers.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, unsure, untested, type Ruling } from '../ruling.js';

type Review = Fact<'auction-reviewed'>;

export const auctions = {
  // Triggers are checked by rising horizon and then falling probability, and the first breached fires.
  'trigger-order': {
    section: 'View from the price monitoring engine side, and 020',
    allows: ['model-free-order'],
    onEachCandidate: {
      'auction-started'({ checks: [check] }, fact, model) {
        if (!isOutOfOrder(check!)) return heldIf(fact.endMs !== undefined && showsOrder(check!));
        return broken(() =>
          wrongLength(model, fact, check!, ", which is a later trigger's extension"),
        );
      },
      'auction-reviewed'({ checks }, fact, model) {
        const wrong = checks.find(isOutOfOrder);
        if (!wrong) return heldIf(!fact.hasEnded && showsOrder(checks[0]!));
        return broken(() => notExtended(model, fact, checks[0]!));
      },
    },
  },

  // A price auction starts at once, and runs for the extension of the trigger that fired. Nothing
  // trades in it, and its end does not move until it is reached.
  'auction-length': {
    section: 'View from the price monitoring engine side, and 006',
    allows: ['end-instant', 'minimum-length-timing'],
    onEachCandidate: {
      'auction-started'(candidate, fact, model) {
        if (fact.endMs === undefined) return untested;
        if (showsItsEnd(candidate, fact)) return heldIf(fact.startMs === model.nowMs);
        // A shorter one is for the rule on the minimum length.
        if (candidate.periodsMs < fact.minimumMs) return untested;
        return broken(() => wrongLength(model, fact, candidate.checks[0]!));
      },
    },
    on: {
      'auction-started'(fact, model) {
        const earlyMs = model.nowMs - fact.startMs;
        if (earlyMs === 0 || !preludeToJudge(fact, model)) return untested;
        const when = `${lengthOf(Math.abs(earlyMs))} ${earlyMs > 0 ? 'before' : 'after'}`;
        return broken(() => ({ message: `A price auction is said to start ${when} the breach.` }));
      },
      'auction-reviewed'(fact, model) {
        const auction = model.auction!;
        if (auction.cause !== 'price') return untested;
        if (fact.wasEndUntold) return lastsAtLeast(fact, model, 'its first period');
        if (auction.endMs === undefined) return untested;
        if (isPeriodOver(model)) return heldIf(fact.hasEnded);
        if (!fact.hasEnded && mayShow(auction, auction.endMs, fact.endMs)) return untested;
        const left = lengthOf(auction.endMs - model.nowMs);
        const message = `With ${left} of its period left, a price auction ${whatItDid(model, fact)}.`;
        return broken(() => ({ message }));
      },
      'price-in-auction'(fact, model) {
        if (fact.of !== 'trade' || !surelyRunsAt(fact, model)) return untested;
        const { text: price } = fact.price;
        return broken(() => ({
          message: `A trade was made at ${price} while a price auction ran.`,
          price,
        }));
      },
      'auction-overran': ({ dueMs, outcome, signLine, signFile, signMs }) =>
        broken(() => ({
          message:
            `A price auction was due to end by ${moment(dueMs / 1000)}, and ${outcome}. ` +
            `Line ${signLine}${signFile ? ` of ${signFile}` : ''} shows the venue running ${lengthOf(signMs - dueMs)} after it was due.`,
        })),
    },
  },

  // The whole auction lasts at least the network's minimum, and is stretched no further than that.
  'minimum-auction-length': {
    section: 'View from the price monitoring engine side',
    allows: ['minimum-length-timing'],
    onEachCandidate: {
      'auction-started'(candidate, fact, model) {
        if (candidate.periodsMs >= fact.minimumMs || showsItsEnd(candidate, fact)) return untested;
        const aside = `, under a minimum of ${lengthOf(fact.minimumMs)}`;
        return broken(() => wrongLength(model, fact, candidate.checks[0]!, aside));
      },
    },
    on: {
      'auction-reviewed'({ hasEnded }, { auction, nowMs, auctionAgeMs }) {
        const { cause, startMs, minimumsMs } = auction!;
        const [lengthMs, minimumMs] = [nowMs - startMs, Math.min(...minimumsMs)];
        if (cause !== 'price' || !hasEnded || minimumMs === 0) return untested;
        const message = `A price auction ended after ${lengthOf(lengthMs)}, and the minimum is ${lengthOf(minimumMs)}.`;
        return auctionAgeMs >= minimumMs ? held : broken(() => ({ message }));
      },
    },
  },

  // A trigger is ignored once the auction's periods add up to more than its horizon.
  'stale-trigger': {
    section: 'Acceptance Criteria, 009',
    allows: ['auction-age'],
    onEachCandidate: {
      'auction-reviewed'({ checks }, fact, model) {
        const wrong = checks.find(({ fires, periodsMs }) => fires && periodsMs > fires.horizonMs);
        const { breached, periodsMs } = checks[0]!;
        if (!wrong) return heldIf(breached.some(({ horizonMs }) => periodsMs > horizonMs));
        return broken(() => ({
          message:
            `A price auction ${whatItDid(model, fact)}, by a trigger with a horizon of ` +
            `${lengthOf(wrong.fires!.horizonMs)}. Its periods already added up to ${lengthOf(wrong.periodsMs)}.`,
          trigger: wrong.fires!.terms,
          price: firstSeen(fact.prices)?.text,
        }));
      },
    },
  },

  // When a period is over, an indicative price outside the bounds of a trigger that has not fired
  // adds that trigger's extension. Orders placed in the auction make that price: it is one at which
  // the book could uncross, and the one at which it does.
  'auction-extension': {
    section: 'View from the price monitoring engine side, and 008',
    allows: ['late-review', 'auction-age', 'end-instant', 'uncrossing-price', 'order-book'],
    onEachCandidate: {
      'auction-reviewed'(candidate, fact, model) {
        const check = candidate.checks[0]!;
        if (isAsSeen(candidate, fact, model)) return heldIf(check.due.length > 0);
        if (check.due.length > 0) return broken(() => notExtended(model, fact, check));
        if (fact.book?.isMisstated) return broken(() => notCalledFor(model, fact));
        const price = firstSeen(fact.prices);
        const wasExtended = !fact.hasEnded && fact.endMs !== model.auction!.endMs;
        if (!wasExtended || !price || !surelyBreaches([price], model)) return untested;
        const message = `A price auction ${whatItDid(model, fact)} at ${price.text}, which breaches no trigger that is left.`;
        return broken(() => ({ message, price: price.text, hasFiredAlready: true }));
      },
    },
    on: {
      'auction-reviewed'(fact, model) {
        if (model.auction!.cause !== 'price') return untested;
        if (fact.wasEndUntold) return lastsAtLeast(fact, model, 'its extensions');
        if (fact.leftCrossedAt && fact.book?.isMisstated) return broken(() => leftCrossed(fact));
        const isLost = isPeriodOver(model) && !model.candidates && model.updateInAuction !== 'sure';
        return isLost
          ? unsure('extensions of auctions whose triggers could not be followed')
          : untested;
      },
      // The bounds that are shown tell which triggers have fired.
      restarted: (fact, { auction, updateInAuction }) =>
        auction?.cause === 'price' && !updateInAuction ? survives('listing')(fact) : untested,
      'order-in-auction'({ isOnBook, price }) {
        const message = 'An order that was accepted in a price auction never reached the book.';
        return isOnBook ? untested : broken(() => ({ message, price }));
      },
    },
  },

  // When a period is over and no remaining bound is breached, the book uncrosses and trading resumes.
  'auction-end': {
    section: 'View from the price monitoring engine side, and 005',
    allows: ['end-instant', 'uncrossing-price', 'minimum-length-timing'],
    onEachCandidate: {
      'auction-reviewed'(candidate, fact, model) {
        if (isAsSeen(candidate, fact, model)) return heldIf(fact.hasEnded);
        if (candidate.checks[0]!.due.length > 0) return untested;
        return broken(() => notCalledFor(model, fact));
      },
    },
    on: {
      'auction-reviewed'(fact, { auction, updateInAuction }) {
        const { leftCrossedAt, hasEnded, endMs } = fact;
        if (auction!.cause !== 'price') return untested;
        if (leftCrossedAt) return broken(() => leftCrossed(fact));
        if (hasEnded || endMs !== auction!.endMs || updateInAuction !== 'sure') return untested;
        const message =
          'The period of a price auction is over, no trigger is left, and it goes on.';
        return broken(() => ({ message }));
      },
    },
  },

  // Price monitoring works in any trading mode, so after the opening no other auction uncrosses
  // outside the bounds: the trigger extends it.
  'any-trading-mode': {
    section: 'Summary, and `auctionExtension` in Model-based triggers',
    allows: ['holding-other-auctions', 'after-other-auctions', 'auction-age', 'other-protections'],
    on: {
      'auction-held': ({ price }, model) => heldIf(surelyBreaches([price], model)),
      'auction-reviewed'({ uncrossing }, model) {
        const { cause, isProtective, endMs = model.nowMs } = model.auction!;
        if (cause !== 'other' || !uncrossing || isProtective || model.updateInAuction)
          return untested;
        const fresh = model.triggers.filter((each) => model.isFresh(each));
        const sinceMs = Math.min(endMs, model.nowMs);
        const trigger = fresh.find(
          (each) => model.standing(uncrossing, each, sinceMs) === 'outside',
        );
        if (!trigger) return heldIf(fresh.some((each) => model.reference(each)));
        return broken(() =>
          breach(model, uncrossing, `An auction uncrossed at ${uncrossing.text}`, trigger),
        );
      },
    },
  },
} satisfies Rules;

function isOutOfOrder({ fires, first }: Check): boolean {
  return !!fires && first.some((each) => precedes(each, fires));
}

/** The order shows only where the breached triggers have different extensions. */
function showsOrder({ due }: Check): boolean {
  return due.some(({ extensionMs }) => extensionMs !== due[0]!.extensionMs);
}

function showsItsEnd({ dueMs }: Candidate, start: Fact<'auction-started'>): boolean {
  return mayShow({ startMs: start.startMs, minimumsMs: [start.minimumMs] }, dueMs, start.endMs);
}

/** Whether the venue did as the candidate has it: it showed the new end, or else no trigger was due. */
function isAsSeen(candidate: Candidate, { hasEnded, endMs }: Review, { auction }: Model): boolean {
  const { outcome, checks, dueMs, overMs } = candidate;
  if (outcome === 'is-overdue') return true;
  if (outcome === 'fires') return !hasEnded && mayShow(auction!, dueMs, endMs);
  const awaitsMinimum = endMs !== overMs && mayShow(auction!, overMs, endMs);
  return checks.at(-1)!.due.length === 0 && (hasEnded || awaitsMinimum);
}

/** With no planned end: it lasts the period that began it, and that of each trigger that its price breaches. */
function lastsAtLeast(
  fact: Review,
  model: Model,
  part: 'its first period' | 'its extensions',
): Ruling {
  const { beginnings, nowMs } = model;
  const { startMs } = model.auction!;
  const breached = breachedAtTheEnd(fact, model);
  const wholeMs = beginnings.map(({ fired, periodsMs }) =>
    breached.reduce((sum, each) => sum + (fired.includes(each) ? 0 : each.extensionMs), periodsMs),
  );
  const leastMs =
    part === 'its extensions' ? wholeMs : beginnings.map(({ periodsMs }) => periodsMs);
  if (beginnings.length === 0 || leastMs.some((ms) => model.auctionAgeMs >= ms))
    return heldIf(beginnings.length > 0 && (part === 'its first period' || breached.length > 1));
  return broken(() => ({
    message: `A price auction ended after ${lengthOf(nowMs - startMs)}, and the triggers that were breached give it at least ${lengthOf(Math.min(...wholeMs))}.`,
    price: (fact.uncrossing ?? fact.firstPricesAfter?.[0])?.text,
    ...(part === 'its extensions' && breached[0] && reckoning(model, breached.at(-1)!)),
  }));
}
