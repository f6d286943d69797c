// Our model of Vega core 0.79: the spec's rules with nine departures. docs/vega.md describes them.
import { roundDown, whole } from '../numbers.js';
import { compareProbabilities, type Trigger } from '../price-monitoring/index.js';
import type { EndedAuction } from '../venue/auctioneer.js';
import type { MonitoredPrices, Quoting, Rules } from './rules.js';
import { spec } from './spec.js';
import { frozenFactors, provisionalFactors } from './vega-factors.js';

const truncatedQuotes: Quoting = {
  priceStep: () => 1n,
  isListed: ({ isOn, firedAtMs }, nowMs) => isOn || firedAtMs === nowMs,
  show(bounds, { quoteUnit }) {
    const truncated = (price: bigint): bigint => roundDown(whole(price), quoteUnit);
    return bounds.map(({ trigger, reference, min, max }) => ({
      trigger,
      reference: truncated(reference),
      min: quoteUnit > 1n ? truncated(min) + quoteUnit : min,
      max: truncated(max),
    }));
  },
};

/** A trigger passes its neighbour only with a shorter horizon and a probability no lower. */
function partialOrder(triggers: readonly Trigger[]): Trigger[] {
  const ordered: Trigger[] = [];
  for (const trigger of triggers) {
    const blocker = ordered.findLastIndex(
      (other) => trigger.horizonMs >= other.horizonMs || compareProbabilities(trigger, other) < 0,
    );
    ordered.splice(blocker + 1, 0, trigger);
  }
  return ordered;
}

function leaveAuctionAsCore(market: MonitoredPrices, ended: EndedAuction): void {
  const { priceMonitor, markPrices } = market;
  const { cause, product, uncrossing } = ended;
  if (cause !== 'opening') {
    if (uncrossing) priceMonitor.history.restartFrom(uncrossing.price);
    else priceMonitor.history.forgetWhile(() => true);
  }
  if (product === 'future' && cause === 'opening') return spec.afterAuction(market, ended);
  const candidate = markPrices.takeCandidate();
  if (candidate === undefined) return;
  if (product === 'spot') markPrices.set(candidate);
  else markPrices.propose(candidate);
}

export const departures = {
  D1: { factors: frozenFactors },
  D2: { firstFactors: provisionalFactors },
  D3: { quoting: truncatedQuotes },
  D4: {
    historyWindow: {
      lengthMs: (triggers) => triggers.at(-1)?.horizonMs ?? Infinity,
      isSpent: (entry, _next, windowStartMs) => entry.timeMs < windowStartMs,
    },
  },
  D5: { triggerOrder: partialOrder },
  D6: { isStale: () => false },
  D7: {
    afterUpdate({ priceMonitor, markPrices }, _before, after) {
      priceMonitor.configure(after.triggers, after.riskModel);
      markPrices.configure(after);
    },
    keepsTradesOnUpdate: true,
  },
  D8: { hasModelFreeTriggers: false },
  D9: { afterAuction: leaveAuctionAsCore, repeatsLastTrade: (product) => product === 'spot' },
} satisfies Record<string, Partial<Rules>>;

export const vega: Rules = Object.values(departures).reduce<Rules>(
  (rules, departure) => ({ ...rules, ...departure }),
  { ...spec, defaultMarkPriceFrequencyMs: 5000, icebergGrowsInPlace: true },
);
