// § View from the price monitoring engine side, "It holds the history of mark prices"
import type { Ratio } from '../numbers.js';

/** The mean of the prices of one instant (`prices-of-one-instant`). Only variants weigh them. */
export interface HistoryEntry extends Ratio {
  readonly timeMs: number;
  readonly roundedDown: bigint;
  next: HistoryEntry | undefined;
}

export class PriceHistory {
  protected earliest: HistoryEntry | undefined;
  protected latest: HistoryEntry | undefined;
  /** The prices of the present instant. They become one entry when time moves on. */
  protected present: { readonly first: HistoryEntry; total: bigint; weight: bigint } | undefined;

  constructor(public nowMs: number) {}

  get hasPriceNow(): boolean {
    return this.present !== undefined;
  }

  /**
   * "The reference price is the latest price such that it's at least τ old or the earliest available
   * price should price history be shorter than τ." [reference-price 039 043]
   *
   * The function that finds it keeps its place, so its cost does not grow with the history.
   */
  referencePriceFinder(horizonMs: number): () => HistoryEntry | undefined {
    let place: HistoryEntry | undefined;
    return () => {
      if (!this.earliest) return this.present?.first;
      if (!place || place.timeMs < this.earliest.timeMs) place = this.earliest;
      while (place.next && place.next.timeMs <= this.nowMs - horizonMs) place = place.next;
      return place;
    };
  }

  record(price: bigint, weight = 1n): void {
    this.present ??= { first: this.entryOf(price, 1n), total: 0n, weight: 0n };
    this.present.total += price * weight;
    this.present.weight += weight;
  }

  advanceTo(nowMs: number): void {
    if (nowMs === this.nowMs) return;
    if (this.present) {
      const entry = this.entryOf(this.present.total, this.present.weight);
      if (this.latest) this.latest.next = entry;
      this.earliest ??= entry;
      this.latest = entry;
    }
    this.present = undefined;
    this.nowMs = nowMs;
  }

  /** Drops entries from the old end. The latest always stays. */
  forgetWhile(isTooOld: (entry: HistoryEntry, next: HistoryEntry) => boolean): void {
    while (this.earliest?.next && isTooOld(this.earliest, this.earliest.next)) {
      const forgotten = this.earliest;
      this.earliest = forgotten.next;
      // A look-back that still points here must not keep the rest alive.
      forgotten.next = undefined;
    }
  }

  restartFrom(price: bigint | undefined, weight = 1n): void {
    this.earliest = this.latest = this.present = undefined;
    if (price !== undefined) this.record(price, weight);
  }

  protected entryOf(numerator: bigint, denominator: bigint): HistoryEntry {
    const roundedDown = numerator / denominator;
    return { timeMs: this.nowMs, numerator, denominator, roundedDown, next: undefined };
  }
}
