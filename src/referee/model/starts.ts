// The places where a venue's history may begin: one sure restart, and each that it may have made since.
import { compare, joined, type Price, type Span } from '../../observe/prices.js';

export class Starts {
  lastMs = -Infinity;
  private starts: { readonly timeMs: number; span: Span }[] = [];
  /** The latest that began with a price which is not known. */
  private unknownMs: number | undefined;
  private readonly lows = new Extremes(-1);
  private readonly highs = new Extremes(1);

  /** With no span, it is not known with what the history begins. */
  constructor(timeMs: number, spans: readonly Span[]) {
    for (const span of spans.length > 0 ? spans : [undefined]) this.add(timeMs, span);
  }

  get known(): Span[] {
    return this.starts.map(({ span }) => span);
  }

  add(timeMs: number, span: Span | undefined): void {
    this.lastMs = timeMs;
    if (!span) return void (this.unknownMs = timeMs);
    this.starts.push({ timeMs, span });
    this.reach(timeMs, span);
  }

  widen(timeMs: number, span: Span): void {
    for (let index = this.starts.length - 1; this.starts[index]?.timeMs === timeMs; index--) {
      this.starts[index]!.span = joined(this.starts[index]!.span, span);
      this.reach(timeMs, span);
    }
  }

  /** Undefined if one of them is unknown. */
  since(timeMs: number): Span[] | undefined {
    if (this.isUnknownSince(timeMs)) return undefined;
    const before = this.starts.findLastIndex((start) => start.timeMs < timeMs);
    return this.starts.slice(before + 1).map(({ span }) => span);
  }

  /** One span for all of those, in a time that hardly grows with their number. */
  extremesSince(timeMs: number): Span[] | undefined {
    if (this.isUnknownSince(timeMs)) return undefined;
    const low = this.lows.since(timeMs);
    return low ? [{ low, high: this.highs.since(timeMs)! }] : [];
  }

  forgetBefore(timeMs: number): void {
    this.starts = this.starts.filter((start) => start.timeMs >= timeMs);
    for (const each of [this.lows, this.highs]) each.forgetBefore(timeMs);
  }

  private isUnknownSince(timeMs: number): boolean {
    return this.unknownMs !== undefined && this.unknownMs >= timeMs;
  }

  private reach(timeMs: number, { low, high }: Span): void {
    this.lows.add(timeMs, low);
    this.highs.add(timeMs, high);
  }
}

/** Keeps only the prices that no later one equals or passes, so the first since a time is the extreme. */
class Extremes {
  private readonly timesMs: number[] = [];
  private readonly prices: Price[] = [];

  constructor(private readonly direction: 1 | -1) {}

  add(timeMs: number, price: Price): void {
    const { timesMs, prices, direction } = this;
    while (prices.length > 0 && direction * compare(price, prices.at(-1)!) >= 0) prices.pop();
    timesMs.length = prices.length;
    timesMs.push(timeMs);
    prices.push(price);
  }

  since(timeMs: number): Price | undefined {
    return this.prices[countUpTo(this.timesMs, timeMs, false)];
  }

  forgetBefore(timeMs: number): void {
    const count = countUpTo(this.timesMs, timeMs, false);
    for (const list of [this.timesMs, this.prices]) list.splice(0, count);
  }
}

/** Of rising times. */
export function countUpTo(timesMs: readonly number[], timeMs: number, isInclusive = true): number {
  let low = 0;
  let high = timesMs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isInclusive ? timesMs[middle]! <= timeMs : timesMs[middle]! < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}
