// The two kinds of price that start no auction, wherever they lie.
import type { Fact, Prelude } from '../../observe/facts.js';
import { isSame, priceOf } from '../../observe/prices.js';
import { mayBreach, preludeToJudge } from '../model/auction.js';
import type { Model } from '../model/model.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, untested, type Ruling } from '../ruling.js';

export const exemptions = {
  // A settlement price outside the bounds starts no auction, so the market settles. The driver
  // protocol has a settled market show that price as its mark price.
  'settlement-unchecked': {
    section: 'Acceptance Criteria, 018',
    allows: ['governance-close', 'market-lifecycle'],
    on: {
      'auction-started': startsNone(
        'settlement',
        (price) => `A settlement price of ${price} started an auction.`,
      ),
      settlement({ price, view, wasHaltedAfter }, model) {
        if (wasHaltedAfter) {
          const message = 'A price auction started, though the market had been settled.';
          return broken(() => ({ message, price: price?.text }));
        }
        if (!price || model.overallStanding(price) !== 'outside') return untested;
        if (!view) return held;
        const { mode, markPrice } = view;
        if (mode === 'settled' && markPrice && isSame(price, priceOf(markPrice))) return held;
        const state =
          mode === 'auction' ? 'in an auction' : `${mode} at ${markPrice ?? 'no price'}`;
        const message = `After a settlement price of ${price.text}, the market is ${state}.`;
        return broken(() => ({ message, price: price.text }));
      },
    },
  },

  // The network's trade in a closeout starts no auction, though its price be outside the bounds.
  'network-trade-unchecked': {
    section: 'Acceptance Criteria, 019',
    allows: ['network-order-price'],
    on: {
      'auction-started': startsNone('network-order', (price, path) =>
        path === 'order'
          ? `The network's order at ${price} started an auction.`
          : `The network traded at ${price}, and later a mark price candidate started an auction. No price but that trade's breaches a bound.`,
      ),
      'network-order': ({ price, startedAuction }, model) =>
        heldIf(!startedAuction && model.overallStanding(price) === 'outside'),
    },
  },
} satisfies Rules;

/** Broken by a price auction that follows such a price, and that no other price can account for. */
function startsNone(
  kind: NonNullable<Prelude['after']>['kind'],
  message: (price: string, path: Prelude['path']) => string,
): (fact: Fact<'auction-started'>, model: Model) => Ruling {
  return (fact, model) => {
    const { after, prices = [], path } = preludeToJudge(fact, model) ?? {};
    if (after?.kind !== kind || mayBreach(prices, model)) return untested;
    const { text: price } = after.price;
    return broken(() => ({ message: message(price, path), price }));
  };
}
