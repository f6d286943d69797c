// A short cut that changes no ruling. Nearly every price of a long recording lies well inside all
// bounds, so two comparisons settle it.
import { FLOAT_ERROR, type Price } from '../../observe/prices.js';
import type { History } from './history.js';
import type { WatchedTrigger } from './triggers.js';

/** What it reads of a market's model. */
interface Bounds {
  readonly nowMs: number;
  readonly triggers: readonly WatchedTrigger[];
  readonly history: History;
  readonly isDisputed: boolean;
  readonly grid: { readonly blur: number };
  readonly market: { readonly doubt: { readonly ageMs: number } };
}

export class SafePrices {
  private min = Infinity;
  private max = -Infinity;
  private fromMs = Infinity;
  private untilMs = -Infinity;
  private restsOn: readonly [triggers: object, changes: number] = [[], 0];

  constructor(private readonly model: Bounds) {}

  /** Whether it is inside the bounds of every trigger whose reference is known, and there is one. */
  has({ value }: Price): boolean {
    const { nowMs, triggers, history, isDisputed } = this.model;
    const isCurrent = this.restsOn[0] === triggers && this.restsOn[1] === history.changesOfStart;
    if (!isCurrent || nowMs < this.fromMs || nowMs > this.untilMs) this.renew();
    return value > this.min && value < this.max && !isDisputed;
  }

  /** The references for the next quarter of the shortest horizon are in the history already. */
  private renew(): void {
    const { nowMs, triggers, history, grid, market } = this.model;
    const aheadMs = Math.min(...triggers.map(({ horizonMs }) => horizonMs)) / 4;
    this.restsOn = [triggers, history.changesOfStart];
    [this.fromMs, this.untilMs] = [nowMs, nowMs + aheadMs];
    [this.min, this.max] = [Infinity, -Infinity];
    const { ageMs } = market.doubt;
    if (ageMs >= aheadMs) return;
    let [min, max] = [-Infinity, Infinity];
    for (const { horizonMs, range } of triggers) {
      const latestMs = this.untilMs - horizonMs + ageMs;
      const all = history.reference(latestMs, nowMs - horizonMs - ageMs);
      // It may become known meanwhile.
      if (!all && history.reference(latestMs, latestMs)) return;
      if (all) [min, max] = [Math.max(min, range(all).min[1]), Math.min(max, range(all).max[0])];
    }
    const error = 2 * FLOAT_ERROR * max + grid.blur;
    if (max < Infinity) [this.min, this.max] = [min + error, max - error];
  }
}
