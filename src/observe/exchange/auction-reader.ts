// Reads a step that began in an auction.
import { mayShow, type Auction, type Market } from '../market.js';
import { priceOf } from '../prices.js';
import { isPersistent, type Orders } from './book.js';
import { indicativeIn, type Outcome } from './step.js';

export function readAuction(market: Market, auction: Auction, outcome: Outcome): void {
  const { command, action, refusal, view, viewBefore, fills, marks } = outcome;
  const { nowMs } = market;
  const endMs = outcome.auction?.endMs;
  const extendedBy = extensionIn(outcome);
  if (auction.cause !== 'price') {
    if (auction.cause === 'other' && extendedBy === 'price') readHold(market, outcome);
    auction.endMs = endMs;
    return;
  }
  if (action?.kind === 'oracle-price' && marks.length === 0) {
    market.tell({ kind: 'candidate-dropped', price: priceOf(action.price) });
  }
  if (fills[0]) {
    market.tell({ kind: 'price-in-auction', of: 'trade', price: fills[0], timeMs: nowMs });
  } else if (
    command?.op === 'submit' &&
    !refusal &&
    isPersistent(command) &&
    !command.peg &&
    view
  ) {
    const isOnBook = view.book.some(({ order }) => order === command.order);
    market.tell({ kind: 'order-in-auction', price: command.price, isOnBook });
  }

  const isShared = extendedBy !== undefined && extendedBy !== 'price';
  if (isShared || endMs === undefined || auction.endMs === undefined) {
    market.tell({ kind: 'auction-obscured', endMs: isShared ? undefined : endMs });
  } else if (command?.op === 'setNetwork' && mayShow(auction, auction.endMs, endMs)) {
    auction.endMs = endMs;
  } else if (endMs !== auction.endMs || (command?.op === 'beginBlock' && nowMs > endMs && view)) {
    // Orders may have expired before the venue looked, or after.
    const prices = [indicativeIn(view), indicativeIn(viewBefore)];
    market.tell({ kind: 'auction-reviewed', prices, hasEnded: false, endMs });
  }
}

export function readAuctionEnd(
  market: Market,
  auction: Auction,
  outcome: Outcome,
  orders: Orders,
): void {
  const { command, fills, marks, viewBefore } = outcome;
  const uncrossing = fills.at(-1);
  const indicative = indicativeIn(viewBefore);
  const mayExpire = viewBefore?.book.some(({ order }) => orders.get(order)?.expiresAt);
  const isSameBook = command?.op === 'beginBlock' && !mayExpire;
  const isLeftCrossed = !uncrossing && isSameBook && typeof indicative === 'object';
  auction.isProtective ||= auction.cause === 'other' && extensionIn(outcome) === 'price';
  market.tell({
    kind: 'auction-reviewed',
    hasEnded: true,
    uncrossing,
    openingMark: marks.at(-1),
    prices: [uncrossing ?? 'none', ...(mayExpire ? [indicative] : [])],
    leftCrossedAt: isLeftCrossed ? indicative : undefined,
  });
}

export function readHold(market: Market, { view }: Outcome): void {
  if (!market.auction!.isProtective)
    market.tell({ kind: 'auction-held', price: indicativeIn(view) });
}

function extensionIn({ events, view }: Outcome): string | undefined {
  const event = events.findLast(({ kind }) => kind === 'auction-extended');
  return event && 'cause' in event ? event.cause : view?.auction?.extendedBy;
}
