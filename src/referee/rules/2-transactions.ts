// What becomes of an order or an amendment in continuous trading.
import type { Fact } from '../../observe/facts.js';
import type { Price } from '../../observe/prices.js';
import { breach, firstSeen, noBreach, whyUnjudged } from '../complaints.js';
import { mayBreach, preludeToJudge, surelyBreaches } from '../model/auction.js';
import type { Model } from '../model/model.js';
import { compareBounds, without } from '../model/shown-bounds.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, unsure, untested, type Ruling } from '../ruling.js';

export const transactions = {
  // No transaction trades if its arrival price, which is its last fill, is outside a bound.
  'transaction-checked': {
    section: 'Summary, and the arrival price of the Guide-level explanation',
    allows: ['fills-checked', 'order-book', 'bound-rounding'],
    on: {
      transaction: ({ fills }, model) => (fills[0] ? mayTrade(fills.at(-1)!, model) : untested),
      trade({ price, isEarlierFill, isBeforeMarks }, model) {
        if (isEarlierFill === true || model.triggers.length === 0) return untested;
        const ruling = mayTrade(price, model);
        if (ruling.is === 'broken' && isEarlierFill === 'maybe') {
          return unsure(
            "trades outside the bounds that may be earlier fills of the next line's order",
          );
        }
        if (ruling !== untested) return ruling;
        return isBeforeMarks && !model.knowsBounds
          ? unsure("trades from before their market's first mark price")
          : unsure(whyUnjudged(model, 'trades'));
      },
    },
  },

  // A breaching transaction trades nothing, and leaves the book as it was before.
  'atomic-check': {
    section: 'Guide-level explanation, on atomicity',
    allows: ['order-book'],
    on: {
      transaction: onBreach(({ fills, wasRefused, wasHalted, leftBookAlone }, price, wrong) => {
        if (!wasRefused && !wasHalted && !fills[0]) return untested;
        const stopped = `An order was stopped short of ${price.text}`;
        if (fills[0]) return wrong(`${stopped} after it had traded at ${fills[0].text}`);
        return leftBookAlone === false ? wrong(`${stopped} and changed the book`) : held;
      }),
    },
  },

  // A price inside every bound goes ahead: it is not refused, and starts no auction.
  'valid-price-proceeds': {
    section: 'Guide-level explanation',
    allows: [
      'fills-checked',
      'unfillable-fok',
      'order-book',
      'mark-price-method',
      'candidate-timing',
    ],
    on: {
      transaction({ reach, fills, wasRefused }, model) {
        if (!reach?.every((price) => model.overallStanding(price) === 'inside')) return untested;
        if (!wasRefused) return heldIf(fills.length > 0 && model.triggers.length > 0);
        const last = reach.at(-1);
        const would = last ? `have traded at ${last.text}, inside every bound` : 'not have traded';
        return broken(() =>
          noBreach(model, last, `An order was refused for its price, though it would ${would}`),
        );
      },
      'auction-started'(fact, model) {
        const { prices } = preludeToJudge(fact, model) ?? {};
        if (!prices) return untested;
        if (surelyBreaches(prices, model)) return held;
        if (mayBreach(prices, model)) {
          return prices.includes('unseen')
            ? unsure('the cause of price auctions whose price was not given')
            : unsure(whyUnjudged(model, 'the prices that started auctions,'));
        }
        const price = firstSeen(prices);
        const why = price ? `${price.text} is inside every bound` : 'no price was to be checked';
        return broken(() => noBreach(model, price, `A price auction started, though ${why}`));
      },
    },
  },

  // A breaching transaction that is valid in an auction starts one, and takes part in it. The
  // Summary ends by saying that it is rejected, but says otherwise above, as do the Guide and 006.
  'persistent-order': {
    section: 'Guide-level explanation, and 006',
    allows: ['order-book'],
    on: {
      transaction: onBreach(({ isPersistent, wasRefused, wasHalted, isOnBook }, price, wrong) => {
        if (!isPersistent) return untested;
        const order = `A persistent order that would have traded at ${price.text}`;
        if (wasRefused) return wrong(`${order} was refused`);
        if (!wasHalted) return wrong(`${order} started no auction`);
        return isOnBook === false ? wrong(`${order} was left out of its auction`) : held;
      }),
    },
  },

  // One that is not valid in an auction is rejected, and the market carries on as it was.
  'non-persistent-order': {
    section: 'Guide-level explanation, and 003',
    allows: ['unfillable-fok', 'rejected-status', 'order-book'],
    on: {
      transaction: onBreach((fact, price, wrong, model) => {
        if (fact.isPersistent) return untested;
        const order = `A non-persistent order that would have traded at ${price.text}`;
        const wasItsDoing = fact.wasHalted && !mayBreach(fact.markCandidates, model);
        if (wasItsDoing) return wrong(`${order} started an auction`);
        return fact.isOnBook ? wrong(`${order} went on the book`) : held;
      }),
      'bounds-shown': (fact, model) =>
        model.sinceBoundsWereShown === 'rejection'
          ? without(['listing', 'reference'], compareBounds(fact, model), untested)
          : untested,
    },
  },

  // A breach that starts an auction is announced as a significant price change.
  'significant-change-event': {
    section: 'Guide-level explanation',
    allows: ['other-events'],
    on: {
      'auction-started'(fact, model) {
        const { wasAnnounced } = preludeToJudge(fact, model) ?? {};
        if (wasAnnounced !== false) return heldIf(wasAnnounced === true);
        const message = 'A price auction started, and no significant price change was announced.';
        return broken(() => ({ message }));
      },
    },
  },
} satisfies Rules;

function mayTrade(price: Price, model: Model): Ruling {
  const standing = model.standingSoFar(price);
  if (standing !== 'outside') return heldIf(standing === 'inside');
  return broken(() => breach(model, price, `A trade was made at ${price.text}`));
}

/** For a transaction whose arrival price is known, and is outside a bound under every reading. */
function onBreach(
  judge: (
    fact: Fact<'transaction'>,
    price: Price,
    wrong: (happened: string) => Ruling,
    model: Model,
  ) => Ruling,
): (fact: Fact<'transaction'>, model: Model) => Ruling {
  return (fact, model) => {
    const { arrival } = fact;
    if (!arrival || model.overallStanding(arrival) !== 'outside') return untested;
    return judge(
      fact,
      arrival,
      (happened) => broken(() => breach(model, arrival, happened)),
      model,
    );
  };
}
