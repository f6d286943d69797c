// When an auction is extended, and when it ends.
import { coursesAfter, isSurelyFresh, isSurelyStale, mayShow, surelyBreached } from '../courses.js';
import type { Review } from '../courses.js';
import type { Auction, Course, Market } from '../market.js';
import type { Price } from '../prices.js';
import type { Complaint, Rule, Rules, Ruling } from '../rulings.js';
import { precedes, type WatchedTrigger } from '../triggers.js';
import { breach, lengthOf, noBreach } from '../wording.js';

/** An auction has ended, or its end has moved, or its period is over. */
export interface Turn extends Review {
  readonly auction: Auction;
  /** If it has ended with trades. */
  readonly uncrossing?: Price;
  /** It has ended with none, though the book crossed at this price. */
  readonly leftCrossedAt?: Price;
  /** The courses that lead here. Undefined if the referee cannot follow the auction. */
  readonly courses: readonly Course[] | undefined;
}

function updateInAuction(market: Market, turn: Turn): Ruling {
  const { auction, hasEnded, endMs } = turn;
  if (auction.update !== 'sure' || auction.endMs === undefined) return;
  const isKept = hasEnded ? market.nowMs >= auction.endMs : mayShow(auction, auction.endMs, endMs);
  if (isKept) return true;
  const due = `was due to last ${lengthOf(auction.endMs - auction.startMs)}`;
  return { message: `After an update, a price auction that ${due} ${outcomeOf(market, turn)}.` };
}

function minimumAuctionLength({ nowMs }: Market, { auction, hasEnded }: Turn): Ruling {
  const minimumMs = Math.min(...auction.minimumsMs);
  if (!hasEnded || minimumMs === 0) return;
  const lengthMs = nowMs - auction.startMs;
  const message = `A price auction ended after ${lengthOf(lengthMs)}, and the minimum is ${lengthOf(minimumMs)}.`;
  return lengthMs >= minimumMs || { message };
}

function auctionLength(market: Market, turn: Turn): Ruling {
  const { auction, hasEnded, endMs } = turn;
  if (auction.endMs === undefined) return;
  if (market.nowMs >= auction.endMs) return hasEnded;
  if (!hasEnded && mayShow(auction, auction.endMs, endMs)) return;
  const left = lengthOf(auction.endMs - market.nowMs);
  return {
    message: `With ${left} of its period left, a price auction ${outcomeOf(market, turn)}.`,
  };
}

function staleTrigger(market: Market, turn: Turn): Ruling {
  const { auction, courses } = turn;
  if (!courses) return;
  const [course] = auction.courses!;
  const stale = breached(market, turn).filter((each) => isSurelyStale(course!, each));
  if (courses.length > 0) return stale.length > 0;
  const [fitting] = coursesAfter(market, auction, turn, 'stale-trigger') ?? [];
  const fired = fitting?.fired.slice(course!.fired.length).find((t) => isSurelyStale(fitting, t));
  if (!fired) return;
  const message =
    `A price auction ${outcomeOf(market, turn)}, by a trigger with a horizon of ` +
    `${lengthOf(fired.horizonMs)}. Its periods already added up to ${lengthOf(course!.periodsMs)}.`;
  return { message, trigger: fired.terms, price: priceIn(turn)?.text };
}

function triggerOrder(market: Market, turn: Turn): Ruling {
  const { auction, courses, hasEnded } = turn;
  if (!courses || hasEnded) return;
  const live = liveAndBreached(market, turn);
  if (courses.length > 0) return new Set(live.map(({ extensionMs }) => extensionMs)).size > 1;
  const fitsAnother = coursesAfter(market, auction, turn, 'trigger-order')?.length;
  return !!fitsAnother && notExtendedBy(market, turn, live);
}

function auctionExtension(market: Market, turn: Turn): Ruling {
  const { courses } = turn;
  const live = courses ? liveAndBreached(market, turn) : [];
  if (live.length === 0) return courses?.length === 0 && extendedByNone(market, turn);
  return courses!.length > 0 || notExtendedBy(market, turn, live);
}

function auctionEnd(market: Market, turn: Turn): Ruling {
  const { auction, courses, hasEnded, endMs, leftCrossedAt } = turn;
  if (leftCrossedAt) {
    const { text } = leftCrossedAt;
    return {
      message: `An auction ended with no trade, on a book that crossed at ${text}.`,
      price: text,
    };
  }
  if (!hasEnded && endMs === auction.endMs && auction.update === 'sure') {
    return {
      message: 'The period of a price auction is over, no trigger is left, and it goes on.',
    };
  }
  if (courses?.length !== 0) return courses && hasEnded;
  const [course] = auction.courses!;
  const left = market.triggers.filter((each) => !course!.fired.includes(each));
  const price = priceIn(turn);
  const at = price ? `an indicative price of ${price.text}` : 'no indicative price';
  const happened = `A price auction ${outcomeOf(market, turn)}. No remaining trigger accounts for that, at ${at}`;
  return noBreach(market, price, happened, left);
}

export const PRICE_AUCTION_RULES: Rules<Turn> = [
  ['update-in-auction', updateInAuction],
  ['minimum-auction-length', minimumAuctionLength],
  ['auction-length', auctionLength],
  ['stale-trigger', unlessMisordered(staleTrigger)],
  ['trigger-order', triggerOrder],
  ['auction-extension', unlessMisordered(auctionExtension)],
  ['auction-end', unlessMisordered(auctionEnd)],
];

/** For an auction that no trigger has yet taken part in. */
export function anyTradingMode(market: Market, auction: Auction, uncrossing: Price): Ruling {
  const fresh = market.triggers.filter((each) => isSurelyFresh(market, auction, each));
  const trigger = surelyBreached(market, auction, { fired: [] }, uncrossing).find((each) =>
    fresh.includes(each),
  );
  if (!trigger) return fresh.some((each) => market.reference(each));
  return breach(market, uncrossing, `An auction uncrossed at ${uncrossing.text}`, trigger);
}

/** A trigger that has fired is breached, so it may have fired twice, or another in its place. */
function extendedByNone(market: Market, turn: Turn): Ruling {
  const { auction, hasEnded, endMs } = turn;
  const price = priceIn(turn);
  if (hasEnded || endMs === auction.endMs || !price || market.overallStanding(price) !== 'outside')
    return;
  const message = `A price auction ${outcomeOf(market, turn)} at ${price.text}, which breaches no trigger that is left.`;
  return { message, price: price.text, mayStemFrom: 'trigger-order' };
}

/** The minimum length hides which trigger fired first, so a wrong order shows only later. */
function unlessMisordered(rule: Rule<Turn>): Rule<Turn> {
  return (market, turn) => {
    const ruling = rule(market, turn);
    const isHidden = market.triggers.some(
      (each) => each.extensionMs <= turn.auction.minimumsMs[0]!,
    );
    return typeof ruling === 'object' && isHidden
      ? { ...ruling, mayStemFrom: 'trigger-order' }
      : ruling;
  };
}

function priceIn({ prices }: Turn): Price | undefined {
  return prices.find((each) => typeof each === 'object');
}

function breached(market: Market, turn: Turn): WatchedTrigger[] {
  return surelyBreached(market, turn.auction, turn.auction.courses![0]!, priceIn(turn));
}

function liveAndBreached(market: Market, turn: Turn): WatchedTrigger[] {
  return breached(market, turn).filter((each) => isSurelyFresh(market, turn.auction, each));
}

function notExtendedBy(market: Market, turn: Turn, live: readonly WatchedTrigger[]): Complaint {
  const first = live.find((each) => !live.some((other) => precedes(other, each)));
  const price = priceIn(turn);
  const happened = `A price auction ${outcomeOf(market, turn)}`;
  if (!first || !price) return { message: `${happened}, by a trigger that was not next in order.` };
  const due = `It was due ${lengthOf(first.extensionMs)} more at ${price.text}`;
  const complaint = breach(market, price, `${happened}. ${due}`, first);
  return { ...complaint, message: complaint.message.replace(', though ', ', since ') };
}

function outcomeOf({ nowMs }: Market, { auction, hasEnded, endMs }: Turn): string {
  if (hasEnded) return `ended after ${lengthOf(nowMs - auction.startMs)}`;
  const addedMs = endMs! - auction.endMs!;
  if (addedMs === 0) return `still runs ${lengthOf(nowMs - endMs!)} after its end`;
  return `was ${addedMs > 0 ? 'extended' : 'shortened'} by ${lengthOf(Math.abs(addedMs))}`;
}
