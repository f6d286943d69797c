// How much of a market's history was judged, and whether that is enough for a verdict.
import type { MarketFact } from '../observe/facts.js';
import type { LogEvent } from '../observe/log/reader.js';
import { only, type Price } from '../observe/prices.js';
import type { Model } from '../referee/model/model.js';
import type { WatchedTrigger } from '../referee/model/triggers.js';
import { duration } from '../text/durations.js';
import { figure, many } from '../text/wording.js';
import { LEAST_JUDGED } from './rulings.js';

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

/** It counts only prices that the spec holds to bounds: not the network's, nor a repeated one. */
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
  /** A trade outside the bounds may have been harmless, and only `order` could tell. */
  private unnamedLine: number | undefined;
  /** New ones, in the running auction that no trigger started. */
  private marksInAuction = 0;

  constructor(private readonly model: Model) {}

  get prices(): number {
    return Object.values(this.lacks).reduce((sum, count) => sum + count, this.judged);
  }

  get shareInGaps(): number {
    return this.gapsMs && this.gapsMs / (this.lastMs - this.firstMs!);
  }

  /** A gap runs from the line before it to the line after it, whatever time it gives itself. */
  hearLine({ kind, timeMs, line }: LogEvent): void {
    if (kind === 'gap') {
      if (this.firstMs === undefined || this.model.triggers.length === 0) return;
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

  /** Once the referee has ruled on it. A price too near a bound to call counts as judged. */
  hear(fact: MarketFact, line: number, wasInDoubt: boolean): void {
    const { model } = this;
    const { auction, markPrice, unmarkedUncrossing } = model.market;
    const wasJudged = !wasInDoubt || model.knowsBounds;
    if (fact.kind === 'trade' && fact.isEarlierFill !== true) {
      if (wasInDoubt && model.overallStanding(fact.price) === 'outside') {
        if (fact.isUnnamed) this.unnamedLine ??= line;
        this.missed('order');
      } else if (wasJudged) this.held(fact.price);
      else this.blind(fact.price, line);
    } else if (fact.kind === 'mark-price' && fact.isNew) {
      if (auction && fact.isExempt) this.marksInAuction++;
      if (auction || fact.isExempt || unmarkedUncrossing) return;
      if (wasJudged) this.held(fact.price);
      else if (markPrice) this.blind(fact.price, line);
      // The first may only repeat one from before the log.
      else this.follow(fact.price, line);
    } else if (fact.kind === 'auction-started') {
      const [price] = fact.prelude?.prices ?? [];
      this.marksInAuction = 0;
      if (fact.cause === 'price' && typeof price === 'object' && wasJudged) this.held(price);
    } else if (fact.kind === 'unclear' && fact.needs) this.missed(fact.needs);
  }

  /** Before the referee rules on it. Only another kind of auction has its uncrossing held to the bounds. */
  hearEnd(uncrossing: Price | undefined, line: number): void {
    const { model } = this;
    const { cause, isProtective } = model.auction!;
    if (cause === 'opening' && uncrossing && model.overallStanding(uncrossing) === 'outside') {
      this.leap ??= `It opens again at ${uncrossing.text} (line ${line}), beyond its bounds. A market opens once: give a new one another name.`;
    }
    const isChecked = cause === 'other' && !isProtective && !model.updateInAuction;
    const fresh = model.triggers.filter((each) => isChecked && model.isFresh(each));
    if (fresh.length === 0) this.restart(uncrossing);
    else if (uncrossing && fresh.every((each) => model.reference(each))) this.held(uncrossing);
    else if (uncrossing) this.blind(uncrossing, line);
  }

  finish(logEndMs: number): void {
    // Mark prices may be the only sign that an auction's end was lost.
    if (this.model.auction) this.missed('auction', this.marksInAuction);
    if (this.isInGap) this.reach(Math.max(this.model.nowMs, logEndMs));
  }

  /** Closes any gap. */
  private reach(timeMs: number): void {
    if (this.isInGap) this.gapsMs += timeMs - this.lastMs;
    this.isInGap = false;
    this.lastMs = timeMs;
  }

  private held(price: Price): void {
    if (this.model.triggers.length === 0) return;
    this.judged++;
    this.restart(price);
  }

  /** From here on, prices owe nothing to those before. */
  private restart(price: Price | undefined): void {
    this.lastPrice = price;
    this.stretch = undefined;
  }

  private missed(lack: Lack, count = 1): void {
    if (this.model.triggers.length > 0) this.lacks[lack] = (this.lacks[lack] ?? 0) + count;
  }

  /** A price that came while some trigger's reference was unknown. */
  private blind(price: Price, line: number): void {
    const { nowMs, longestHorizonMs } = this.model;
    // The first mark price may come up to a horizon after the first trade.
    this.warmUpEndMs ??= this.judged > 0 ? -Infinity : nowMs + 2 * longestHorizonMs;
    this.missed(this.judged === 0 && nowMs <= this.warmUpEndMs ? 'warm-up' : 'history');
    this.follow(price, line);
  }

  /** Looks for a move that is too large to take on trust. */
  private follow(price: Price, line: number): void {
    const { model } = this;
    const stretch = (this.stretch ??= { sinceMs: model.nowMs, low: price, high: price });
    this.lastPrice = price;
    if (price.value < stretch.low.value) stretch.low = price;
    else if (price.value > stretch.high.value) stretch.high = price;
    else return;
    const isLeap = (trigger: WatchedTrigger): boolean =>
      !model.reference(trigger) && isTooWide(stretch, trigger, model.nowMs);
    if (this.leap || !model.triggers.some(isLeap)) return;
    const from = price === stretch.low ? stretch.high : stretch.low;
    this.leap = `Its price went from ${from.text} to ${price.text} (line ${line}) while its bounds were unknown, which is further than they should allow. ${CURES[this.gapLine ? 'history' : 'warm-up']}`;
  }

  /** Why it is too little, with the cure. */
  shortfall(): string | undefined {
    const { judged, prices, lacks } = this;
    if (this.unnamedLine) {
      return `The trade on line ${this.unnamedLine} is outside the bounds, which is allowed only if its order went on to trade inside them. Give each trade its "order".`;
    }
    if (this.leap) return this.leap;
    if (lacks.settlement) return `It trades on when it is settled. ${CURES.settlement}`;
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
