// Rules take effect as subclasses of the parts, so the rest of the engine never asks about them.
import type { Parts } from '../parts.js';
import {
  growingIcebergs,
  historyOfTrades,
  keepingTrades,
  otherAuctionEnds,
  otherUpdates,
  repeatingLastTrade,
} from './market-departures.js';
import {
  otherHistoryWindow,
  otherQuoting,
  otherStaleness,
  otherTriggerOrder,
  refreshedFactors,
} from './monitor-departures.js';
import type { Departure, Rules } from './rules.js';
import { spec } from './spec.js';

/** A choice that is the spec's own changes no part. */
export function partsUnder(rules: Rules, given: Parts): Parts {
  let parts = given;
  for (const [choices, depart] of DEPARTURES) {
    const isAsSpec = choices.every((choice) => (rules[choice] || undefined) === spec[choice]);
    if (!isAsSpec) parts = { ...parts, ...depart(parts, rules) };
  }
  return parts;
}

/** Each is a subclass of those before it. */
const DEPARTURES: readonly (readonly [readonly (keyof Rules)[], Departure])[] = [
  [['historyOf'], historyOfTrades],
  [['repeatsLastTrade'], repeatingLastTrade],
  [['keepsTradesOnUpdate'], keepingTrades],
  [['icebergGrowsInPlace'], growingIcebergs],
  [['triggerOrder'], otherTriggerOrder],
  [['isStale'], otherStaleness],
  [['historyWindow'], otherHistoryWindow],
  [['quoting'], otherQuoting],
  [['afterUpdate'], otherUpdates],
  [['afterAuction'], otherAuctionEnds],
  [['factors', 'firstFactors'], refreshedFactors],
];
