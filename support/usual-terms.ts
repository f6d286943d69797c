// What a market has where a step does not say. A flow that is written as steps relies on these.
import type { RequestOf, RiskModel, Trigger } from '../src/protocol/messages.js';
import { Exact, secondsOf } from '../src/text/numbers.js';

export const USUAL_LOG_NORMAL = { mu: '0', r: '0', tau: '0.0001', riskAversion: '0.001' };

export function simpleModel(maxMoveDown: string, maxMoveUp: string): RiskModel {
  return { kind: 'simple', maxMoveDown, maxMoveUp, longFactor: '0.1', shortFactor: '0.1' };
}

/** Two decimals, or as many as the tick needs. */
export function usualTerms(
  minimumAuctionMs: number,
  tick = '0.01',
): Pick<RequestOf<'createMarket'>, 'tick' | 'decimals' | 'openingAuction'> {
  const decimals = String(Math.max(new Exact(tick).decimalPlaces(), 2));
  // A venue may refuse an opening auction that is shorter than its minimum.
  return { tick, decimals, openingAuction: secondsOf(Math.max(1000, minimumAuctionMs)) };
}

/** Where only their number matters. Each has a horizon of its own, from an hour up. */
export function numberedTriggers(length: number, kind: Trigger['kind']): Trigger[] {
  return Array.from({ length }, (_, index) => {
    const times = { horizon: String(3600 + index * 60), extension: '60' };
    return kind === 'model-free'
      ? { kind, ...times, maxUpMoveFactor: '1.1', maxDownMoveFactor: '0.9' }
      : { kind, ...times, probability: '0.99' };
  });
}
