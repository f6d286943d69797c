// All that price monitoring must keep of a market when its venue restarts.
import type { Auction, MonitoringParameters } from '../price-monitoring/index.js';
import type { MarketCore } from './market-core.js';
import type { MonitorState, ResumableMonitor } from './resumable-monitor.js';

export interface SavedMonitoring extends MonitorState, MonitoringParameters {
  readonly auction: Auction | undefined;
  readonly cumulativeExtensionsMs: number;
}

export type ResumableMarket = MarketCore & { readonly priceMonitor: ResumableMonitor };

export function saveMonitoring({ priceMonitor, auction, terms }: ResumableMarket): SavedMonitoring {
  return {
    ...priceMonitor.state,
    triggers: terms.triggers,
    riskModel: terms.riskModel,
    auction: auction.current && { ...auction.current },
    cumulativeExtensionsMs: auction.cumulativeExtensionsMs,
  };
}

/** Nothing of the monitor's is left but what was saved. */
export function loadMonitoring(
  { priceMonitor, auction }: ResumableMarket,
  saved: SavedMonitoring,
): void {
  priceMonitor.history.restartFrom(undefined);
  priceMonitor.configure(saved.triggers, saved.riskModel);
  priceMonitor.resume(saved);
  auction.current = saved.auction;
  auction.cumulativeExtensionsMs = saved.cumulativeExtensionsMs;
}
