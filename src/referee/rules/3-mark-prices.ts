// Which prices may become the mark price.
import { isSame, type Price } from '../../observe/prices.js';
import { breach, whyUnjudged } from '../complaints.js';
import { surelyRunsAt } from '../model/auction.js';
import type { Model } from '../model/model.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, unsure, untested, type Ruling } from '../ruling.js';

export const markPrices = {
  // A candidate outside a bound is discarded, and starts a price auction.
  'mark-price-checked': {
    section: 'View from the Vega side, and 040',
    allows: ['mark-price-method', 'candidate-timing', 'bound-rounding'],
    on: {
      'mark-price'({ price, isNew, isExempt }, model) {
        // In a price auction and just after it, the two rules below take the place of the bounds.
        // In an auction of another kind, every mark price is exempt.
        const isCandidate =
          isNew && !isExempt && !model.auction && !model.market.unmarkedUncrossing;
        if (!isCandidate || model.triggers.length === 0) return untested;
        const standing = model.standingSoFar(price);
        if (standing === 'either') return unsure(whyUnjudged(model, 'mark prices'));
        if (standing === 'inside') return held;
        return broken(() => breach(model, price, `The mark price became ${price.text}`));
      },
      'candidate-dropped'({ price }, model) {
        if (model.auction || model.overallStanding(price) !== 'outside') return untested;
        return broken(() =>
          breach(model, price, `A mark price candidate of ${price.text} started no auction`),
        );
      },
    },
  },

  // Candidates that come during a price auction are discarded.
  'mark-price-in-auction': {
    section: 'View from the Vega side',
    allows: ['oracle-in-auction', 'uncrossing-mark-timing'],
    on: {
      'mark-price'({ price, isNew, isExempt }, model) {
        if (!isNew || isExempt || model.auction?.cause !== 'price') return untested;
        // The auction before may have ended in this very block, and its price is no candidate.
        return isUncrossingPrice(price, model) ? untested : setInAuction(price);
      },
      'price-in-auction': (fact, model) =>
        fact.of === 'mark-price' && surelyRunsAt(fact, model) ? setInAuction(fact.price) : untested,
      'candidate-dropped': (_, { auction }) => heldIf(auction?.cause === 'price'),
    },
  },

  // The price at which a price auction uncrosses is the next mark price. The spec sets no time, and
  // the driver protocol does: by the end of that block.
  'uncrossing-mark-price': {
    section: 'View from the Vega side',
    allows: ['uncrossing-mark-timing'],
    on: {
      'mark-price'({ price, isNew, isExempt }, model) {
        if (!isNew || isExempt || !model.market.unmarkedUncrossing) return untested;
        if (isUncrossingPrice(price, model)) return held;
        return notMarked(model, price, `the next mark price was ${price.text}`);
      },
      'block-ended'(_, model) {
        const { unmarkedUncrossing, markPrice } = model.market;
        if (!unmarkedUncrossing || !markPrice || isUncrossingPrice(markPrice, model))
          return untested;
        return notMarked(
          model,
          markPrice,
          `the mark price was still ${markPrice.text} when the block ended`,
        );
      },
    },
  },
} satisfies Rules;

function isUncrossingPrice(price: Price, { market, grid }: Model): boolean {
  const owed = market.unmarkedUncrossing;
  return !!owed && (isSame(price, owed) || Math.abs(price.value - owed.value) < grid.blur);
}

function setInAuction({ text }: Price): Ruling {
  return broken(() => ({
    message: `The mark price became ${text} in a price auction.`,
    price: text,
  }));
}

function notMarked({ market }: Model, { text }: Price, instead: string): Ruling {
  const message = `A price auction uncrossed at ${market.unmarkedUncrossing!.text}, and ${instead}.`;
  return broken(() => ({ message, price: text }));
}
