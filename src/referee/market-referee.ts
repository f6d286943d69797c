// Hears what happens on one market, has the rules judge it, and remembers it.
import type { RequirementName } from '../requirements/requirements.js';
import { coursesAfter, firstCourses } from './courses.js';
import { Market, type Auction, type MarketTerms } from './market.js';
import { isSame, joined, only, type Price } from './prices.js';
import { anyTradingMode, PRICE_AUCTION_RULES, type Turn } from './rules/auction-end.js';
import { HALT_RULES, hasSureCause, type Halt } from './rules/auction-start.js';
import { MARK_PRICE_RULES, markPriceChecked } from './rules/mark-prices.js';
import { TRANSACTION_RULES, transactionChecked, type Transaction } from './rules/transactions.js';
import type { Ruling, Rulings } from './rulings.js';
import { areSameTriggers, isSameModel } from './triggers.js';

export interface AuctionStart extends Pick<Auction, 'cause' | 'startMs' | 'endMs'> {
  readonly minimumMs: number;
}

export class MarketReferee {
  readonly market: Market;

  /** Until an opening auction ends, or its marks span a horizon, the market's past is unknown. */
  constructor(
    terms: MarketTerms,
    nowMs: number,
    private readonly rulings: Rulings,
  ) {
    this.market = new Market(terms, nowMs);
  }

  advance(nowMs: number): void {
    const { market } = this;
    if (nowMs === market.nowMs) return;
    if (!market.auction) market.history.forgetBefore(market.nowMs - market.longestHorizonMs);
    market.nowMs = nowMs;
    market.disputed?.clear();
  }

  /** The last fill of an order in continuous trading, where no more is known of the order. */
  trade(price: Price): void {
    const ruling = transactionChecked(this.market, price);
    if (!ruling) this.noteUnsure('trades');
    this.rule('transaction-checked', ruling);
    this.market.lastTrade = price;
  }

  /** Answers whether there was no objection. */
  transaction(transaction: Transaction): boolean {
    const { market } = this;
    const isRight = this.rulings.judge(TRANSACTION_RULES, market, transaction);
    if (transaction.fills.length > 0) market.lastTrade = transaction.fills.at(-1);
    if (transaction.wasRefused) market.justSaw = 'non-persistent-order';
    return isRight;
  }

  /** A mark price that is set to what it was may or may not be recorded again. */
  markPrice(price: Price): void {
    const { market } = this;
    const isNew = !isSame(price, market.markPrice);
    if (isNew && (market.auction || market.owedMarkPrice)) {
      this.rulings.judge(MARK_PRICE_RULES, market, price);
    } else if (isNew) {
      const ruling = markPriceChecked(market, price);
      if (!ruling) this.noteUnsure('mark prices');
      this.rule('mark-price-checked', ruling);
    }
    if (!isNew && market.auction) return;
    market.history.record(market.nowMs, price, isNew);
    market.markPrice = price;
    if (isNew) market.owedMarkPrice = undefined;
  }

  /** Without `halt`, its start was not seen or is no trigger's doing, and is not judged. */
  startAuction(start: AuctionStart, halt?: Omit<Halt, 'auction'>): void {
    const { market } = this;
    const { cause, startMs, endMs, minimumMs } = start;
    const auction: Auction = {
      ...{ cause, startMs, endMs, minimumsMs: [minimumMs] },
      ...{ courses: undefined, isProtective: cause === 'price' },
    };
    if (halt && cause === 'price') {
      if (halt.prices.includes('unseen')) {
        this.rulings.cannotJudge('the cause of price auctions whose price was not given');
      } else if (!hasSureCause(market, halt.prices)) {
        this.noteUnsure('the prices that started auctions,');
      }
      this.rulings.judge(HALT_RULES, market, { ...halt, auction });
      const courses = endMs === undefined ? [] : firstCourses(market, auction, halt.prices);
      if (courses.length > 0) auction.courses = courses;
    }
    market.auction = auction;
  }

  /** Call it when the auction ends, when its end moves, and when it is overdue. */
  review(seen: Omit<Turn, 'auction' | 'courses'>, openingMark?: Price): void {
    const { market } = this;
    const { auction } = market;
    if (!auction) return;
    const { hasEnded, endMs, uncrossing } = seen;
    if (auction.cause === 'price') {
      const isOver = auction.endMs !== undefined && market.nowMs >= auction.endMs;
      const courses = isOver && auction.courses ? coursesAfter(market, auction, seen) : undefined;
      if (isOver && !courses && auction.update !== 'sure') {
        this.rulings.cannotJudge('extensions of auctions whose triggers could not be followed');
      }
      const isRight = this.rulings.judge(PRICE_AUCTION_RULES, market, {
        ...seen,
        auction,
        courses,
      });
      if (isOver || !isRight) auction.courses = courses?.length ? courses : undefined;
    } else if (
      auction.cause === 'other' &&
      uncrossing &&
      !auction.isProtective &&
      !auction.update
    ) {
      this.rule('any-trading-mode', anyTradingMode(market, auction, uncrossing));
    }
    auction.endMs = endMs;
    if (hasEnded) this.endAuction(auction, uncrossing, openingMark);
  }

  update(changes: Partial<Pick<MarketTerms, 'riskModel' | 'triggers'>>): void {
    const { market } = this;
    const { terms: before, longestHorizonMs, auction, history, nowMs } = market;
    market.adopt(changes);
    const [was, is] = [before, market.terms].map(({ triggers }) =>
      triggers.filter(({ kind }) => kind === 'model-based'),
    );
    const resets =
      !isSameModel(before.riskModel, market.terms.riskModel) || !areSameTriggers(was!, is!);
    if (auction) {
      auction.courses = undefined;
      auction.update = resets ? 'sure' : (auction.update ?? 'unsure');
    }
    const prices = [market.markPrice, market.owedMarkPrice, ...market.lastTradedPrices].filter(
      (each) => each !== undefined,
    );
    if (resets) return market.restart('reset-on-update', prices.map(only));
    history.mayRestart(nowMs, prices.map(only));
    if (market.longestHorizonMs > longestHorizonMs) history.mayHaveForgotten(nowMs);
  }

  /** Something may have happened unseen. */
  loseTrack(): void {
    const { market } = this;
    market.history.restart(market.nowMs);
    market.owedMarkPrice = undefined;
    if (market.auction) market.auction.courses = undefined;
  }

  rule(requirement: RequirementName, ruling: Ruling): void {
    this.rulings.note(requirement, ruling, this.market);
  }

  private endAuction(auction: Auction, uncrossing?: Price, openingMark?: Price): void {
    const { market } = this;
    market.auction = undefined;
    if (uncrossing) market.lastTrade = uncrossing;
    const spans = market.lastTradedPrices.map(only);
    if (auction.cause === 'opening') {
      const opening = spans.map((span) => (openingMark ? joined(span, only(openingMark)) : span));
      market.restart('bounds-at-opening', opening);
      market.markPrice = openingMark;
    } else if (auction.isProtective) {
      market.restart(auction.update ? 'update-in-auction' : 'reset-after-auction', spans);
      const isOwed = uncrossing && !isSame(uncrossing, market.markPrice);
      market.owedMarkPrice = isOwed ? uncrossing : undefined;
    } else {
      market.history.mayRestart(market.nowMs, spans);
    }
  }

  private noteUnsure(what: string): void {
    const { market } = this;
    if (market.triggers.length === 0) return;
    const isKnown = market.triggers.every((each) => market.reference(each));
    this.rulings.cannotJudge(
      isKnown
        ? `${what} so near a bound that readings of the spec differ`
        : `${what} from before the recording spans every horizon`,
    );
  }
}
