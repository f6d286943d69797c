// A short cut that never changes an answer. Nearly every price lies well inside all bounds, so
// two comparisons settle it, however many triggers there are.
import { greatest, least, MAX_UNITS, whole } from '../numbers.js';
import type { Range } from '../risk/projection.js';
import type { HistoryEntry, PriceHistory } from './price-history.js';
import type { Watch } from './watch.js';

/** Prices that a trigger accepts for as long as its reference stays in a small span. */
interface Allowance extends Range {
  readonly span: Range;
}

export class SafeRange {
  private readonly allowances: Allowance[] = [];
  /** For each trigger: its allowance holds while its reference is from before this time. */
  private readonly steadyUntilMs: number[];
  private readonly horizonsMs: readonly number[];
  private historyVersion = -1;
  private min = MAX_UNITS;
  private max = 0n;

  constructor(
    private readonly watches: readonly Watch[],
    private readonly history: PriceHistory,
  ) {
    this.horizonsMs = watches.map(({ trigger }) => trigger.horizonMs);
    this.steadyUntilMs = watches.map(() => 0);
  }

  /** True only of a valid price. Any other has to be checked against each bound. */
  contains(price: bigint): boolean {
    if (this.historyVersion !== this.history.version && !this.follow()) return false;
    return price >= this.min && price <= this.max;
  }

  private follow(): boolean {
    const { nowMs, earliestMs } = this.history;
    let hasMoved = false;
    for (let index = 0; index < this.watches.length; index++) {
      const referenceMs = Math.max(nowMs - this.horizonsMs[index]!, earliestMs);
      if (referenceMs < this.steadyUntilMs[index]!) continue;
      const watch = this.watches[index]!;
      const reference = watch.reference();
      if (!reference) return false;
      let allowance = this.allowances[index];
      if (!allowance || !isIn(allowance.span, reference)) {
        allowance = this.allowances[index] = allowanceOf(watch, reference);
        hasMoved = true;
      }
      let entry: HistoryEntry | undefined = reference;
      while (entry && isIn(allowance.span, entry)) entry = entry.next;
      this.steadyUntilMs[index] = entry?.timeMs ?? nowMs;
    }
    if (hasMoved) {
      this.min = this.allowances.reduce((min, each) => greatest(min, each.min), 0n);
      this.max = this.allowances.reduce((max, each) => least(max, each.max), MAX_UNITS);
    }
    this.historyVersion = this.history.version;
    return true;
  }
}

/** An average may lie just above the price that it is rounded down to. */
function isIn(span: Range, { roundedDown }: HistoryEntry): boolean {
  return roundedDown >= span.min && roundedDown < span.max;
}

function allowanceOf(watch: Watch, reference: HistoryEntry): Allowance {
  const { min, max } = watch.validPricesAround(reference);
  const slack = greatest((max - min) / 8n, 0n);
  const price = reference.roundedDown;
  const span = { min: greatest(price - slack, 0n), max: price + slack + 1n };
  return {
    span,
    min: watch.validPricesAround(whole(span.max)).min,
    max: watch.validPricesAround(whole(span.min)).max,
  };
}
