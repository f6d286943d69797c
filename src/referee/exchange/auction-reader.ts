// Reads a step that began in an auction.
import { mayShow, type Checked } from '../courses.js';
import type { MarketReferee } from '../market-referee.js';
import type { Auction } from '../market.js';
import { hasSureCause } from '../rules/auction-start.js';
import { isPersistent, type Orders } from './book.js';
import { indicativeIn, type Seen } from './step.js';

export function readAuction(referee: MarketReferee, auction: Auction, seen: Seen): void {
  const { command, action, view, viewBefore, fills, marks, nowMs } = seen;
  const endMs = seen.auction?.endMs;
  const extendedBy = extensionIn(seen);
  if (auction.cause !== 'price') {
    if (auction.cause === 'other' && extendedBy === 'price') protect(referee, auction, seen);
    auction.endMs = endMs;
    return;
  }
  referee.rule('mark-price-in-auction', action?.kind === 'oracle-price' && marks.length === 0);
  if (fills[0]) {
    const message = `A trade was made at ${fills[0].text} while a price auction ran.`;
    referee.rule('auction-length', { message, price: fills[0].text });
  }

  if (command?.op === 'submit' && !seen.refusal && isPersistent(command) && !command.peg && view) {
    const isOnBook = view.book.some(({ order }) => order === command.order);
    const message = 'An order that was accepted in a price auction never reached the book.';
    if (!isOnBook) referee.rule('auction-extension', { message, price: command.price });
  }

  const isShared = extendedBy !== undefined && extendedBy !== 'price';
  if (isShared || endMs === undefined || auction.endMs === undefined) {
    auction.courses = undefined;
    auction.endMs = isShared ? undefined : endMs;
  } else if (command?.op === 'setNetwork' && mayShow(auction, auction.endMs, endMs)) {
    auction.endMs = endMs;
  } else if (endMs !== auction.endMs || (command?.op === 'beginBlock' && nowMs > endMs && view)) {
    // Orders may have expired before the venue looked, or after.
    referee.review({
      prices: [indicativeIn(view), indicativeIn(viewBefore)],
      hasEnded: false,
      endMs,
    });
  }
}

export function readAuctionEnd(
  referee: MarketReferee,
  auction: Auction,
  seen: Seen,
  orders: Orders,
): void {
  const { command, fills, marks, viewBefore } = seen;
  const uncrossing = fills.at(-1);
  const indicative = indicativeIn(viewBefore);
  const mayExpire = viewBefore?.book.some(({ order }) => orders.get(order)?.expiresAt);
  const isSameBook = command?.op === 'beginBlock' && !mayExpire;
  const isLeftCrossed = !uncrossing && isSameBook && typeof indicative === 'object';
  const prices: Checked[] = [uncrossing ?? 'none', ...(mayExpire ? [indicative] : [])];
  auction.isProtective ||= auction.cause === 'other' && extensionIn(seen) === 'price';
  const leftCrossedAt = isLeftCrossed ? indicative : undefined;
  referee.review({ prices, hasEnded: true, uncrossing, leftCrossedAt }, marks.at(-1));
}

/** A trigger has kept an auction of another kind from uncrossing. */
export function protect(referee: MarketReferee, auction: Auction, { view }: Seen): void {
  if (auction.isProtective) return;
  auction.isProtective = true;
  referee.rule('any-trading-mode', hasSureCause(referee.market, [indicativeIn(view)]));
}

function extensionIn({ events, view }: Seen): string | undefined {
  const event = events.findLast(({ kind }) => kind === 'auction-extended');
  return event && 'cause' in event ? event.cause : view?.auction?.extendedBy;
}
