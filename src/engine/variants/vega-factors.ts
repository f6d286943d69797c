import { decimalOf, divideTo16Places, Exact, ratioOf, type Ratio } from '../numbers.js';
import { multiplicative, type PriceHistory, type Projection } from '../price-monitoring/index.js';
import type { Clock } from '../venue/context.js';
import type { RefreshedProjection } from './rules.js';

/** D1: each range becomes two rounded factors, which serve until the next refresh. */
export function frozenFactors(live: Projection): RefreshedProjection {
  let frozen = live;
  return {
    rangeAround: (reference) => frozen.rangeAround(reference),
    refresh(reference) {
      const factorTo = (end: Ratio): Ratio => {
        const dividend = new Exact(String(end.numerator * reference.denominator));
        return ratioOf(divideTo16Places(dividend, String(end.denominator * reference.numerator)));
      };
      const { min, max } = live.rangeAround(reference);
      frozen = multiplicative(factorTo(min), factorTo(max));
    },
  };
}

const TEN_PERCENT = multiplicative(ratioOf(decimalOf('0.9')), ratioOf(decimalOf('1.1')));

/** D2: ±10% stands in for the risk model until the first refresh that counts. */
export function provisionalFactors(
  real: RefreshedProjection,
  history: PriceHistory,
  clock: Clock,
): RefreshedProjection {
  const builtAtMs = clock.nowMs;
  let current: RefreshedProjection = TEN_PERCENT;
  return {
    rangeAround: (reference) => current.rangeAround(reference),
    refresh(reference) {
      if (clock.nowMs > builtAtMs || history.hasPriceNow) current = real;
      current.refresh?.(reference);
    },
  };
}
