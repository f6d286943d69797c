// A short cut that changes no answer, as test/engine/quick-monitor.test.ts shows. Nearly every price
// lies well inside all bounds, so two comparisons settle it, however many triggers there are.
import { greatest, least, MAX_UNITS, roundDown, roundUp, whole } from '../numbers.js';
import {
  PriceHistory,
  PriceMonitor,
  type Breach,
  type MonitoredTrigger,
  type Range,
  type RiskModel,
  type Trigger,
} from '../price-monitoring/index.js';

/** Prices that are valid for certain, until this time. */
interface SafePrices extends Range {
  readonly untilMs: number;
}

const NONE: SafePrices = { min: 1n, max: 0n, untilMs: -Infinity };

/** Tells when the reference prices have changed by more than the passing of time. */
export class CountingHistory extends PriceHistory {
  restarts = 0;

  override restartFrom(price: bigint | undefined, weight?: bigint): void {
    super.restartFrom(price, weight);
    this.restarts++;
  }
}

export class QuickMonitor extends PriceMonitor {
  override readonly history = new CountingHistory(this.context.clock.nowMs);
  private byTrigger: SafePrices[] = [];
  private safe = NONE;
  private restarts = 0;

  override configure(triggers: readonly Trigger[], riskModel: RiskModel): void {
    super.configure(triggers, riskModel);
    this.forgetSafePrices();
  }

  override findBreach(price: bigint): Breach | undefined {
    if (this.restarts !== this.history.restarts) this.forgetSafePrices();
    if (this.history.nowMs > this.safe.untilMs) this.renewSafePrices();
    return price >= this.safe.min && price <= this.safe.max ? undefined : super.findBreach(price);
  }

  private forgetSafePrices(): void {
    this.byTrigger = this.triggers.map(() => NONE);
    this.safe = NONE;
    this.restarts = this.history.restarts;
  }

  private renewSafePrices(): void {
    const { nowMs } = this.history;
    let [min, max, untilMs] = [0n, MAX_UNITS, Infinity];
    this.byTrigger = this.byTrigger.map((old, index) => {
      const safe = nowMs > old.untilMs ? safePrices(this.triggers[index]!, nowMs) : old;
      min = greatest(min, safe.min);
      max = least(max, safe.max);
      untilMs = Math.min(untilMs, safe.untilMs);
      return safe;
    });
    this.safe = { min, max, untilMs };
  }
}

/**
 * A trigger's reference prices for the next quarter of its horizon are in the history already.
 * A price that is valid around both the lowest and the highest of them is valid around all.
 */
function safePrices(each: MonitoredTrigger, nowMs: number): SafePrices {
  const { horizonMs } = each.trigger;
  const reference = each.referencePrice();
  // A price of the present instant may yet be averaged with others.
  if (!reference || reference.timeMs === nowMs) return NONE;
  const untilMs = nowMs + horizonMs / 4;
  let lowest = reference.roundedDown;
  let highest = lowest;
  for (
    let later = reference.next;
    later && later.timeMs + horizonMs <= untilMs;
    later = later.next
  ) {
    lowest = least(lowest, later.roundedDown);
    highest = greatest(highest, later.roundedDown);
  }
  return {
    // An average lies up to one above the price that it is rounded down to.
    min: roundUp(each.projection.rangeAround(whole(highest + 1n)).min),
    max: roundDown(each.projection.rangeAround(whole(lowest)).max),
    untilMs,
  };
}
