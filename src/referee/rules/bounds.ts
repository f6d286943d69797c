// The bounds that a market shows while it trades. A fault is charged to its latest possible cause.
import type { Trigger } from '../../driver/protocol/messages.js';
import type { RequirementName } from '../../requirements/requirements.js';
import type { Market } from '../market.js';
import { millisecondsOf, priceOf } from '../prices.js';
import type { Rule, Rules, Ruling } from '../rulings.js';
import type { Publication } from './shown-bounds.js';

/** Opening, an auction's end and an update each give every trigger a bound at the new price. */
function restartUnder(requirement: RequirementName): Rule<Publication> {
  return (market, { faults, judged }) => {
    const { listing, reference, 'model-based': range } = faults;
    if (market.justSaw === requirement) {
      if (reference && requirement === 'update-in-auction') {
        return { ...reference, mayStemFrom: 'reset-after-auction' };
      }
      if (
        reference ||
        requirement === 'bounds-at-opening' ||
        requirement === 'reset-after-auction'
      ) {
        return listing ?? reference ?? judged.length > 0;
      }
      // A venue may be as wrong about the new terms in a market that begins with them.
      if (listing) return { ...listing, mayStemFrom: 'bounds-at-opening' };
      return range ? { ...range, mayStemFrom: 'model-based-bounds' } : judged.length > 0;
    }
    if (market.restartedUnder !== requirement || !reference) return;
    const isStillDue = !market.history.reachesBackTo(
      market.nowMs - millisecondsOf(reference.trigger!.horizon),
    );
    const isFromBefore = isStillDue && !market.history.has(priceOf(reference.price!));
    return isFromBefore && { ...reference, mayStemFrom: 'price-history' };
  };
}

/** A rejected order leaves the market as it was. */
function afterRejection({ justSaw }: Market, { faults }: Publication): Ruling {
  return justSaw === 'non-persistent-order' && (faults.listing ?? faults.reference);
}

function boundsPublished(_: Market, { faults, judged }: Publication): Ruling {
  return faults.listing ?? judged.length > 0;
}

function priceHistory(market: Market, publication: Publication): Ruling {
  const { reference } = publication.faults;
  if (!reference) return isOld(market, publication);
  if (market.history.has(priceOf(reference.price!))) return;
  return { ...reference, message: `${reference.message} What it shows is not in the history.` };
}

function referencePrice(market: Market, publication: Publication): Ruling {
  return publication.faults.reference ?? isOld(market, publication);
}

function boundsOf(kind: Trigger['kind']): Rule<Publication> {
  return (_, { faults, judged }) => faults[kind] ?? judged.some(({ terms }) => terms.kind === kind);
}

export const BOUNDS_RULES: Rules<Publication> = [
  ['bounds-at-opening', restartUnder('bounds-at-opening')],
  ['reset-after-auction', restartUnder('reset-after-auction')],
  ['reset-on-update', restartUnder('reset-on-update')],
  ['update-in-auction', restartUnder('update-in-auction')],
  ['non-persistent-order', afterRejection],
  ['bounds-published', boundsPublished],
  ['price-history', priceHistory],
  ['reference-price', referencePrice],
  ['model-based-bounds', boundsOf('model-based')],
  ['model-free-bounds', boundsOf('model-free')],
];

/** Whether some reference had to be looked up, and was not just the earliest price. */
function isOld({ history, nowMs }: Market, { judged }: Publication): boolean {
  return judged.some(({ horizonMs }) => history.reachesBackTo(nowMs - horizonMs));
}
