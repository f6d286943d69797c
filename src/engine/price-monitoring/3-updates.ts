// § Model-based triggers, "If any of the above parameters or the risk model gets modified"
import { isSameValue } from '../values.js';
import type { Trigger } from './2-parameters.js';
import type { MonitoredMarket } from './4-market-side.js';
import { inCheckingOrder } from './5-price-monitor.js';
import type { RiskModel } from './7-quant-library.js';

export interface MonitoringParameters {
  /** As they were last given, which is how market data lists them. [triggers-queried 001] */
  readonly triggers: readonly Trigger[];
  readonly riskModel: RiskModel;
}

/**
 * The history is cleared, and the bounds are recalculated. [reset-on-update 011 012]
 * In a price auction, `PriceMonitor.configure` holds the new triggers back until it ends.
 */
export function resetOnUpdate(
  { priceMonitor, markPrices }: MonitoredMarket,
  before: MonitoringParameters,
  after: MonitoringParameters,
): void {
  if (haveSameMonitoring(before, after)) return;
  priceMonitor.history.restartFrom(markPrices.current);
  priceMonitor.configure(after.triggers, after.riskModel);
}

/** Triggers that are listed otherwise, but checked in the same order, are the same. */
export function haveSameMonitoring(a: MonitoringParameters, b: MonitoringParameters): boolean {
  return (
    isSameValue(inCheckingOrder(a.triggers), inCheckingOrder(b.triggers)) &&
    isSameValue(a.riskModel, b.riskModel)
  );
}
