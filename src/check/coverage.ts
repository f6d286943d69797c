// How much of a market's history was judged, and whether that is enough for a verdict.
import type { MarketFact } from '../observe/facts.js';
import type { LogEvent } from '../observe/log/reader.js';
import { only, type Price } from '../observe/prices.js';
import type { Trigger } from '../protocol/messages.js';
import type { Model } from '../referee/model/model.js';
import type { WatchedTrigger } from '../referee/model/triggers.js';
import { duration } from '../text/durations.js';
import { figure, many } from '../text/wording.js';
import { LEAST_JUDGED, whereIn, type Place, type TriggerRecord } from './rulings.js';

/** Of all its prices: those of the warm-up too, and those that coarse times leave open. */
const LEAST_WITH_WARM_UP = 0.1;
const MOST_TIME_IN_GAPS = 0.1;
const MOST_HORIZONS = 100;

const LOG_CURES = {
  'warm-up':
    'Begin the log at its opening, or a longest horizon earlier, and give every mark price.',
  history: 'Give every mark price, and leave no gap: it takes a horizon to know the bounds again.',
  order: 'Give each trade the "order" that came in, and the time at which the venue decided.',
  auction: 'Give each auction its "auction-ended" line.',
  settlement: 'Give a market that trades after its "settlement" another name.',
  stamps: 'Export finer times, and the price at which each halt reopened.',
};
type Lack = keyof typeof LOG_CURES;
const CURES = {
  log: LOG_CURES,
  tables: {
    ...LOG_CURES,
    'warm-up': 'Begin the tables a horizon earlier.',
    order: LOG_CURES.stamps,
  },
};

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

  private readonly records = new Map<
    string,
    { trigger: Trigger; judged: number; fromMs?: number }
  >();
  /** Between one auction, update or gap and the next, a reference that is known stays so. */
  private known: { horizonMs: number; record: { judged: number; fromMs?: number } }[] = [];
  private unknown: readonly WatchedTrigger[] | undefined;

  /** `isHidden` if the reference for a horizon may lie among missing rows. */
  constructor(
    private readonly model: Model,
    private readonly source: keyof typeof CURES,
    private readonly isHidden: (horizonMs: number) => boolean,
  ) {}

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

  /** Once the referee has ruled on it. With exact times, a price too near a bound to call counts as judged. */
  hear(fact: MarketFact, place: Place, wasInDoubt: boolean): void {
    const { model } = this;
    const { auction, markPrice, unmarkedUncrossing } = model.market;
    if (fact.kind === 'trade') {
      if (fact.isEarlierFill === true) return;
      if (wasInDoubt && model.overallStanding(fact.price) === 'outside') {
        if (fact.isUnnamed && fact.isEarlierFill) this.unnamedLine ??= place.line;
        this.missed('order');
      } else this.count(fact.price, place, wasInDoubt);
    } else if (fact.kind === 'mark-price') {
      if (auction && fact.isExempt && fact.isNew) this.marksInAuction++;
      if (!fact.isNew || auction || fact.isExempt || unmarkedUncrossing) return;
      // The first may only repeat one from before the recording.
      if (markPrice || this.learn() > 0) this.count(fact.price, place, wasInDoubt);
      else this.follow(fact.price, place);
    } else if (fact.kind === 'unclear') {
      if (fact.needs) this.missed(fact.needs);
    } else {
      const [price] =
        (fact.kind === 'auction-started' && fact.cause === 'price' && fact.prelude?.prices) || [];
      this.unknown = undefined;
      if (fact.kind === 'auction-started') this.marksInAuction = 0;
      if (typeof price === 'object' && this.learn() > 0) this.count(price, place, false);
    }
  }

  byTrigger(): TriggerRecord[] {
    this.learn();
    return [...this.records.values()];
  }

  /** Before the referee rules on it. Only another kind of auction has its uncrossing held to the bounds. */
  hearEnd(uncrossing: Price | undefined, place: Place): void {
    const { model } = this;
    const { cause, isProtective } = model.auction!;
    if (cause === 'opening' && uncrossing && model.overallStanding(uncrossing) === 'outside') {
      this.leap ??= `It opens again at ${uncrossing.text} (${whereIn(place)}), beyond its bounds. A market opens once: give a new one another name.`;
    }
    const isChecked = cause === 'other' && !isProtective && !model.updateInAuction;
    const fresh = model.triggers.filter((each) => isChecked && model.isFresh(each));
    if (fresh.length === 0) this.restart(uncrossing);
    else if (uncrossing) this.count(uncrossing, place, false);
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

  /** Answers how many triggers have a known reference. */
  private learn(): number {
    const { model, records } = this;
    if (this.unknown?.length === 0) return this.known.length;
    if (!this.unknown) this.known = [];
    this.unknown = (this.unknown ?? model.triggers).filter((each) => {
      const { key, terms: trigger, horizonMs } = each;
      if (!records.has(key)) records.set(key, { trigger, judged: 0 });
      if (!model.reference(each)) return true;
      const record = records.get(key)!;
      if (!this.known.some((other) => other.record === record))
        this.known.push({ horizonMs, record });
    });
    return this.known.length;
  }

  /** A price is judged if some trigger's bounds were known. */
  private count(price: Price, place: Place, wasInDoubt: boolean): void {
    if (this.learn() === 0) return this.blind(price, place);
    if (this.unknown!.length === 0) this.restart(price);
    else this.follow(price, place);
    if (wasInDoubt && this.source === 'tables') return this.missed('stamps');
    let isJudged = false;
    for (const { horizonMs, record } of this.known) {
      if (this.isHidden(horizonMs)) continue;
      isJudged = true;
      record.judged++;
      record.fromMs ??= this.model.nowMs;
    }
    if (isJudged) this.judged++;
    else this.missed('history');
  }

  /** From here on, prices owe nothing to those before. */
  private restart(price: Price | undefined): void {
    this.lastPrice = price;
    this.stretch = undefined;
  }

  private missed(lack: Lack, count = 1): void {
    if (this.model.triggers.length > 0) this.lacks[lack] = (this.lacks[lack] ?? 0) + count;
  }

  /** A price that came while no trigger's reference was known. */
  private blind(price: Price, place: Place): void {
    const { nowMs, longestHorizonMs } = this.model;
    // The first mark price may come up to a horizon after the first trade.
    this.warmUpEndMs ??= this.judged > 0 ? -Infinity : nowMs + 2 * longestHorizonMs;
    this.missed(this.judged === 0 && nowMs <= this.warmUpEndMs ? 'warm-up' : 'history');
    this.follow(price, place);
  }

  /** Looks for a move that is too large to take on trust. */
  private follow(price: Price, place: Place): void {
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
    this.leap = `Its price went from ${from.text} to ${price.text} (${whereIn(place)}) while its bounds were unknown, which is further than they should allow. ${CURES[this.source][this.gapLine ? 'history' : 'warm-up']}`;
  }

  /** Why it is too little, with the cure. */
  shortfall(): string | undefined {
    const { judged, prices, lacks } = this;
    if (this.unnamedLine) {
      return `The trade on line ${this.unnamedLine} is outside the bounds, which is allowed only if its order went on to trade inside them. Give each trade its "order".`;
    }
    if (this.leap) return this.leap;
    if (lacks.settlement) return `It trades on when it is settled. ${LOG_CURES.settlement}`;
    if (this.shareInGaps > MOST_TIME_IN_GAPS) {
      const [missing, all] = [this.gapsMs, this.lastMs - this.firstMs!];
      return `Gaps hide ${duration(missing / 1000)} of its ${duration(all / 1000)}, first on line ${this.gapLine}. Export the missing lines, or check each side of a gap as a log of its own.`;
    }
    const isWarmUpLong = judged < prices * LEAST_WITH_WARM_UP;
    const excused = (lacks['warm-up'] ?? 0) + (lacks.stamps ?? 0);
    if (!isWarmUpLong && judged >= (prices - excused) * LEAST_JUDGED) return;
    const [lack] = (Object.keys(lacks) as Lack[])
      .filter((each) => isWarmUpLong || each !== 'warm-up')
      .sort((a, b) => lacks[b]! - lacks[a]!);
    const few = judged === 0 ? 'None' : `Only ${figure(judged)}`;
    return `${few} of its ${many(prices, 'price')} could be judged. ${CURES[this.source][lack!]}`;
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
