// What is kept of a market for its charts, in bounded memory.
import type { MarketFact } from '../observe/facts.js';
import type { Auction } from '../observe/market.js';
import type { Price } from '../observe/prices.js';
import type { Model } from '../referee/model/model.js';
import type { Objection } from '../referee/ruling.js';
import type { HaltRecord } from './halts.js';
import type { RequirementName } from '../spec/requirements.js';
import { ThinnedHistory, type Point, type Span } from '../markets/replay/thinned-history.js';

const RECENT_PRICES = 80;
const RECENT_AUCTIONS = 50;
const MOST_RINGS = 2000;

export type Spot = Point<number>;

export interface Pause extends Span {
  readonly cause: Auction['cause'];
}

/** The stretch that led to an objection. */
export interface CloseUp {
  readonly trades: readonly Spot[];
  readonly marks: readonly Spot[];
  readonly auctions: readonly Pause[];
}

/** The latest few, with nothing allocated for each. */
class Recent {
  private readonly timesMs: number[] = [];
  private readonly prices: number[] = [];
  private next = 0;
  last: number | undefined;

  add(timeMs: number, price: number): void {
    this.timesMs[this.next] = timeMs;
    this.prices[this.next] = this.last = price;
    this.next = (this.next + 1) % RECENT_PRICES;
  }

  /** From when it has every price. */
  get sinceMs(): number {
    return this.timesMs.length < RECENT_PRICES ? -Infinity : this.timesMs[this.next]!;
  }

  spots(): Spot[] {
    const spots = this.timesMs.map((timeMs, index) => ({ timeMs, price: this.prices[index]! }));
    return [...spots.slice(this.next), ...spots.slice(0, this.next)];
  }
}

export class Picture {
  /** The whole history. It is large, so not every market has one. */
  readonly history: ThinnedHistory<number> | undefined;
  readonly objectedUnder = new Set<RequirementName>();
  /** Where the objections were. They are thinned when there are too many. */
  rings: Spot[] = [];
  readonly missedHalts: HaltRecord[] = [];
  private objections = 0;
  private ringEvery = 1;
  private readonly trades = new Recent();
  private readonly marks = new Recent();
  private readonly auctions: Pause[] = [];
  private auction: Auction | undefined;

  constructor(
    readonly model: Model,
    keepsHistory = false,
  ) {
    if (!keepsHistory) return;
    const horizonsMs = model.triggers.map(({ horizonMs }) => horizonMs);
    this.history = new ThinnedHistory(Math.min(...horizonsMs), () => validRange(model));
  }

  hear(fact: MarketFact): void {
    const { trades, marks } = this;
    if (fact.kind === 'mark-price') this.draw(marks, fact.price);
    else if (fact.kind === 'trade' || fact.kind === 'unclear') this.draw(trades, fact.price);
    else if (fact.kind === 'transaction') for (const fill of fact.fills) this.draw(trades, fill);
    else if (fact.kind === 'auction-reviewed') this.draw(trades, fact.uncrossing);
    else if (fact.kind === 'price-in-auction' && fact.timeMs === this.model.nowMs) {
      this.draw(fact.of === 'trade' ? trades : marks, fact.price);
    }
  }

  private draw(series: Recent, price: Price | undefined): void {
    if (!price) return;
    series.add(this.model.nowMs, price.value);
    this.history?.addPrice(this.model.nowMs, price.value);
  }

  /** Call it whenever an auction may have started or ended, and with `isOver` at the end. */
  followAuctions(isOver = false): void {
    const { auction, model } = this;
    if (auction === model.auction && !isOver) return;
    this.auction = model.auction;
    if (auction)
      this.addAuction({ cause: auction.cause, startMs: auction.startMs, endMs: model.nowMs });
  }

  addAuction(pause: Pause): void {
    if (this.auctions.push(pause) > RECENT_AUCTIONS) this.auctions.shift();
    if (pause.cause === 'price') this.history?.addHalt(pause);
  }

  addMissedHalt(
    { timeMs: startMs, trigger }: Objection,
    { file, line }: Pick<HaltRecord, 'file' | 'line'>,
  ): void {
    if (this.missedHalts.length < MOST_RINGS)
      this.missedHalts.push({
        status: 'missed',
        startMs,
        triggers: trigger ? [trigger] : [],
        file,
        line,
      });
  }

  ring(timeMs: number, price = this.trades.last ?? this.marks.last): void {
    if (!this.history || price === undefined || this.objections++ % this.ringEvery !== 0) return;
    if (this.rings.push({ timeMs, price }) <= MOST_RINGS) return;
    this.rings = this.rings.filter((_, index) => index % 2 === 0);
    this.ringEvery *= 2;
  }

  closeUp(untilMs: number): CloseUp {
    const sinceMs = Math.max(this.trades.sinceMs, this.marks.sinceMs);
    const isInView = ({ timeMs }: Spot): boolean => timeMs >= sinceMs && timeMs <= untilMs;
    const marks = this.marks.spots();
    const standing = marks.findLast(({ timeMs }) => timeMs < sinceMs);
    const running = this.auction ? [{ ...this.auction, endMs: untilMs }] : [];
    return {
      trades: this.trades.spots().filter(isInView),
      marks: [...(standing ? [{ ...standing, timeMs: sinceMs }] : []), ...marks.filter(isInView)],
      auctions: [...this.auctions, ...running]
        .filter(({ endMs }) => endMs >= sinceMs)
        .map(({ cause, startMs, endMs }) => ({
          cause,
          startMs: Math.max(startMs, sinceMs),
          endMs,
        })),
    };
  }
}

function validRange(model: Model): { min: number; max: number } | undefined {
  let [min, max] = [0, Infinity];
  for (const trigger of model.triggers) {
    const reference = model.reference(trigger);
    if (!reference) return undefined;
    const range = trigger.range(reference);
    [min, max] = [Math.max(min, range.min[0]), Math.min(max, range.max[1])];
  }
  return max < Infinity ? { min, max } : undefined;
}
