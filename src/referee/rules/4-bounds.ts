// The bounds that a market shows while it trades. model/ works out what they should be: history.ts
// the reference, and triggers.ts the range around it.
import type { Trigger } from '../../protocol/messages.js';
import type { Fact } from '../../observe/facts.js';
import { priceOf } from '../../observe/prices.js';
import type { Model } from '../model/model.js';
import { compareBounds, survives, without, type Comparison } from '../model/shown-bounds.js';
import type { Rules } from '../rule.js';
import { broken, heldIf, untested, type Ruling } from '../ruling.js';

export const bounds = {
  // Market data gives a bound for every trigger, and for no other.
  'bounds-published': {
    section: 'View from quant library side',
    allows: ['bounds-in-auction', 'listing-order'],
    on: {
      'bounds-shown'(fact, model) {
        const shown = compareBounds(fact, model);
        return without(['listing'], shown, heldIf(shown.judged.length > 0));
      },
      restarted: (fact, { auction }) =>
        auction?.cause === 'price' ? untested : survives('listing')(fact),
    },
  },

  // The history holds the accepted mark prices and nothing else, so a reference is one of them.
  'price-history': {
    section: 'View from the price monitoring engine side, and 039',
    allows: ['candidate-timing', 'prices-of-one-instant', 'mark-price-method'],
    on: {
      'bounds-shown'(fact, model) {
        const shown = compareBounds(fact, model);
        const { reference } = shown.wrong;
        if (!reference) return heldIf(looksBack(shown, model));
        if (model.history.has(priceOf(reference.price!))) return untested;
        const message = `${reference.message} What it shows is not in the history.`;
        return broken(() => ({ ...reference, message }));
      },
      restarted: survives('reference'),
    },
  },

  // The reference is the latest price that is at least the horizon old, or else the earliest.
  'reference-price': {
    section: 'View from the price monitoring engine side',
    allows: ['prices-of-one-instant', 'after-other-auctions', 'model-free-update', 'idle-update'],
    on: {
      'bounds-shown'(fact, model) {
        const shown = compareBounds(fact, model);
        return without(['reference'], shown, heldIf(looksBack(shown, model)));
      },
    },
  },

  // A model-based trigger allows the range that the risk model gives for its horizon and probability.
  'model-based-bounds': {
    section: 'View from quant library side',
    allows: ['year-length', 'bound-rounding', 'negative-bound'],
    on: { 'bounds-shown': hasTheRangeOf('model-based'), restarted: survives('model-based') },
  },

  // A model-free trigger allows the reference times its down factor to the reference times its up factor.
  'model-free-bounds': {
    section: 'Summary, and 043',
    allows: ['bound-rounding'],
    on: { 'bounds-shown': hasTheRangeOf('model-free'), restarted: survives('model-free') },
  },
} satisfies Rules;

function hasTheRangeOf(
  kind: Trigger['kind'],
): (fact: Fact<'bounds-shown'>, model: Model) => Ruling {
  return (fact, model) => {
    const shown = compareBounds(fact, model);
    return without([kind], shown, heldIf(shown.judged.some(({ terms }) => terms.kind === kind)));
  };
}

/** Whether some reference had to be looked up, and was not just the earliest price. */
function looksBack({ judged }: Comparison, { history, nowMs }: Model): boolean {
  return judged.some(({ horizonMs }) => history.reachesBackTo(nowMs - horizonMs));
}
