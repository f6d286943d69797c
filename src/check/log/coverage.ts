// How much of a market's history was judged, and whether that is enough for a verdict.
import type { Market } from '../../referee/market.js';
import { only, type Price } from '../../referee/prices.js';
import type { WatchedTrigger } from '../../referee/triggers.js';
import { duration } from '../../report/labels.js';
import { LEAST_JUDGED } from '../docket.js';
import { figure, many } from '../figures.js';
import type { LogEvent } from './reader.js';

/** Of all its prices, those of the warm-up too. */
const LEAST_WITH_WARM_UP = 0.1;
const MOST_TIME_IN_GAPS = 0.1;
const MOST_HORIZONS = 100;

const CURES = {
  'warm-up':
    'Begin the log at its opening, or a longest horizon earlier, and give every mark price.',
  history: 'Give every mark price, and leave no gap: it takes a horizon to know the bounds again.',
  order: 'Give each trade the "order" that came in, and the time at which the venue decided.',
  auction: 'Give each auction its "auction-ended" line.',
  settlement: 'Give a market that trades after its "settlement" another name.',
};
type Lack = keyof typeof CURES;

/** Prices that came one after another while some trigger's reference was unknown. */
interface Stretch {
  readonly sinceMs: number;
  low: Price;
  high: Price;
}

/** It hears only of prices that the spec holds to bounds: not the network's, nor a repeated one. */
export class Coverage {
  judged = 0;
  private readonly lacks: Partial<Record<Lack, number>> = {};
  private warmUpEndMs: number | undefined;
  private lastPrice: Price | undefined;
  private stretch: Stretch | undefined;
  private leap: string | undefined;
  private firstMs: number | undefined;
  private lastMs = 0;
  private gapsMs = 0;
  private gapLine: number | undefined;
  private isInGap = false;

  constructor(private readonly market: Market) {}

  get prices(): number {
    return Object.values(this.lacks).reduce((sum, count) => sum + count, this.judged);
  }

  get shareInGaps(): number {
    return this.gapsMs && this.gapsMs / (this.lastMs - this.firstMs!);
  }

  /** A gap runs from the line before it to the line after it, whatever time it gives itself. */
  hear({ kind, timeMs, line }: LogEvent): void {
    if (kind === 'gap') {
      if (this.firstMs === undefined || this.market.triggers.length === 0) return;
      this.isInGap = true;
      this.gapLine ??= line;
      this.warmUpEndMs = -Infinity;
      const { lastPrice: price, lastMs: sinceMs } = this;
      if (price) this.stretch ??= { sinceMs, low: price, high: price };
    } else {
      this.firstMs ??= timeMs;
      this.reach(timeMs);
    }
  }

  /** Closes any gap. */
  reach(timeMs: number): void {
    if (this.isInGap) this.gapsMs += timeMs - this.lastMs;
    this.isInGap = false;
    this.lastMs = timeMs;
  }

  get endsInGap(): boolean {
    return this.isInGap;
  }

  held(price: Price): void {
    if (this.market.triggers.length === 0) return;
    this.judged++;
    this.restart(price);
  }

  /** From here on, prices owe nothing to those before. */
  restart(price: Price | undefined): void {
    this.lastPrice = price;
    this.stretch = undefined;
  }

  missed(lack: Lack, count = 1): void {
    if (this.market.triggers.length > 0) this.lacks[lack] = (this.lacks[lack] ?? 0) + count;
  }

  /** A price that came while some trigger's reference was unknown. */
  blind(price: Price, line: number): void {
    const { nowMs, longestHorizonMs } = this.market;
    // The first mark price may come up to a horizon after the first trade.
    this.warmUpEndMs ??= this.judged > 0 ? -Infinity : nowMs + 2 * longestHorizonMs;
    this.missed(this.judged === 0 && nowMs <= this.warmUpEndMs ? 'warm-up' : 'history');
    this.follow(price, line);
  }

  /** Looks for a move that is too large to take on trust. */
  follow(price: Price, line: number): void {
    const { market } = this;
    const stretch = (this.stretch ??= { sinceMs: market.nowMs, low: price, high: price });
    this.lastPrice = price;
    if (price.value < stretch.low.value) stretch.low = price;
    else if (price.value > stretch.high.value) stretch.high = price;
    else return;
    const isLeap = (trigger: WatchedTrigger): boolean =>
      !market.reference(trigger) && isTooWide(stretch, trigger, market.nowMs);
    if (this.leap || !market.triggers.some(isLeap)) return;
    const from = price === stretch.low ? stretch.high : stretch.low;
    this.leap = `Its price went from ${from.text} to ${price.text} (line ${line}) while its bounds were unknown, which is further than they should allow. ${CURES[this.gapLine ? 'history' : 'warm-up']}`;
  }

  /** Why it is too little, with the cure. */
  shortfall(): string | undefined {
    const { judged, prices, lacks } = this;
    if (this.leap) return this.leap;
    if (this.shareInGaps > MOST_TIME_IN_GAPS) {
      const [missing, all] = [this.gapsMs, this.lastMs - this.firstMs!];
      return `Gaps hide ${duration(missing / 1000)} of its ${duration(all / 1000)}, first on line ${this.gapLine}. Export the missing lines, or check each side of a gap as a log of its own.`;
    }
    const isWarmUpLong = judged < prices * LEAST_WITH_WARM_UP;
    if (!isWarmUpLong && judged >= (prices - (lacks['warm-up'] ?? 0)) * LEAST_JUDGED) return;
    const [lack] = (Object.keys(lacks) as Lack[])
      .filter((each) => isWarmUpLong || each !== 'warm-up')
      .sort((a, b) => lacks[b]! - lacks[a]!);
    const few = judged === 0 ? 'None' : `Only ${figure(judged)}`;
    return `${few} of its ${many(prices, 'price')} could be judged. ${CURES[lack!]}`;
  }
}

/** Two prices may lie a whole range apart, and so may their references for each horizon that passes. */
function isTooWide(stretch: Stretch, trigger: WatchedTrigger, nowMs: number): boolean {
  const horizons = Math.ceil((nowMs - stretch.sinceMs) / trigger.horizonMs) || 1;
  let [low, high] = [stretch.low.value, stretch.high.value];
  for (let step = 0; step <= Math.min(horizons, MOST_HORIZONS) && low < high; step++) {
    low = trigger.range(only({ text: '', value: low })).max[1];
    high = trigger.range(only({ text: '', value: high })).min[0];
  }
  return low < high;
}
