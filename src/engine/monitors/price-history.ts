import type { Ratio } from '../numbers.js';

/** The weighted mean of the prices recorded at one instant. */
export interface HistoryEntry extends Ratio {
  readonly timeMs: number;
  readonly roundedDown: bigint;
}

interface Link extends HistoryEntry {
  readonly serial: number;
  next: Link | undefined;
}

/** Finds one horizon's reference price. There is none before the first price is recorded. */
export type LookBack = () => HistoryEntry | undefined;

export class PriceHistory {
  /** Changes whenever a reference price may have. */
  version = 0;
  private earliest: Link | undefined;
  private latest: Link | undefined;
  private serial = 0;
  /** The current instant's prices join the history when time moves on. */
  private firstNow: HistoryEntry | undefined;
  private totalNow = 0n;
  private weightNow = 0n;

  constructor(public nowMs: number) {}

  get hasPriceNow(): boolean {
    return this.firstNow !== undefined;
  }

  get length(): number {
    return this.earliest ? this.serial - this.earliest.serial + 1 : 0;
  }

  record(price: bigint, weight = 1n): void {
    if (!this.firstNow) {
      this.firstNow = { timeMs: this.nowMs, numerator: price, denominator: 1n, roundedDown: price };
      if (!this.earliest) this.version++;
    }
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
      const link: Link = {
        timeMs: this.nowMs,
        numerator: this.totalNow,
        denominator: this.weightNow,
        roundedDown: this.weightNow === 1n ? this.totalNow : this.totalNow / this.weightNow,
        serial: ++this.serial,
        next: undefined,
      };
      if (this.latest) this.latest.next = link;
      this.earliest ??= link;
      this.latest = link;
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
    let place: Link | undefined;
    return () => {
      if (!this.earliest) return this.firstNow;
      if (!place || place.serial < this.earliest.serial) place = this.earliest;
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
