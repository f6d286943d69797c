import { decimalOf, divideTo16Places, Exact, truncate } from '../../numbers.js';
import type { TradesSource } from './method.js';

export interface TimedTrade {
  readonly timeMs: number;
  readonly price: bigint;
  readonly size: bigint;
}

/** The mean of the trades, weighted by size and by a decay with age. */
export function tradesPrice(
  trades: readonly TimedTrade[],
  source: TradesSource,
  nowMs: number,
  frequencyMs: number | undefined,
): bigint | undefined {
  if (frequencyMs === 0) return undefined;
  const power = decimalOf(source.decayPower).trunc();
  let total = decimalOf(0);
  let totalWeight = decimalOf(0);
  for (const { timeMs, price, size } of trades) {
    // With no frequency there is no period to decay over.
    const decay = frequencyMs
      ? divideTo16Places(decimalOf(nowMs - timeMs), frequencyMs).pow(power)
      : decimalOf(0);
    const weight = Exact.max(0, decay.times(source.decayWeight).neg().plus(1)).times(size);
    total = total.plus(weight.times(price));
    totalWeight = totalWeight.plus(weight);
  }
  return totalWeight.isZero() ? undefined : truncate(divideTo16Places(total, totalWeight));
}
