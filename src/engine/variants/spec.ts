import {
  inCheckingOrder,
  MAX_TRIGGERS,
  setMarkPriceAndResetBounds,
} from '../price-monitoring/index.js';
import { applyUpdate } from '../venue/market.js';
import type { Rules } from './rules.js';

/** What price-monitoring/ does by itself, written as rules so that others can start from it. */
export const spec: Rules = {
  maxTriggers: MAX_TRIGGERS,
  hasModelFreeTriggers: true,
  historyOf: 'mark-prices',
  defaultMarkPriceFrequencyMs: undefined,
  factors: (projection) => projection,
  firstFactors: (projection) => projection,
  quoting: {
    priceStep: ({ tick }) => tick,
    isListed: ({ isOn }) => isOn,
    show: (bounds) => bounds,
  },
  historyWindow: {
    lengthMs: (triggers) => triggers.reduce((ms, { horizonMs }) => Math.max(ms, horizonMs), 0),
    isSpent: (_entry, next, windowStartMs) => next.timeMs <= windowStartMs,
  },
  triggerOrder: inCheckingOrder,
  isStale: (trigger, auctionLengthMs) => trigger.horizonMs < auctionLengthMs,
  afterUpdate: applyUpdate,
  afterAuction: setMarkPriceAndResetBounds,
  repeatsLastTrade: () => false,
};
