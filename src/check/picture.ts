// What is kept of a market for its charts, in bounded memory.
import type { Auction, Market } from '../referee/market.js';
import { Sketch } from '../tools/replay/sketch.js';

const RECENT_PRICES = 80;
const RECENT_AUCTIONS = 50;
const MOST_RINGS = 2000;

export interface Spot {
  readonly timeMs: number;
  readonly price: number;
}

export interface Pause {
  readonly cause: Auction['cause'];
  readonly startMs: number;
  readonly endMs: number;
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
  readonly sketch: Sketch<number> | undefined;
  /** Where the objections were. They are thinned when there are too many. */
  rings: Spot[] = [];
  private objections = 0;
  private ringEvery = 1;
  private readonly trades = new Recent();
  private readonly marks = new Recent();
  private readonly auctions: Pause[] = [];
  private auction: Auction | undefined;

  constructor(
    readonly market: Market,
    isSketched = false,
  ) {
    if (!isSketched) return;
    const horizonsMs = market.triggers.map(({ horizonMs }) => horizonMs);
    this.sketch = new Sketch(Math.min(...horizonsMs), () => validRange(market));
  }

  trade(timeMs: number, price: number): void {
    this.trades.add(timeMs, price);
    this.sketch?.addPrice(timeMs, price);
  }

  mark(timeMs: number, price: number): void {
    this.marks.add(timeMs, price);
    this.sketch?.addPrice(timeMs, price);
  }

  /** Call it whenever an auction may have started or ended, and with `isOver` at the end. */
  followAuctions(isOver = false): void {
    const { auction, market } = this;
    if (auction === market.auction && !isOver) return;
    this.auction = market.auction;
    if (!auction) return;
    const pause = { cause: auction.cause, startMs: auction.startMs, endMs: market.nowMs };
    if (this.auctions.push(pause) > RECENT_AUCTIONS) this.auctions.shift();
    if (auction.cause === 'price') this.sketch?.addHalt(pause);
  }

  ring(timeMs: number, price = this.trades.last ?? this.marks.last): void {
    if (!this.sketch || price === undefined || this.objections++ % this.ringEvery !== 0) return;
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

function validRange(market: Market): { min: number; max: number } | undefined {
  let [min, max] = [0, Infinity];
  for (const trigger of market.triggers) {
    const reference = market.reference(trigger);
    if (!reference) return undefined;
    const range = trigger.range(reference);
    [min, max] = [Math.max(min, range.min[0]), Math.min(max, range.max[1])];
  }
  return max < Infinity ? { min, max } : undefined;
}
