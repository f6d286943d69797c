import type { Clock } from '../context.js';
import type { PriceHistory } from '../monitors/price-history.js';
import { decimalOf, divideTo16Places, Exact, ratioOf, type Ratio } from '../numbers.js';
import { multiplicative, type Projection } from '../risk/projection.js';

/** D1: each range becomes two rounded factors, which serve until the next refresh. */
export function frozenFactors(live: Projection): Projection {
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
  real: Projection,
  history: PriceHistory,
  clock: Clock,
): Projection {
  const builtAtMs = clock.nowMs;
  let current = TEN_PERCENT;
  return {
    rangeAround: (reference) => current.rangeAround(reference),
    refresh(reference) {
      if (clock.nowMs > builtAtMs || history.hasPriceNow) current = real;
      current.refresh?.(reference);
    },
  };
}
