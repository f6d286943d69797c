// The history of mark prices. Where readings differ, it holds what any of them would.
import { holds, isSame, joined, only, type Price, type Span } from '../../observe/prices.js';
import { countUpTo, Starts } from './starts.js';

/** `prices-of-one-instant`: several may be held as their mean, the first or the last. */
interface Entry extends Span {
  readonly timeMs: number;
  /** It is unsure if the venue may have recorded nothing at this instant. */
  readonly isSure: boolean;
}

/** Forgetting in batches keeps it cheap. */
const FORGOTTEN_AT_ONCE = 32;

export class History {
  /** How often the reference of a past time has changed, as it does when the history restarts. */
  changesOfStart = 0;
  private entries: Entry[] = [];
  /** Theirs, side by side in memory, which makes a search several times quicker. */
  private timesMs: number[] = [];
  private starts = new Starts(-Infinity, []);
  /** Every price since the last sure restart, the forgotten ones too. */
  private everything: Span | undefined;

  /** From one of these. With none, the history so far is unknown. */
  restart(timeMs: number, spans: readonly Span[] = []): void {
    this.changesOfStart++;
    this.entries = [];
    this.timesMs = [];
    this.starts = new Starts(timeMs, spans);
    this.everything = spans.length > 0 ? spans.reduce(joined) : undefined;
  }

  mayRestart(timeMs: number, spans: readonly Span[]): void {
    this.changesOfStart++;
    for (const span of spans) this.starts.add(timeMs, span);
    this.everything &&= spans.reduce(joined, this.everything);
  }

  /** A horizon now reaches past what the venue had to keep, so any old price may be its earliest. */
  mayHaveForgotten(timeMs: number): void {
    this.changesOfStart++;
    this.starts.add(timeMs, this.everything);
  }

  /** A price in the very instant of a start may be part of it. */
  widenStart(timeMs: number, price: Price): void {
    if (timeMs !== this.starts.lastMs) return;
    this.changesOfStart++;
    this.starts.widen(timeMs, only(price));
  }

  record(timeMs: number, price: Price, isSure: boolean): void {
    let span = only(price);
    this.everything &&= joined(this.everything, span);
    this.widenStart(timeMs, price);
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
   * View from the price monitoring engine side: the reference is the latest price that is at least τ
   * old, which is to date from `latestMs` or before, or else the earliest. Undefined if unknown.
   */
  references(latestMs: number): Span[] | undefined {
    const entries = this.entriesThatMayBe(latestMs, latestMs);
    const starts = this.starts.since(sureSinceMs(entries, latestMs));
    return starts && [...entries, ...starts];
  }

  /** All of those as one span, for a price that may date from any time back to `earliestMs`. */
  reference(latestMs: number, earliestMs: number): Span | undefined {
    const entry = this.entries[countUpTo(this.timesMs, latestMs) - 1];
    if (entry?.isSure && entry.timeMs <= earliestMs && entry.timeMs > this.starts.lastMs)
      return entry;
    const entries = this.entriesThatMayBe(latestMs, earliestMs);
    const starts = this.starts.extremesSince(sureSinceMs(entries, earliestMs));
    return starts && (entries as Span[]).concat(starts).reduce(joined);
  }

  /** Whether a price that dates from then is one that was recorded, and not the earliest. */
  reachesBackTo(timeMs: number): boolean {
    return countUpTo(this.timesMs, timeMs) > 0;
  }

  hasEntryAt(timeMs: number): boolean {
    return this.timesMs[countUpTo(this.timesMs, timeMs) - 1] === timeMs;
  }

  get length(): number {
    return this.entries.length;
  }

  has(price: Price): boolean {
    return [...this.starts.known, ...this.entries].some((span) => holds(span, price));
  }

  get isLong(): boolean {
    return this.entries.length > FORGOTTEN_AT_ONCE;
  }

  /** Drops what can no longer be a reference. */
  forgetBefore(timeMs: number): void {
    if ((this.entries[FORGOTTEN_AT_ONCE]?.timeMs ?? Infinity) > timeMs) return;
    let kept = countUpTo(this.timesMs, timeMs) - 1;
    while (kept > 0 && !this.entries[kept]!.isSure) kept--;
    if (kept < this.entries.length / 4) return;
    this.entries = this.entries.slice(kept);
    this.timesMs = this.timesMs.slice(kept);
    this.starts.forgetBefore(this.entries[0]!.timeMs);
  }

  /** Of a run of repeats, the first says it all. A flat market would otherwise never be forgotten. */
  private endsInRepeat(): boolean {
    const [before, last] = [this.entries.at(-2), this.entries.at(-1)];
    if (!before || !last || last.isSure || before.isSure) return false;
    return isSame(before.low, last.low) && isSame(before.high, last.high);
  }

  /** The latest first, back to one that was surely recorded by `earliestMs`. */
  private entriesThatMayBe(latestMs: number, earliestMs: number): Entry[] {
    const entries: Entry[] = [];
    for (let index = countUpTo(this.timesMs, latestMs) - 1; index >= 0; index--) {
      entries.push(this.entries[index]!);
      if (sureSinceMs(entries, earliestMs) > -Infinity) break;
    }
    return entries;
  }
}

/** No start from before this can be the earliest price that counts. */
function sureSinceMs(entries: readonly Entry[], earliestMs: number): number {
  const last = entries.at(-1);
  return last?.isSure && last.timeMs <= earliestMs ? last.timeMs : -Infinity;
}
