// Reads the steps that begin in an auction.
import { millisecondsOf } from '../../text/numbers.js';
import type { BookChange, BookInAuction, CheckedPrice } from '../facts.js';
import { mayShow, type Auction, type Market } from '../market.js';
import { priceOf } from '../prices.js';
import { isOrder, isPersistent, type Book, type Order, type Orders } from './book.js';
import { indicativeIn, type Outcome } from './step.js';
import { mayUncrossAt, uncrossable, usualPrices, type Uncrossable } from './uncrossing.js';

export class AuctionReader {
  private lastChange: BookChange | undefined;
  /** The auction has taken an order that the book does not show, and that may yet trade in it. */
  private hasUnseenOrder = false;

  constructor(
    private readonly market: Market,
    private readonly orders: Orders,
  ) {}

  read(auction: Auction, outcome: Outcome): void {
    const { command, action, refusal, view, fills, marks } = outcome;
    const { market } = this;
    const { nowMs } = market;
    const endMs = outcome.auction?.endMs;
    const extendedBy = extensionIn(outcome);
    if (auction.cause !== 'price') {
      if (auction.cause === 'other' && extendedBy === 'price') this.readHold(outcome);
      auction.endMs = endMs;
      return;
    }
    this.noteChange(outcome);
    if (action?.kind === 'oracle-price' && marks.length === 0) {
      market.tell({ kind: 'candidate-dropped', price: priceOf(action.price) });
    }
    if (fills[0]) {
      market.tell({ kind: 'price-in-auction', of: 'trade', price: fills[0], timeMs: nowMs });
    } else if (command?.op === 'submit' && !refusal && view) {
      const isOnBook = view.book.some(({ order }) => order === command.order);
      this.hasUnseenOrder ||= !isOnBook;
      if (isPersistent(command) && !command.peg)
        market.tell({ kind: 'order-in-auction', price: command.price, isOnBook });
    }

    const isShared = extendedBy !== undefined && extendedBy !== 'price';
    if (isShared || endMs === undefined || auction.endMs === undefined) {
      market.tell({ kind: 'auction-obscured', endMs: isShared ? undefined : endMs });
    } else if (command?.op === 'setNetwork' && mayShow(auction, auction.endMs, endMs)) {
      auction.endMs = endMs;
    } else if (endMs !== auction.endMs || (command?.op === 'beginBlock' && nowMs > endMs && view)) {
      market.tell({ kind: 'auction-reviewed', hasEnded: false, endMs, ...this.pricesIn(outcome) });
    }
  }

  readEnd(auction: Auction, outcome: Outcome): void {
    const { command, fills, marks, view, viewBefore } = outcome;
    const uncrossing = fills.at(-1);
    auction.isProtective ||= auction.cause === 'other' && extensionIn(outcome) === 'price';
    this.noteChange(outcome);
    const { prices, book } = auction.cause === 'price' ? this.pricesIn(outcome) : { prices: [] };
    // GFA orders leave with the auction, so where nothing traded the book before tells more.
    const isSameBook = !uncrossing && command?.op === 'beginBlock' && !this.hasExpiry(viewBefore);
    const left = isSameBook ? viewBefore : outcome.auction ? undefined : view;
    const crossed = auction.cause === 'price' ? left && this.uncrossable(left.book) : undefined;
    this.market.tell({
      kind: 'auction-reviewed',
      hasEnded: true,
      uncrossing,
      openingMark: marks.at(-1),
      // A venue that catches up with the clock may have looked before an order expired.
      prices: [uncrossing ?? 'none', ...(this.hasLateExpiry(viewBefore) ? prices : [])],
      leftCrossedAt: crossed?.isInDoubt ? undefined : crossed?.span?.low,
      book,
    });
    this.lastChange = undefined;
    this.hasUnseenOrder = false;
  }

  readHold({ view }: Outcome): void {
    if (!this.market.auction!.isProtective)
      this.market.tell({ kind: 'auction-held', price: indicativeIn(view) });
  }

  /** The indicative price is the venue's word only where its own book could uncross there. */
  private pricesIn(outcome: Outcome): { prices: CheckedPrice[]; book?: BookInAuction } {
    const { view, viewBefore } = outcome;
    const isStillOn = outcome.auction?.startMs === this.market.auction!.startMs;
    // A venue with timers looks at the very end, before any order that expires later has gone.
    const isOutdated = this.hasExpiry(viewBefore) && !this.hasLateExpiry(viewBefore);
    const views = [...(isStillOn ? [view] : []), ...(isStillOn && isOutdated ? [] : [viewBefore])];
    const prices: CheckedPrice[] = [];
    let book: BookInAuction | undefined;
    for (const each of views) {
      const shown = indicativeIn(each);
      const could =
        each && this.uncrossable(each.book, each === viewBefore && this.hasExpiry(each));
      const isSound = !could || this.hasUnseenOrder || mayUncrossAt(could, shown);
      prices.push(...(isSound ? [shown] : usualPrices(could, this.market.lastTrade)));
      book ??= could && {
        lastChange: this.lastChange,
        isSelfCrossed: could.isSelfCrossed,
        orders: each.book.length,
        shown,
        isMisstated: !isSound,
      };
    }
    return { prices, book };
  }

  private uncrossable(book: Book, isInDoubt = false): Uncrossable {
    return uncrossable(book, this.orders, isInDoubt || this.hasUnseenOrder);
  }

  /** Whether an order of that view has come due by now, and not before `fromMs`. */
  private hasExpiry(view: Outcome['view'], fromMs = -Infinity): boolean {
    return !!view?.book.some(({ order }) => {
      const expiresAt = this.orders.get(order)?.expiresAt;
      const dueMs = expiresAt === undefined ? Infinity : millisecondsOf(expiresAt);
      return dueMs >= fromMs && dueMs <= this.market.nowMs;
    });
  }

  private hasLateExpiry(view: Outcome['view']): boolean {
    return this.hasExpiry(view, this.market.auction!.endMs);
  }

  private noteChange({ command, refusal, viewBefore }: Outcome): void {
    if (refusal) return;
    if (command?.op === 'cancel') this.lastChange = 'cancellation';
    else if (command?.op === 'beginBlock' && this.hasExpiry(viewBefore)) this.lastChange = 'expiry';
    else if (isOrder(command))
      this.lastChange = command.op === 'amend' ? 'amendment' : kindOf(command, viewBefore?.book);
  }
}

function kindOf({ side, price, iceberg, peg }: Order, book: Book = []): BookChange {
  if (iceberg || peg) return peg ? 'pegged' : 'iceberg';
  const sign = side === 'buy' ? 1 : -1;
  const isBehind = book.some((each) => each.side === side && sign * (+each.price - +price!) > 0);
  return isBehind ? 'order-behind-best' : 'order';
}

function extensionIn({ events, view }: Outcome): string | undefined {
  const event = events.findLast(({ kind }) => kind === 'auction-extended');
  return event && 'cause' in event ? event.cause : view?.auction?.extendedBy;
}
