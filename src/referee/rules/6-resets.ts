// When the history is cleared, and the bounds start again. model/step.ts says from which price.
import type { Fact } from '../../observe/facts.js';
import { mayShow } from '../../observe/market.js';
import { priceOf } from '../../observe/prices.js';
import { millisecondsOf } from '../../text/numbers.js';
import { lengthOf } from '../../text/durations.js';
import { whatItDid } from '../complaints.js';
import { isPeriodOver } from '../model/auction.js';
import type { Model } from '../model/model.js';
import { compareBounds, survives, without } from '../model/shown-bounds.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, untested } from '../ruling.js';
import type { Restart, Ruling, Symptom } from '../ruling.js';

export const resets = {
  // From the moment that a market opens, it has bounds around its opening price.
  'bounds-at-opening': {
    section: 'View from the price monitoring engine side',
    allows: ['opening-price', 'market-lifecycle'],
    on: { 'bounds-shown': startsAgainAfter('opening') },
  },

  // After a price auction the bounds start again from the last traded price, for every trigger.
  'reset-after-auction': {
    section: 'View from the price monitoring engine side, and 005',
    allows: ['last-traded-price'],
    on: { 'bounds-shown': startsAgainAfter('auction') },
  },

  // A change to the model-based triggers or the risk model clears the history, and gives new bounds at once.
  'reset-on-update': {
    section: 'Model-based triggers, 011 and 012',
    allows: ['price-after-update', 'model-free-update', 'idle-update'],
    on: { 'bounds-shown': startsAgainAfter('update', 'model-based') },
  },

  // Such a change in a price auction keeps its end, lets no trigger extend it, and applies once it uncrosses.
  'update-in-auction': {
    section: 'Model-based triggers, 013 and 014',
    allows: ['model-free-update', 'idle-update', 'minimum-length-timing'],
    on: {
      'auction-reviewed'(fact, model) {
        const auction = model.auction!;
        const { cause, startMs, endMs } = auction;
        if (cause !== 'price' || model.updateInAuction !== 'sure' || endMs === undefined)
          return untested;
        if (fact.hasEnded ? isPeriodOver(model) : mayShow(auction, endMs, fact.endMs)) return held;
        const due = `was due to last ${lengthOf(endMs - startMs)}`;
        return broken(() => ({
          message: `After an update, a price auction that ${due} ${whatItDid(model, fact)}.`,
        }));
      },
      restarted: (fact, { auction, updateInAuction }) =>
        auction?.cause === 'price' && updateInAuction ? survives('listing')(fact) : untested,
      'bounds-shown': startsAgainAfter('update-in-auction', 'model-based'),
    },
  },
} satisfies Rules;

/** The next view has a bound for each trigger, at the new price. No later one looks back past it. */
function startsAgainAfter(
  cause: Restart,
  ...more: Symptom[]
): (fact: Fact<'bounds-shown'>, model: Model) => Ruling {
  return (fact, model) => {
    if (model.restart.cause !== cause) return untested;
    const shown = compareBounds(fact, model);
    if (model.sinceBoundsWereShown === cause) {
      return without(['listing', 'reference', ...more], shown, heldIf(shown.judged.length > 0));
    }
    const { reference } = shown.wrong;
    if (!reference) return untested;
    const { history, nowMs } = model;
    const isWithinHorizon = !history.reachesBackTo(
      nowMs - millisecondsOf(reference.trigger!.horizon),
    );
    return isWithinHorizon && !history.has(priceOf(reference.price!))
      ? broken(() => reference)
      : untested;
  };
}
