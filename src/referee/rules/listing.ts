// The triggers that a market lists.
import type { Trigger } from '../../driver/protocol/messages.js';
import type { Market } from '../market.js';
import type { Rules, Ruling } from '../rulings.js';
import { areSameTriggers, keyOf } from '../triggers.js';
import { nameOf } from '../wording.js';

export interface Listing {
  readonly triggers: readonly Trigger[];
  readonly networkDefault: readonly Trigger[];
  /** The market has just been made from the default, or the default has just changed. */
  readonly restsOnDefault: boolean;
}

function defaultTriggers(market: Market, listing: Listing): Ruling {
  const { triggers, networkDefault, restsOnDefault } = listing;
  const isDefault = (): boolean => triggers.length > 0 && areSameTriggers(triggers, networkDefault);
  const ruling = (restsOnDefault || isDefault()) && triggersQueried(market, listing);
  return (restsOnDefault || ruling !== true) && ruling;
}

function triggersQueried({ terms }: Market, { triggers }: Listing): Ruling {
  if (areSameTriggers(triggers, terms.triggers)) return true;
  const missing = terms.triggers.find((each) => !triggers.map(keyOf).includes(keyOf(each)));
  const counts = `It has ${terms.triggers.length}, and lists ${triggers.length}.`;
  const without = missing ? `, which leave out ${nameOf(missing)}` : '';
  return { message: `The market lists the wrong triggers${without}. ${counts}`, trigger: missing };
}

export const LISTING_RULES: Rules<Listing> = [
  ['default-triggers', defaultTriggers],
  ['triggers-queried', triggersQueried],
];
