import { AuctionState, QuickMonitor, type PriceMonitor, type RiskModel } from '../engine/index.js';
import type { MarketSettings, PriceModel } from './market-settings.js';
import type { PriceGrid } from './price-grid.js';

/** The engine's price monitor and auction state, with no order book. */
export class LoneMonitor {
  readonly auction: AuctionState;
  readonly monitor: PriceMonitor;
  private readonly clock: { nowMs: number };

  constructor(market: MarketSettings, grid: PriceGrid, startMs = 0, minimumAuctionMs = 0) {
    this.clock = { nowMs: startMs };
    const context = {
      market: market.code ?? '',
      clock: this.clock,
      network: { minimumAuctionMs },
      tick: grid.tick,
      emit: (): void => undefined,
    };
    this.auction = new AuctionState(context);
    this.monitor = new QuickMonitor(context, this.auction);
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
