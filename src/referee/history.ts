// The referee's own price history. Where readings differ, it holds what any of them would.
import { holds, isSame, joined, only, type Price, type Span } from './prices.js';

/** An instant with several prices may be held as their mean, the first or the last. */
interface Entry extends Span {
  readonly timeMs: number;
  /** It is unsure if the venue may have recorded nothing at this instant. */
  readonly isSure: boolean;
}

/** A place where the venue's history may begin. With no span, it is not known with what. */
interface Start {
  readonly timeMs: number;
  span: Span | undefined;
}

/** Forgetting in batches keeps it cheap. */
const FORGOTTEN_AT_ONCE = 32;

export class History {
  private entries: Entry[] = [];
  /** Theirs, side by side in memory, which makes a search several times quicker. */
  private timesMs: number[] = [];
  private starts: Start[] = [{ timeMs: -Infinity, span: undefined }];
  /** Every price since the last sure restart, the forgotten ones too. */
  private everything: Span | undefined;

  /** From one of these. With none, the history so far is unknown. */
  restart(timeMs: number, spans: readonly Span[] = []): void {
    this.entries = [];
    this.timesMs = [];
    this.starts = (spans.length > 0 ? spans : [undefined]).map((span) => ({ timeMs, span }));
    this.everything = spans.length > 0 ? spans.reduce(joined) : undefined;
  }

  mayRestart(timeMs: number, spans: readonly Span[]): void {
    this.starts.push(...spans.map((span) => ({ timeMs, span })));
    this.everything &&= spans.reduce(joined, this.everything);
  }

  /** A horizon now reaches past what the venue had to keep, so any old price may be its earliest. */
  mayHaveForgotten(timeMs: number): void {
    this.starts.push({ timeMs, span: this.everything });
  }

  record(timeMs: number, price: Price, isSure: boolean): void {
    let span = only(price);
    this.everything &&= joined(this.everything, span);
    for (const start of this.starts) {
      if (start.timeMs === timeMs) start.span &&= joined(start.span, span);
    }
    if (this.entries.at(-1)?.timeMs === timeMs) {
      const earlier = this.entries.pop()!;
      span = joined(earlier, span);
      isSure ||= earlier.isSure;
    } else if (this.endsInRepeat()) {
      this.entries.pop();
    }
    this.timesMs[this.entries.length] = timeMs;
    this.entries.push({ timeMs, low: span.low, high: span.high, isSure });
  }

  /**
   * What "the latest price that is at least τ old, or else the earliest" may be, when a price is
   * that old if it dates from `latestMs`, or at the least from `earliestMs`. Undefined if unknown.
   */
  references(latestMs: number, earliestMs: number = latestMs): Span[] | undefined {
    const spans: Span[] = [];
    let sureSinceMs = -Infinity;
    for (let index = this.countUpTo(latestMs) - 1; index >= 0; index--) {
      const entry = this.entries[index]!;
      spans.push(entry);
      if (!entry.isSure || entry.timeMs > earliestMs) continue;
      sureSinceMs = entry.timeMs;
      break;
    }
    for (const { timeMs, span } of this.starts) {
      if (timeMs < sureSinceMs) continue;
      if (!span) return undefined;
      spans.push(span);
    }
    return spans;
  }

  /** All of those as one span. */
  reference(latestMs: number, earliestMs: number): Span | undefined {
    const entry = this.entries[this.countUpTo(latestMs) - 1];
    const isAlone =
      entry?.isSure &&
      entry.timeMs <= earliestMs &&
      entry.timeMs > (this.starts.at(-1)?.timeMs ?? -Infinity);
    return isAlone ? entry : this.references(latestMs, earliestMs)?.reduce(joined);
  }

  /** Whether a price that dates from then is one that was recorded, and not the earliest. */
  reachesBackTo(timeMs: number): boolean {
    return this.countUpTo(timeMs) > 0;
  }

  has(price: Price): boolean {
    const starts = this.starts.flatMap(({ span }) => span ?? []);
    return [...starts, ...this.entries].some((span) => holds(span, price));
  }

  /** Drops what can no longer be a reference. */
  forgetBefore(timeMs: number): void {
    if ((this.entries[FORGOTTEN_AT_ONCE]?.timeMs ?? Infinity) > timeMs) return;
    let kept = this.countUpTo(timeMs) - 1;
    while (kept > 0 && !this.entries[kept]!.isSure) kept--;
    if (kept < this.entries.length / 4) return;
    this.entries = this.entries.slice(kept);
    this.timesMs = this.timesMs.slice(kept);
    this.starts = this.starts.filter((start) => start.timeMs >= this.entries[0]!.timeMs);
  }

  /** Of a run of repeats, the first says it all. A flat market would otherwise never be forgotten. */
  private endsInRepeat(): boolean {
    const [before, last] = [this.entries.at(-2), this.entries.at(-1)];
    if (!before || !last || last.isSure || before.isSure) return false;
    return isSame(before.low, last.low) && isSame(before.high, last.high);
  }

  private countUpTo(timeMs: number): number {
    const { timesMs } = this;
    let low = 0;
    let high = timesMs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (timesMs[middle]! <= timeMs) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
