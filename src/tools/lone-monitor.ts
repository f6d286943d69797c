import { AuctionState } from '../engine/auction-state.js';
import type { MarketContext } from '../engine/context.js';
import { PriceMonitor } from '../engine/monitors/price-monitor.js';
import type { RiskModel } from '../engine/risk/risk-model.js';
import { spec } from '../engine/rules/spec.js';
import type { MarketSettings, PriceModel } from './market-settings.js';
import type { PriceGrid } from './price-grid.js';

/** The engine's price monitor and auction state under the `spec` rules, with no order book. */
export class LoneMonitor {
  readonly auction: AuctionState;
  readonly monitor: PriceMonitor;
  private readonly clock: { nowMs: number };

  constructor(market: MarketSettings, grid: PriceGrid, startMs = 0, minimumAuctionMs = 0) {
    this.clock = { nowMs: startMs };
    const context: MarketContext = {
      market: market.code ?? '',
      rules: spec,
      clock: this.clock,
      network: { defaultTriggers: [], minimumAuctionMs },
      tick: grid.tick,
      quoteUnit: 1n,
      emit: () => undefined,
    };
    this.auction = new AuctionState(context);
    this.monitor = new PriceMonitor(context, this.auction);
    this.monitor.configure(market.triggers, engineModel(market.riskModel, grid));
  }

  beginBlock(timeMs: number): void {
    if (timeMs === this.clock.nowMs) return;
    this.clock.nowMs = timeMs;
    this.monitor.beginBlock();
  }
}

/** The parameters that only set margins are filled in: they play no part in bounds. */
function engineModel(model: PriceModel | undefined, grid: PriceGrid): RiskModel {
  if (model?.kind === 'log-normal') return { ...model, r: '0', tau: '1', riskAversion: '0.01' };
  return {
    kind: 'simple',
    maxMoveUp: grid.inUnits(model?.maxMoveUp ?? '0'),
    maxMoveDown: grid.inUnits(model?.maxMoveDown ?? '0'),
    longFactor: '0',
    shortFactor: '0',
  };
}
