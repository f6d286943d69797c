// A short cut that never changes an answer. Nearly every price lies well inside all bounds, so
// two comparisons settle it, however many triggers there are.
import { greatest, least, MAX_UNITS, whole } from '../numbers.js';
import type { HistoryEntry, PriceHistory } from './price-history.js';
import type { Watch } from './watch.js';

/** Prices that a trigger accepts for as long as its reference stays in a small span. */
interface Allowance {
  readonly lowestReference: bigint;
  readonly highestReference: bigint;
  readonly min: bigint;
  readonly max: bigint;
}

export class SafeRange {
  private readonly allowances: Allowance[] = [];
  private historyVersion = -1;
  private min = MAX_UNITS;
  private max = 0n;

  constructor(
    private readonly watches: readonly Watch[],
    private readonly history: PriceHistory,
  ) {}

  /** True only of a valid price. Any other has to be checked against each bound. */
  contains(price: bigint): boolean {
    if (this.historyVersion !== this.history.version && !this.follow()) return false;
    return price >= this.min && price <= this.max;
  }

  private follow(): boolean {
    let hasMoved = false;
    for (let index = 0; index < this.watches.length; index++) {
      const watch = this.watches[index]!;
      const reference = watch.reference();
      if (!reference) return false;
      const held = this.allowances[index];
      const price = reference.roundedDown;
      if (held && price >= held.lowestReference && price < held.highestReference) continue;
      this.allowances[index] = allowanceOf(watch, reference);
      hasMoved = true;
    }
    if (hasMoved) {
      this.min = this.allowances.reduce((min, each) => greatest(min, each.min), 0n);
      this.max = this.allowances.reduce((max, each) => least(max, each.max), MAX_UNITS);
    }
    this.historyVersion = this.history.version;
    return true;
  }
}

function allowanceOf(watch: Watch, reference: HistoryEntry): Allowance {
  const { min, max } = watch.validPricesAround(reference);
  const slack = greatest((max - min) / 8n, 0n);
  const lowestReference = greatest(reference.roundedDown - slack, 0n);
  const highestReference = reference.roundedDown + slack + 1n;
  return {
    lowestReference,
    highestReference,
    min: watch.validPricesAround(whole(highestReference)).min,
    max: watch.validPricesAround(whole(lowestReference)).max,
  };
}
