import type { MarketDefinition } from '../../src/index.js';

export const MARGIN = {
  asset: 'USD',
  linearSlippage: '0.05',
  searchFactor: '1.1',
  initialFactor: '1.2',
  releaseFactor: '1.4',
  bondPenalty: '0.1',
};

export const LIQUIDITY = { windowMs: 20_000, scalingFactor: '0.1', triggeringRatio: '0.5' };

export function future(name: string, terms: Partial<MarketDefinition> = {}): MarketDefinition {
  const moves = { maxMoveUp: '250', maxMoveDown: '250' };
  return {
    name,
    product: 'future',
    riskModel: { kind: 'simple', ...moves, longFactor: '0.1', shortFactor: '0.13' },
    triggers: [{ kind: 'model-based', horizonMs: 60_000, probability: '0.99', extensionMs: 1000 }],
    tick: 1n,
    openingAuctionMs: 0,
    ...terms,
  };
}
