// Tells a market's referee what the lines of a log mean, and keeps from it what they leave unknown.
import type { Objection } from '../../referee/findings.js';
import { MarketReferee } from '../../referee/market-referee.js';
import type { Market } from '../../referee/market.js';
import { isSame, millisecondsOf, type Price } from '../../referee/prices.js';
import type { Docket } from '../docket.js';
import { BadLine } from '../lines.js';
import { Picture } from '../picture.js';
import { Auctions } from './auctions.js';
import { marketTerms, requireRepeat, updatedTerms } from './definition.js';
import { HeldPrices, isEarlierFill, SPREAD_MS } from './holding.js';
import type { Definition, LogEvent } from './reader.js';
import { Settlement } from './settlement.js';
import { Silences } from './silences.js';
import type { Terms } from './terms.js';

export class MarketLog {
  readonly market: Market;
  readonly picture: Picture;
  /** It traded for longer than a horizon, and the log never gave it a mark price. */
  lacksMarkPrices = false;
  hasTrades = false;
  /** A trade outside the bounds may have been harmless, and only `order` could tell. */
  lacksOrders = false;
  private readonly referee: MarketReferee;
  private readonly auctions: Auctions;
  private readonly silences: Silences;
  private readonly held = new HeldPrices();
  private last: LogEvent | undefined;
  /** A trade waits for the next line, which may be a later fill of its order. */
  private fill: LogEvent | undefined;
  private ended: { timeMs: number; price: Price | undefined; wasProtective: boolean } | undefined;
  private settlement: Settlement | undefined;
  private firstTradeMs = Infinity;
  /** When an auction last gave every trigger its reference. */
  private restartMs = Infinity;
  private hasMarks = false;
  /** Whether the referee knows the mark price, or that there is none yet. */
  private knowsMark = false;

  constructor(
    definition: Definition,
    private readonly docket: Docket,
  ) {
    this.referee = new MarketReferee(marketTerms(definition), -Infinity, docket);
    this.market = this.referee.market;
    this.auctions = new Auctions(this.referee, docket, definition.minimumAuctionMs ?? 0);
    this.silences = new Silences(this.market);
    this.picture = new Picture(this.market);
  }

  redefine(definition: Definition): void {
    requireRepeat(definition, this.market.terms, this.auctions.minimumMs);
  }

  hear(event: LogEvent): void {
    const { last, fill, market } = this;
    const { kind, timeMs, price } = event;
    if (last && timeMs < last.timeMs) {
      const early = Number(((last.timeMs - timeMs) / 1000).toFixed(6));
      throw new BadLine(
        `the time is ${early}s before that of line ${last.line}: give each market's events in the order in which they happened`,
      );
    }
    this.last = event;
    const isHalted = market.auction?.cause === 'price';
    if (isHalted && kind === 'mark-price' && isSame(price, market.markPrice)) return;
    if (fill) this.judgeFill(fill, event);
    if (kind === 'gap') this.breakOff();
    else if (this.held.areRefutedBy(event)) this.judgeHeld();
    this.turnTo(event);
    if (this.settlement) this.settlement.hear(event);
    else if (kind === 'trade') this.hearTrade(event);
    else if (kind === 'mark-price') this.hearMark(event);
    else this.hearChange(event);
  }

  finish(): void {
    const { market, docket } = this;
    if (this.fill) this.judgeFill(this.fill);
    this.breakOff();
    if (market.auction?.cause === 'price') {
      docket.line = this.last!.line;
      docket.cannotJudge('how price auctions ended that outlast the log');
    }
    this.settlement?.finish();
    this.picture.followAuctions(true);
  }

  doubtAbout({ reference, trigger }: Objection): string | undefined {
    if (reference === undefined || !trigger) return undefined;
    if (this.hasMarks) return this.silences.doubt(millisecondsOf(trigger.horizon));
    return 'The log has given no mark price so far. If the venue had any, export them too.';
  }

  private turnTo({ kind, timeMs, line }: LogEvent): void {
    this.docket.line = line;
    this.referee.advance(timeMs);
    // An auction's price is the reference for one horizon. After that, it takes mark prices.
    if (!this.hasMarks && kind !== 'mark-price' && this.spansHorizon(this.restartMs)) {
      this.referee.loseTrack();
    }
  }

  private spansHorizon(sinceMs: number): boolean {
    const { triggers, nowMs } = this.market;
    return triggers.some(({ horizonMs }) => nowMs - sinceMs >= horizonMs);
  }

  private hearTrade(trade: LogEvent): void {
    const { ended } = this;
    const { timeMs, price } = trade;
    if (trade.isNetworks) return this.docket.cannotJudge("the network's trades, which are exempt");
    this.hasTrades = true;
    this.picture.trade(timeMs, price!.value);
    if (this.market.auction) return this.held.add(trade);
    if (timeMs < this.firstTradeMs) this.firstTradeMs = timeMs;
    const isUncrossing = ended && timeMs - ended.timeMs < SPREAD_MS && isSame(price, ended.price);
    if (!isUncrossing || !isSame(price, this.market.lastTrade)) this.fill = trade;
  }

  private judgeFill(fill: LogEvent, next?: LogEvent): void {
    const { market, docket } = this;
    const price = fill.price!;
    const isEarlier = isEarlierFill(fill, next);
    this.fill = undefined;
    docket.line = fill.line;
    if (isEarlier === true) return;
    if (isEarlier && market.overallStanding(price) === 'outside') {
      this.lacksOrders ||= fill.order === undefined;
      docket.cannotJudge(
        "trades outside the bounds that may be earlier fills of the next line's order",
      );
    } else if (this.hasMarks || market.triggers.every((each) => market.reference(each))) {
      this.referee.trade(price);
    } else {
      docket.cannotJudge("trades from before their market's first mark price");
      market.lastTrade = price;
      this.lacksMarkPrices ||= this.spansHorizon(Math.min(this.firstTradeMs, this.restartMs));
    }
  }

  private hearMark(mark: LogEvent): void {
    this.picture.mark(mark.timeMs, mark.price!.value);
    if (this.market.auction?.cause === 'price') this.held.add(mark);
    else this.judgeMark(mark);
  }

  private judgeMark({ timeMs, price, line }: LogEvent): void {
    const { market, ended } = this;
    this.silences.hearMark(timeMs, line);
    // The mark prices of an auction that no trigger started are not held to the bounds.
    const isExempt = market.auction
      ? market.auction.cause !== 'price'
      : timeMs === ended?.timeMs && !ended.wasProtective;
    if (isExempt) {
      market.history.record(timeMs, price!, !isSame(price, market.markPrice));
      market.markPrice = price;
    } else if (this.knowsMark || !market.auction) {
      this.referee.markPrice(price!);
    } else {
      this.docket.cannotJudge('first mark prices that come in a price auction, and may be repeats');
      market.markPrice = price;
    }
    this.hasMarks = this.knowsMark = true;
    this.lacksMarkPrices = false;
  }

  /** The end that would make them an uncrossing may be in what is missing. */
  private breakOff(): void {
    const { first } = this.held;
    if (first && this.auctions.mayEndBy(first.timeMs + SPREAD_MS)) this.held.release();
    else this.judgeHeld();
  }

  /** They were not the uncrossing. */
  private judgeHeld(): void {
    for (const event of this.held.release()) {
      const { text } = event.price!;
      this.turnTo(event);
      if (event.kind === 'mark-price') this.judgeMark(event);
      else if (this.market.auction!.cause === 'price') {
        const message = `A trade was made at ${text} while a price auction ran.`;
        this.referee.rule('auction-length', { message, price: text });
      } else this.docket.cannotJudge('trades in auctions that no trigger started');
      if (event.kind === 'trade') this.market.lastTrade = event.price;
    }
  }

  private hearChange(event: LogEvent): void {
    const { auctions, referee, docket } = this;
    const { kind, timeMs, price, terms } = event;
    if (timeMs > this.firstTradeMs + SPREAD_MS) auctions.mayBeUnseen = false;
    if (kind === 'auction-started') auctions.start(event);
    else if (kind === 'auction-extended') auctions.extend(event);
    else if (kind === 'auction-ended') this.endAuction(event);
    else if (kind === 'update') this.update(terms!);
    else if (kind === 'gap') this.loseTrack();
    else this.settlement = new Settlement(referee, docket, price);
    this.picture.followAuctions();
  }

  private endAuction(event: LogEvent): void {
    const { market } = this;
    const { timeMs, price } = event;
    const mark = this.held.release().find(({ kind }) => kind === 'mark-price');
    this.doubtLastTrade();
    const { cause, isProtective, startMs } = this.auctions.end(event);
    this.silences.hearAuctionEnd(startMs, event.line);
    this.ended = { timeMs, price, wasProtective: isProtective };
    if (isProtective || cause === 'opening') this.restartMs = timeMs;
    if (price) this.picture.trade(timeMs, price.value);
    if (!market.lastTrade) this.referee.loseTrack();
    // A log need not repeat a mark price that is as it was.
    if (!this.knowsMark) market.owedMarkPrice = undefined;
    this.knowsMark ||= cause === 'opening';
    if (mark) this.judgeMark({ ...mark, timeMs });
  }

  private update(changes: Terms): void {
    const { market, referee } = this;
    const { triggers, riskModel, minimumAuctionMs } = changes;
    if (minimumAuctionMs !== undefined) {
      this.auctions.minimumMs = minimumAuctionMs;
      market.auction?.minimumsMs.push(minimumAuctionMs);
      if (!triggers && !riskModel) return;
    }
    this.doubtLastTrade();
    referee.update(updatedTerms(market.terms, changes));
    // The history may restart from either.
    if (!market.lastTrade || !market.markPrice) referee.loseTrack();
  }

  /** With no trade in the log, a mark price that has left the last uncrossing hints at some. */
  private doubtLastTrade(): void {
    const { market } = this;
    const isSure = this.firstTradeMs < Infinity || isSame(market.lastTrade, market.markPrice);
    if (!isSure) market.lastTrade = undefined;
  }

  private loseTrack(): void {
    const { market } = this;
    this.docket.cannotJudge('what happened in gaps');
    this.referee.loseTrack();
    market.auction = market.lastTrade = market.markPrice = undefined;
    this.knowsMark = false;
    this.firstTradeMs = Infinity;
    this.auctions.mayBeUnseen = true;
  }
}
