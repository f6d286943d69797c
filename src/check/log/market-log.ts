// Tells a market's referee what the lines of a log mean, and keeps from it what they leave unknown.
import type { Objection } from '../../referee/findings.js';
import { MarketReferee } from '../../referee/market-referee.js';
import type { Auction, Market } from '../../referee/market.js';
import { isSurelyFresh } from '../../referee/courses.js';
import { isSame, joined, millisecondsOf, only, type Price } from '../../referee/prices.js';
import type { RequirementName } from '../../requirements/requirements.js';
import type { Docket, MarketRecord } from '../docket.js';
import { BadLine } from '../lines.js';
import { Picture } from '../picture.js';
import { Auctions } from './auctions.js';
import { Coverage } from './coverage.js';
import { marketTerms, requireRepeat, updatedTerms } from './definition.js';
import { HeldPrices, isEarlierFill, SPREAD_MS } from './holding.js';
import { Overruns } from './overruns.js';
import type { Definition, LogEvent } from './reader.js';
import { Settlement } from './settlement.js';
import { Silences } from './silences.js';
import { Strays } from './strays.js';
import type { Terms } from './terms.js';
import type { Timeline } from './timeline.js';

export class MarketLog {
  readonly market: Market;
  readonly picture: Picture;
  readonly overruns: Overruns;
  readonly objectedUnder = new Set<RequirementName>();
  hasTrades = false;
  /** It traded for longer than a horizon, and the log never gave it a mark price. */
  private lacksMarkPrices = false;
  /** A trade outside the bounds may have been harmless, and only `order` could tell. */
  private unnamedLine: number | undefined;
  private readonly coverage: Coverage;
  private readonly strays: Strays;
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
  /** New ones, in the running auction that no trigger started. */
  private marksInAuction = 0;
  /** Whether the referee knows the mark price, or that there is none yet. */
  private knowsMark = false;

  constructor(
    definition: Definition,
    private readonly docket: Docket,
    private readonly timeline: Timeline,
    isSketched: boolean,
  ) {
    this.referee = new MarketReferee(marketTerms(definition), -Infinity, docket);
    this.market = this.referee.market;
    this.auctions = new Auctions(this.referee, docket, definition.minimumAuctionMs ?? 0);
    this.silences = new Silences(this.market);
    this.picture = new Picture(this.market, isSketched);
    this.coverage = new Coverage(this.market);
    this.overruns = new Overruns(this.market, timeline, docket);
    this.strays = new Strays(this.market, docket);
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
    if (fill) this.judgeFill(fill, event);
    if (!this.settlement) this.coverage.hear(event);
    if (isHalted && kind === 'mark-price' && isSame(price, market.markPrice)) {
      if (!this.held.first) this.overruns.hear(event);
      return;
    }
    if (kind === 'gap') this.breakOff();
    else if (this.held.areRefutedBy(event)) this.judgeHeld();
    // A price may be the uncrossing, which is no sign that the auction goes on.
    if (
      isHalted &&
      (event.isNetworks ? !this.held.first : kind !== 'trade' && kind !== 'mark-price')
    ) {
      this.overruns.hear(event);
    }
    this.turnTo(event);
    if (this.settlement) this.settlement.hear(event);
    else if (kind === 'trade') this.hearTrade(event);
    else if (kind === 'mark-price') this.hearMark(event);
    else this.hearChange(event);
  }

  finish(logHasTrades: boolean): MarketRecord {
    const { market, docket, coverage, timeline } = this;
    if (this.fill) this.judgeFill(this.fill);
    this.breakOff();
    if (market.auction?.cause === 'price') {
      docket.cannotJudge('how price auctions ended that outlast the log', this.auctions.startLine);
    }
    // With no trades to show it, mark prices are the only sign that an auction's end was lost.
    if (market.auction && !logHasTrades) coverage.missed('auction', this.marksInAuction);
    if (coverage.endsInGap) {
      coverage.reach(Math.max(market.nowMs, timeline.hasSeparateRuns ? 0 : timeline.latestMs));
    }
    this.overruns.finish();
    this.settlement?.finish();
    this.picture.followAuctions(true);
    const { prices, judged, shareInGaps } = coverage;
    return {
      ...{ market: market.terms.market, prices, judged, shareInGaps },
      objectedUnder: [...this.objectedUnder],
      shortfall: market.triggers.length > 0 || prices > 0 ? this.shortfall() : undefined,
    };
  }

  private shortfall(): string | undefined {
    if (this.lacksMarkPrices) {
      return 'The log has no mark price of it. Bounds rest on them, so export them too.';
    }
    if (this.unnamedLine) {
      return `The trade on line ${this.unnamedLine} is outside the bounds, which is allowed only if its order went on to trade inside them. Give each trade its "order".`;
    }
    return this.strays.doubt ?? this.overruns.doubt ?? this.coverage.shortfall();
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
    if (trade.isNetworks) return this.hearNetworkTrade(price!);
    this.hasTrades = true;
    this.picture.trade(timeMs, price!.value);
    const { auction, lastTrade } = this.market;
    const isUncrossing = ended && timeMs - ended.timeMs < SPREAD_MS && isSame(price, ended.price);
    if (!auction && timeMs < this.firstTradeMs) this.firstTradeMs = timeMs;
    // The next batch may have begun before the trades of the last are logged.
    if (isUncrossing && isSame(price, lastTrade) && auction?.cause !== 'price') return;
    if (auction) this.held.add(trade);
    else this.fill = trade;
  }

  /** A log does not say which of a closeout's trades a venue takes for its last, so any may be. */
  private hearNetworkTrade(price: Price): void {
    const { market } = this;
    this.docket.cannotJudge("the network's trades, which are exempt");
    const { low, high } = market.networkTrades.map(only).reduce(joined, only(price));
    market.networkTrades = [low, high];
  }

  private judgeFill(fill: LogEvent, next?: LogEvent): void {
    const { market, docket } = this;
    const price = fill.price!;
    const isEarlier = isEarlierFill(fill, next);
    this.fill = undefined;
    docket.line = fill.line;
    if (isEarlier === true) return;
    if (isEarlier && market.overallStanding(price) === 'outside') {
      if (fill.order === undefined) this.unnamedLine ??= fill.line;
      this.coverage.missed('order');
      docket.cannotJudge(
        "trades outside the bounds that may be earlier fills of the next line's order",
      );
    } else if (this.hasMarks || market.triggers.every((each) => market.reference(each))) {
      const { doubts } = docket;
      this.referee.trade(price);
      if (this.wasJudged(doubts)) this.coverage.held(price);
      else this.coverage.blind(price, fill.line);
    } else {
      docket.cannotJudge("trades from before their market's first mark price");
      this.coverage.blind(price, fill.line);
      market.lastTrade = price;
      this.lacksMarkPrices ||= this.spansHorizon(Math.min(this.firstTradeMs, this.restartMs));
    }
  }

  /** A price too near a bound to call was judged: some reading of the spec allows it. */
  private wasJudged(doubtsBefore: number): boolean {
    const { market, docket } = this;
    return (
      docket.doubts === doubtsBefore || market.triggers.every((each) => market.reference(each))
    );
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
      if (market.auction && !isSame(price, market.markPrice)) this.marksInAuction++;
      market.history.record(timeMs, price!, !isSame(price, market.markPrice));
      market.markPrice = price;
    } else if (this.knowsMark || !market.auction) {
      const { doubts } = this.docket;
      const isChecked =
        !market.auction && !market.owedMarkPrice && !isSame(price, market.markPrice);
      this.referee.markPrice(price!);
      if (isChecked && this.wasJudged(doubts)) this.coverage.held(price!);
      else if (isChecked && this.knowsMark) this.coverage.blind(price!, line);
      // The first may only repeat one from before the log.
      else if (isChecked) this.coverage.follow(price!, line);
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
    if (!first || !this.auctions.mayEndBy(first.timeMs + SPREAD_MS)) return this.judgeHeld();
    for (const { line } of this.held.release()) {
      this.docket.cannotJudge('prices in an auction whose end may be the next, missing line', line);
      this.coverage.missed('auction');
    }
    this.overruns.expect(undefined, first.line);
  }

  /** They were not the uncrossing. */
  private judgeHeld(): void {
    const { market, auctions } = this;
    for (const event of this.held.release()) {
      const isTrade = event.kind === 'trade';
      this.turnTo(event);
      if (!isTrade && !(this.knowsMark && auctions.mayEndBy(event.timeMs))) this.judgeMark(event);
      else if (!auctions.mayEndBy(event.timeMs)) this.strays.object(event);
      else {
        this.strays.add(event, auctions.startLine);
        this.coverage.missed('auction');
        this.overruns.expect(undefined, event.line);
        if (!isTrade) market.markPrice = event.price;
      }
      if (isTrade) market.lastTrade = event.price;
    }
  }

  private hearChange(event: LogEvent): void {
    const { auctions, referee, docket } = this;
    const { kind, timeMs, terms } = event;
    if (timeMs > this.firstTradeMs + SPREAD_MS) auctions.mayBeUnseen = false;
    if (kind !== 'update') this.strays.hearTurn(event);
    if (kind === 'auction-started') this.startAuction(event);
    else if (kind === 'auction-extended') auctions.extend(event);
    else if (kind === 'auction-ended') this.endAuction(event);
    else if (kind === 'update') this.update(terms!);
    else if (kind === 'gap') this.loseTrack();
    else this.settlement = new Settlement(referee, docket, this.coverage, event);
    if (!this.strays.arePending) this.overruns.expect(auctions.dueMs, event.line);
    this.picture.followAuctions();
  }

  private startAuction(event: LogEvent): void {
    const { cause, price } = event;
    const { doubts } = this.docket;
    this.auctions.start(event);
    this.marksInAuction = 0;
    if (cause === 'price' && price && this.wasJudged(doubts)) this.coverage.held(price);
  }

  /** Only an auction of another kind has its uncrossing held to the bounds as they stood. */
  private countUncrossing({ price, line }: LogEvent): void {
    const { market, coverage } = this;
    const isChecked = (auction: Auction): boolean =>
      auction.cause === 'other' && !auction.isProtective && !auction.update;
    const { auction } = market;
    const fresh = market.triggers.filter(
      (each) => auction && isChecked(auction) && isSurelyFresh(market, auction, each),
    );
    if (fresh.length === 0) coverage.restart(price);
    else if (price && fresh.every((each) => market.reference(each))) coverage.held(price);
    else if (price) coverage.blind(price, line);
  }

  private endAuction(event: LogEvent): void {
    const { market } = this;
    const { timeMs, price } = event;
    const mark = this.held.release().find(({ kind }) => kind === 'mark-price');
    this.doubtLastTrade();
    this.countUncrossing(event);
    const { cause, isProtective, startMs } = this.auctions.end(event);
    this.silences.hearAuctionEnd(startMs, event.line);
    this.ended = { timeMs, price, wasProtective: isProtective };
    if (isProtective || cause === 'opening') this.restartMs = timeMs;
    if (price) this.picture.trade(timeMs, price.value);
    if (!market.lastTrade) this.referee.loseTrack();
    // A log need not repeat a mark price that is as it was.
    if (!this.knowsMark) market.owedMarkPrice = undefined;
    this.knowsMark ||= cause === 'opening';
    if (!mark) return;
    this.docket.line = mark.line;
    this.judgeMark({ ...mark, timeMs });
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
