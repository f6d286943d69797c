// Merges one market's trades, mark prices and halts by time, and tells them as facts.
import type { OwnMarket } from '../../protocol/own-market.js';
import { SPREAD_MS } from '../log/holding.js';
import { LoggedMarket, type LogListener } from '../log/logged-market.js';
import { Silences } from '../log/silences.js';
import { isSame, priceOf, type Price } from '../prices.js';
import { NO_MODEL } from '../terms.js';
import type { Halt } from './halts.js';
import type { TableName } from './source.js';
import type { Tape, TapePoint } from './tapes.js';

export interface History {
  readonly trades?: Tape;
  readonly marks?: Tape;
  readonly halts: readonly Halt[];
  readonly files: Readonly<Partial<Record<TableName, string>>>;
  /** The coarsest of the tables', and that of the halts. */
  readonly precisionMs: number;
  readonly haltPrecisionMs: number;
  /** With this, the mark price is the last trade, at most so much later. */
  readonly markLagMs?: number;
  /** A row that shows the venue running between the two times. */
  signBetween(fromMs: number, untilMs: number): { line: number; timeMs: number } | undefined;
}

/** A venue ends an auction in its first block after the time, and a list may give either. */
export const LATE_BLOCK_MS = 30_000;
const LONGEST_UNEXPLAINED_MS = 3_600_000;

export class TableMarketReader {
  readonly market: LoggedMarket;
  readonly silences: Silences;
  /** Why the tables say too little of the market, with the cure. */
  doubt: string | undefined;
  /** A row this near a halt's start or end may lie on either side of it. */
  private readonly slackMs: number;
  private readonly halts: readonly Halt[];
  private nextHalt = 0;
  private running: Halt | undefined;
  /** The mark price that follows from it is not charged too. */
  private tradeInHalt: Price | undefined;
  private endedMs = -Infinity;
  private trade: TapePoint | void = undefined;
  private mark: TapePoint | void = undefined;

  constructor(
    private readonly own: OwnMarket,
    private readonly history: History,
    listener: LogListener,
  ) {
    const { name: market, product, tick, decimals, triggers, riskModel = NO_MODEL } = own;
    const { precisionMs, haltPrecisionMs, markLagMs, trades, marks, halts } = history;
    this.market = new LoggedMarket(
      { market, product, tick, decimals, triggers, riskModel },
      listener,
    );
    // One table may cut its times short, and another round them.
    const stampsMs = 1.5 * precisionMs;
    this.market.doubt = { lengthMs: haltPrecisionMs - 1, ageMs: stampsMs + (markLagMs ?? 0) };
    this.slackMs = Math.max(stampsMs, SPREAD_MS);
    this.silences = new Silences(this.market, { mayHideAuctions: false });
    // A list of halts often covers more time than the prices do.
    const firstMs = Math.min(trades?.firstMs ?? Infinity, marks?.firstMs ?? Infinity);
    const lastMs = Math.max(trades?.lastMs ?? -Infinity, marks?.lastMs ?? -Infinity);
    const inTime = halts.filter(({ endMs }) => endMs >= firstMs - this.slackMs);
    const after = inTime.findIndex(({ startMs }) => startMs > lastMs);
    this.halts = after < 0 ? inTime : inTime.slice(0, after + 1);
    if (trades && !marks && markLagMs === undefined)
      this.doubt = 'The mark prices have no row of it. Bounds rest on them, so export them too.';
  }

  read(): void {
    const [trades, marks] = [this.history.trades?.oldestFirst(), this.history.marks?.oldestFirst()];
    [this.trade, this.mark] = [trades?.next().value, marks?.next().value];
    for (let { trade, mark } = this; trade || mark; { trade, mark } = this) {
      this.passHalts(Math.min(trade?.timeMs ?? Infinity, mark?.timeMs ?? Infinity));
      // A mark price that may be of the instant at which a halt ended is part of every later reference.
      const isMarkFirst = mark && mark.timeMs <= this.endedMs + this.market.doubt.ageMs;
      const isTrade = !!trade && (!mark || (trade.timeMs <= mark.timeMs && !isMarkFirst));
      const point = (isTrade ? trade : mark)!;
      if (isTrade) this.trade = trades!.next().value;
      else this.mark = marks!.next().value;
      this.readPoint(point, isTrade);
    }
    this.passHalts(Infinity);
  }

  private readPoint({ line, timeMs, price: text, isNetworks }: TapePoint, isTrade: boolean): void {
    const { market, running } = this;
    const price = priceOf(text);
    this.turnTo(isTrade ? 'trades' : 'marks', line, Math.max(timeMs, market.nowMs));
    const isRepeat = !isTrade && isSame(price, market.markPrice);
    const coming = this.halts[this.nextHalt];
    if (isNetworks) {
      market.cannotTell("the network's trades, which are exempt");
      market.networkTrades = [price];
    } else if (running) {
      if (!isRepeat) this.readInHalt(running, price, isTrade);
    } else if (coming && timeMs >= coming.endMs - this.slackMs) {
      market.cannotTell('prices that may lie on either side of a short halt');
    } else if (isTrade) {
      this.readTrade(price, timeMs, line);
    } else if (!isRepeat || timeMs > this.endedMs + this.slackMs) {
      this.silences.hearMark(timeMs, line);
      market.tellMarkPrice(price);
    }
  }

  private readTrade(price: Price, timeMs: number, line: number): void {
    const { market, silences } = this;
    // A tape does not name the order that came in, and only an order's last fill must be inside.
    const isEarlierFill = !!this.trade && this.trade.timeMs === timeMs && 'maybe';
    market.tell({ kind: 'trade', price, isEarlierFill });
    if (this.history.markLagMs === undefined) return silences.hearTrade(price);
    silences.hearMark(timeMs, line);
    market.tellMarkPrice(price, true);
  }

  private readInHalt({ cause, endMs, line }: Halt, price: Price, isTrade: boolean): void {
    const { market } = this;
    if (endMs === Infinity) {
      market.tell({
        kind: 'unclear',
        what: 'prices after the start of a halt that has no end',
        price,
      });
      this.doubt ??= `Its prices go on after the halt on line ${line} of ${this.history.files.auctions}, which has no end. Give that.`;
    } else if (cause !== 'price') {
      if (isTrade)
        market.tell({ kind: 'unclear', what: 'trades in a halt of another kind', price });
      else market.tellMarkPrice(price, true);
    } else if (isTrade || (market.markPrice && !isSame(price, this.tradeInHalt))) {
      if (isTrade) this.tradeInHalt = price;
      market.tell({
        kind: 'price-in-auction',
        of: isTrade ? 'trade' : 'mark-price',
        price,
        timeMs: market.nowMs,
      });
    }
    if (isTrade) market.lastTrade = price;
    else market.markPrice = price;
  }

  private passHalts(timeMs: number): void {
    for (;;) {
      const { running, slackMs } = this;
      const coming = this.halts[this.nextHalt];
      if (running && running.endMs < Infinity && timeMs >= running.endMs - slackMs)
        this.end(running);
      else if (!running && coming && timeMs > coming.startMs + slackMs) this.start(coming);
      else return;
    }
  }

  private start(halt: Halt): void {
    const { market, own } = this;
    const { cause, startMs, line } = halt;
    const { nowMs } = market;
    this.running = halt;
    this.tradeInHalt = undefined;
    this.nextHalt++;
    this.turnTo('auctions', line, startMs);
    const minimumMs = own.minimumAuctionMs ?? 0;
    market.tell({
      kind: 'auction-started',
      cause,
      startMs,
      endMs: undefined,
      minimumMs,
      prelude: { prices: ['unseen'] },
    });
    market.nowMs = Math.max(nowMs, startMs);
  }

  private end(halt: Halt): void {
    const { market, history } = this;
    const { cause, startMs, endMs, line, price } = halt;
    const coming = this.halts[this.nextHalt];
    const { nowMs } = market;
    this.running = undefined;
    this.turnTo('auctions', line, endMs);
    if (cause === 'price') this.readLength(halt);

    const untilMs = Math.min(
      endMs + this.slackMs + LATE_BLOCK_MS,
      (coming?.endMs ?? Infinity) - this.slackMs,
    );
    const [trade, mark] = [this.trade, this.mark].map((first) =>
      first && first.timeMs < untilMs ? priceOf(first.price) : undefined,
    );
    const firsts = [trade, !isSame(mark, market.markPrice) && !isSame(mark, trade) && mark].filter(
      (each) => !!each,
    );
    const uncrossing = price ?? (cause === 'price' ? undefined : firsts[0]);
    // Nothing says whether a trigger took part in a halt of another kind, so its price is not held to them.
    if (cause === 'other') market.lastTrade = uncrossing ?? market.lastTrade;
    market.tell({
      kind: 'auction-reviewed',
      ...{ prices: ['unseen'], hasEnded: true, wasEndUntold: cause === 'price' },
      uncrossing: cause === 'other' ? undefined : uncrossing,
      firstPricesAfter: cause === 'price' && !price ? firsts : undefined,
    });
    this.silences.hearAuctionEnd(startMs, line);
    market.unmarkedUncrossing = undefined;
    if (!price && !trade && firsts[0]) market.lastTrade = undefined;
    // Back to back, the two rows may be one auction and its extension.
    const mayGoOn = !price && !firsts[0] && coming && coming.startMs <= endMs + this.slackMs;
    const hasMarks =
      ((history.marks ?? history.trades)?.firstMs ?? Infinity) < endMs + LATE_BLOCK_MS;
    const isPriceUnknown = cause !== 'price' && !market.lastTrade;
    if (
      mayGoOn ||
      !hasMarks ||
      isPriceUnknown ||
      (history.markLagMs === undefined && !history.marks)
    )
      market.tell({ kind: 'gap' });
    market.nowMs = this.endedMs = Math.max(nowMs, endMs);
  }

  /** No auction can last longer than every trigger's extension, on top of the minimum. */
  private readLength({ startMs, endMs, line, hasReason }: Halt): void {
    const { triggers, minimumAuctionMs = 0 } = this.own;
    const dueMs = triggers.reduce(
      (ms, { extension }) => ms + 1000 * +extension,
      startMs + minimumAuctionMs,
    );
    const leewayMs = LATE_BLOCK_MS + this.slackMs;
    const sign = hasReason && this.history.signBetween(dueMs + leewayMs, endMs - leewayMs);
    if (sign) {
      const outcome = 'went on';
      this.market.tell({
        kind: 'auction-overran',
        dueMs,
        outcome,
        timeMs: endMs,
        signMs: sign.timeMs,
        signLine: sign.line,
        signFile: this.history.files.trades,
      });
    } else if (endMs > dueMs + LONGEST_UNEXPLAINED_MS) {
      this.doubt ??= `The halt on line ${line} of ${this.history.files.auctions} outlasts all of its triggers by over an hour. Give it a reason, or give the trades of all markets.`;
    }
  }

  private turnTo(table: TableName, line: number, timeMs: number): void {
    const { market } = this;
    market.listener.place.file = this.history.files[table];
    market.listener.place.line = line;
    market.nowMs = timeMs;
  }
}
