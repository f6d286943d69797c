// Turns one market's lines into facts, and says what they leave unknown.
import { BadLine } from '../lines.js';
import { isSame, joined, only, type Price } from '../prices.js';
import { millisecondsOf } from '../../text/numbers.js';
import { Auctions } from './auctions.js';
import { marketTerms, requireRepeat, updatedTerms } from './definition.js';
import { HeldPrices, isEarlierFill, SPREAD_MS } from './holding.js';
import { LoggedMarket, type LogListener } from './logged-market.js';
import { Overruns } from './overruns.js';
import type { Definition, LogEvent } from './reader.js';
import { Silences } from './silences.js';
import { Strays } from './strays.js';
import type { Terms } from './terms.js';
import type { Timeline } from './timeline.js';

export class LogMarketReader {
  readonly market: LoggedMarket;
  readonly overruns: Overruns;
  readonly silences: Silences;
  hasTrades = false;
  /** It traded for longer than a horizon, and the log never gave it a mark price. */
  private lacksMarkPrices = false;
  private readonly strays: Strays;
  private readonly auctions: Auctions;
  private readonly held = new HeldPrices();
  private last: LogEvent | undefined;
  /** A trade waits for the next line, which may be a later fill of its order. */
  private fill: LogEvent | undefined;
  private ended: { timeMs: number; price: Price | undefined; wasProtective: boolean } | undefined;
  private settlement: LogEvent | undefined;
  private firstTradeMs = Infinity;
  /** When an auction last gave every trigger its reference. */
  private restartMs = Infinity;
  private hasMarks = false;
  /** Whether the mark price is known, or that there is none yet. */
  private knowsMark = false;

  constructor(definition: Definition, listener: LogListener, timeline: Timeline) {
    const market = (this.market = new LoggedMarket(marketTerms(definition), listener));
    this.auctions = new Auctions(market, definition.minimumAuctionMs ?? 0);
    this.silences = new Silences(market);
    this.overruns = new Overruns(market, timeline);
    this.strays = new Strays(market);
  }

  /** Why the log says too little of the market, with the cure. */
  get doubt(): string | undefined {
    return this.lacksMarkPrices
      ? 'The log has no mark price of it. Bounds rest on them, so export them too.'
      : (this.strays.doubt ?? this.overruns.doubt);
  }

  /** Why the log may be at fault, and not the venue, if the reference for this horizon looks wrong. */
  doubtAboutReference(horizonMs: number): string | undefined {
    if (this.hasMarks) return this.silences.doubt(horizonMs);
    return 'The log has given no mark price so far. If the venue had any, export them too.';
  }

  redefine(definition: Definition): void {
    requireRepeat(definition, this.market.terms, this.auctions.minimumMs);
  }

  read(event: LogEvent): void {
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
    if (fill) this.tellFill(fill, event);
    if (!this.settlement) market.listener.hearLine(event);
    if (isHalted && kind === 'mark-price' && isSame(price, market.markPrice)) {
      if (!this.held.first) this.overruns.hear(event);
      return;
    }
    if (kind === 'gap') this.breakOff();
    else if (this.held.areRefutedBy(event)) this.tellHeld();
    // A price may be the uncrossing, which is no sign that the auction goes on.
    const isSign = event.isNetworks ? !this.held.first : kind !== 'trade' && kind !== 'mark-price';
    if (isHalted && isSign) this.overruns.hear(event);
    this.turnTo(event);
    if (this.settlement) this.readAfter(this.settlement, event);
    else if (kind === 'trade') this.readTrade(event);
    else if (kind === 'mark-price' && isHalted) this.held.add(event);
    else if (kind === 'mark-price') this.tellMark(event);
    else this.readChange(event);
  }

  finish(): void {
    const { market } = this;
    if (this.fill) this.tellFill(this.fill);
    this.breakOff();
    this.strays.finish();
    if (market.auction?.cause === 'price') {
      market.cannotTell('how price auctions ended that outlast the log', this.auctions.startLine);
    }
    this.overruns.finish();
  }

  private turnTo({ kind, timeMs, line }: LogEvent): void {
    const { market } = this;
    market.listener.place.line = line;
    market.nowMs = timeMs;
    // An auction's price is the reference for one horizon. After that, it takes mark prices.
    if (!this.hasMarks && kind !== 'mark-price' && this.spansHorizon(this.restartMs)) {
      market.tell({ kind: 'gap' });
    }
  }

  private spansHorizon(sinceMs: number): boolean {
    const { terms, nowMs } = this.market;
    return terms.triggers.some(({ horizon }) => nowMs - sinceMs >= millisecondsOf(horizon));
  }

  private readTrade(trade: LogEvent): void {
    const { ended, market } = this;
    const { timeMs, price } = trade;
    if (trade.isNetworks) {
      market.cannotTell("the network's trades, which are exempt");
      // A log does not say which of a closeout's trades a venue takes for its last, so any may be.
      const { low, high } = market.networkTrades.map(only).reduce(joined, only(price!));
      market.networkTrades = [low, high];
      return;
    }
    this.hasTrades = true;
    const { auction, lastTrade } = market;
    const isUncrossing = ended && timeMs - ended.timeMs < SPREAD_MS && isSame(price, ended.price);
    if (!auction && timeMs < this.firstTradeMs) this.firstTradeMs = timeMs;
    // The next batch may have begun before the trades of the last are logged.
    if (isUncrossing && isSame(price, lastTrade) && auction?.cause !== 'price') return;
    if (auction) this.held.add(trade);
    else this.fill = trade;
  }

  private tellFill(fill: LogEvent, next?: LogEvent): void {
    const isBeforeMarks = !this.hasMarks;
    this.fill = undefined;
    this.market.tellAt(fill.line, {
      kind: 'trade',
      price: fill.price!,
      isEarlierFill: isEarlierFill(fill, next),
      isUnnamed: fill.order === undefined,
      isBeforeMarks,
    });
    this.silences.hearTrade(fill.price!);
    this.lacksMarkPrices ||=
      isBeforeMarks && this.spansHorizon(Math.min(this.firstTradeMs, this.restartMs));
  }

  private tellMark({ timeMs, price, line }: LogEvent): void {
    const { market, ended } = this;
    this.silences.hearMark(timeMs, line);
    const isExempt = market.auction
      ? market.auction.cause !== 'price'
      : timeMs === ended?.timeMs && !ended.wasProtective;
    if (isExempt || this.knowsMark || !market.auction) market.tellMarkPrice(price!, isExempt);
    else {
      market.cannotTell('first mark prices that come in a price auction, and may be repeats');
      market.markPrice = price;
    }
    this.hasMarks = this.knowsMark = true;
    this.lacksMarkPrices = false;
  }

  /** The end that would make the held prices an uncrossing may be in what is missing. */
  private breakOff(): void {
    const { first } = this.held;
    if (!first || !this.auctions.mayEndBy(first.timeMs + SPREAD_MS)) return this.tellHeld();
    for (const event of this.held.release()) {
      const what = 'prices in an auction whose end may be the next, missing line';
      this.market.tellAt(event.line, { kind: 'unclear', what, needs: 'auction' });
      if (event.kind === 'trade' || this.knowsMark)
        this.strays.tell(event, first.timeMs + SPREAD_MS);
    }
    this.overruns.expect(undefined, first.line);
  }

  /** They were not the uncrossing. */
  private tellHeld(): void {
    const { market, auctions } = this;
    for (const event of this.held.release()) {
      const isTrade = event.kind === 'trade';
      const mayBeOver = auctions.mayEndBy(event.timeMs);
      this.turnTo(event);
      if (!isTrade && !(this.knowsMark && mayBeOver)) this.tellMark(event);
      else if (!mayBeOver) this.strays.tell(event);
      else {
        this.strays.add(event, auctions.startLine);
        this.overruns.expect(undefined, event.line);
        if (!isTrade) market.markPrice = event.price;
      }
      if (isTrade) market.lastTrade = event.price;
    }
  }

  private readChange(event: LogEvent): void {
    const { auctions, market } = this;
    const { kind, timeMs, terms, price } = event;
    if (timeMs > this.firstTradeMs + SPREAD_MS) auctions.mayBeUnseen = false;
    if (kind !== 'update') this.strays.hearTurn(event);
    if (kind === 'auction-started') auctions.start(event);
    else if (kind === 'auction-extended') auctions.extend(event);
    else if (kind === 'auction-ended') this.endAuction(event);
    else if (kind === 'update') this.update(terms!);
    else if (kind === 'gap') this.readGap();
    else {
      this.settlement = event;
      market.tell({ kind: 'settlement', price });
      market.auction = undefined;
    }
    if (!this.strays.arePending) this.overruns.expect(auctions.dueMs, event.line);
  }

  /** The one thing that the spec forbids after a settlement is a price auction. */
  private readAfter(settlement: LogEvent, { kind, cause, timeMs, isNetworks }: LogEvent): void {
    if (kind === 'auction-started' && cause === 'price') {
      return this.market.tell({
        kind: 'settlement',
        price: settlement.price,
        wasHaltedAfter: true,
      });
    }
    const tradesOn = kind === 'trade' && !isNetworks && timeMs > settlement.timeMs + SPREAD_MS;
    const needs = tradesOn ? 'settlement' : undefined;
    this.market.tell({ kind: 'unclear', what: 'events after a settlement', needs });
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
    if (!market.lastTrade) market.tell({ kind: 'gap' });
    // A log need not repeat a mark price that is as it was.
    if (!this.knowsMark) market.unmarkedUncrossing = undefined;
    this.knowsMark ||= cause === 'opening';
    if (!mark) return;
    market.listener.place.line = mark.line;
    this.tellMark({ ...mark, timeMs });
  }

  private update(written: Terms): void {
    const { market } = this;
    const { triggers, riskModel, minimumAuctionMs } = written;
    if (minimumAuctionMs !== undefined) {
      this.auctions.minimumMs = minimumAuctionMs;
      market.auction?.minimumsMs.push(minimumAuctionMs);
      if (!triggers && !riskModel) return;
    }
    this.doubtLastTrade();
    market.tell({
      kind: 'updated',
      changes: updatedTerms(market.terms, written),
      tookDefault: false,
    });
    // The history may restart from either.
    if (!market.lastTrade || !market.markPrice) market.tell({ kind: 'gap' });
  }

  /** With no trade in the log, a mark price that has left the last uncrossing hints at some. */
  private doubtLastTrade(): void {
    const { market } = this;
    const isSure = this.firstTradeMs < Infinity || isSame(market.lastTrade, market.markPrice);
    if (!isSure) market.lastTrade = undefined;
  }

  private readGap(): void {
    const { market } = this;
    market.cannotTell('what happened in gaps');
    market.tell({ kind: 'gap' });
    market.auction = market.lastTrade = market.markPrice = undefined;
    this.knowsMark = false;
    this.firstTradeMs = Infinity;
    this.auctions.mayBeUnseen = true;
  }
}
