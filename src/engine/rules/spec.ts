import { haveSameMarkPriceMethod, haveSameMonitoring } from '../market-definition.js';
import { inCheckingOrder } from '../monitors/triggers.js';
import type { EndedAuction, MonitoredPrices, Rules } from './rules.js';

/** 0032-PRIM as of 2024. docs/rules.md gives the decisions where its text is open. */
export const spec: Rules = {
  maxTriggers: 100,
  hasModelFreeTriggers: true,
  historyOf: 'mark-prices',
  defaultMarkPriceFrequencyMs: undefined,
  factors: (projection) => projection,
  firstFactors: (projection) => projection,
  quoting: {
    priceStep: ({ tick }) => tick,
    isListed: (watch) => watch.isOn,
    show: (bounds) => bounds,
  },
  historyWindow: {
    lengthMs: (triggers) => triggers.reduce((ms, { horizonMs }) => Math.max(ms, horizonMs), 0),
    // The latest entry from before the window is the longest horizon's reference.
    isSpent: (_entry, next, windowStartMs) => next.timeMs <= windowStartMs,
  },
  triggerOrder: inCheckingOrder,
  isStale: (trigger, auctionLengthMs) => trigger.horizonMs < auctionLengthMs,
  afterUpdate({ priceMonitor, markPrices }, before, after) {
    if (!haveSameMarkPriceMethod(before, after)) markPrices.configure(after);
    if (haveSameMonitoring(before, after)) return;
    priceMonitor.history.restartFrom(markPrices.current);
    priceMonitor.configure(after.triggers, after.riskModel);
  },
  afterAuction: restartFromAuction,
  repeatsLastTrade: () => false,
};

export const spec2023: Rules = {
  ...spec,
  maxTriggers: 5,
  hasModelFreeTriggers: false,
  historyOf: 'trades',
  afterAuction(market, ended) {
    restartFromAuction(market, ended);
    const { uncrossing } = ended;
    if (uncrossing) market.priceMonitor.history.restartFrom(uncrossing.price, uncrossing.volume);
  },
};

export function restartFromAuction(
  { priceMonitor, markPrices }: MonitoredPrices,
  { cause, uncrossing }: EndedAuction,
): void {
  if (!uncrossing) return priceMonitor.history.restartFrom(markPrices.lastTradedPrice);
  const candidate = markPrices.takeCandidate();
  // Whatever arrived during a later auction is discarded for the price that it found.
  const price = cause === 'opening' ? (candidate ?? uncrossing.price) : uncrossing.price;
  priceMonitor.history.restartFrom(price);
  markPrices.set(price);
}
