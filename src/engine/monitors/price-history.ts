import type { Ratio } from '../numbers.js';

/** The weighted mean of the prices recorded at one instant. */
export interface HistoryEntry extends Ratio {
  readonly timeMs: number;
  readonly roundedDown: bigint;
  next: HistoryEntry | undefined;
}

/** Finds one horizon's reference price. There is none before the first price is recorded. */
export type LookBack = () => HistoryEntry | undefined;

export class PriceHistory {
  /** Changes whenever a reference price may have moved. */
  version = 0;
  private earliest: HistoryEntry | undefined;
  private latest: HistoryEntry | undefined;
  /** The current instant's prices join the history when time moves on. */
  private firstNow: HistoryEntry | undefined;
  private totalNow = 0n;
  private weightNow = 0n;

  constructor(public nowMs: number) {}

  get hasPriceNow(): boolean {
    return this.firstNow !== undefined;
  }

  /** No reference is from before this time. */
  get earliestMs(): number {
    return this.earliest?.timeMs ?? this.nowMs;
  }

  record(price: bigint, weight = 1n): void {
    this.firstNow ??= {
      timeMs: this.nowMs,
      numerator: price,
      denominator: 1n,
      roundedDown: price,
      next: undefined,
    };
    // Most instants have one price, and each bigint sum allocates.
    const isAlone = this.weightNow === 0n && weight === 1n;
    this.totalNow = isAlone ? price : this.totalNow + price * weight;
    this.weightNow = isAlone ? weight : this.weightNow + weight;
  }

  restartFrom(price: bigint | undefined, weight = 1n): void {
    this.earliest = this.latest = undefined;
    this.clearInstant();
    if (price !== undefined) this.record(price, weight);
  }

  advanceTo(nowMs: number): void {
    if (nowMs === this.nowMs) return;
    if (this.firstNow) {
      const entry: HistoryEntry = {
        timeMs: this.nowMs,
        numerator: this.totalNow,
        denominator: this.weightNow,
        roundedDown: this.weightNow === 1n ? this.totalNow : this.totalNow / this.weightNow,
        next: undefined,
      };
      if (this.latest) this.latest.next = entry;
      this.earliest ??= entry;
      this.latest = entry;
    }
    this.clearInstant();
    this.nowMs = nowMs;
  }

  /** Drops entries from the old end. The newest always stays. */
  forgetWhile(isSpent: (entry: HistoryEntry, next: HistoryEntry) => boolean): void {
    while (this.earliest?.next && isSpent(this.earliest, this.earliest.next)) {
      const spent = this.earliest;
      this.earliest = spent.next;
      // A look-back that still points here must not keep the rest alive.
      spent.next = undefined;
      this.version++;
    }
  }

  /**
   * The reference is the latest entry at least this old, or else the earliest. A look-back keeps
   * its place, so it costs the same however long the history is.
   */
  lookBack(horizonMs: number): LookBack {
    let place: HistoryEntry | undefined;
    return () => {
      if (!this.earliest) return this.firstNow;
      if (!place || place.timeMs < this.earliest.timeMs) place = this.earliest;
      while (place.next && place.next.timeMs <= this.nowMs - horizonMs) place = place.next;
      return place;
    };
  }

  private clearInstant(): void {
    this.firstNow = undefined;
    this.totalNow = this.weightNow = 0n;
    this.version++;
  }
}
