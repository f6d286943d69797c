import type { Rules } from './rules.js';
import { spec } from './spec.js';

/** The 2023 revision of 0032-PRIM, which monitors trades and not mark prices. */
export const spec2023: Rules = {
  ...spec,
  maxTriggers: 5,
  hasModelFreeTriggers: false,
  historyOf: 'trades',
  afterAuction(market, ended) {
    spec.afterAuction(market, ended);
    const { uncrossing } = ended;
    if (uncrossing) market.priceMonitor.history.restartFrom(uncrossing.price, uncrossing.volume);
  },
};
