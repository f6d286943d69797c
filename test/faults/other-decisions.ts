// Engines that are right, but that settle what the spec leaves open in another way than ours.
import { checking, processing, rounding, showing } from '../../src/audit/faults/variations.js';
import {
  Auctioneer,
  AuctionState,
  plus,
  PriceMonitor,
  roundDown,
  spec,
  Venue,
} from '../../src/engine/index.js';

const nearest = (price, tick) => roundDown(plus(price, { numerator: tick, denominator: 2n }), tick);

/** Each market is created from what this makes of its definition. */
const defining = (change) => ({
  Venue: class extends Venue {
    createMarket(definition) {
      return super.createMarket({ ...definition, ...change(definition) });
    }
  },
});

/** Among the limit prices that would trade the most. */
const uncrossingAt = (end: 'lowest' | 'highest') => ({
  parts: {
    Auctioneer: class extends Auctioneer {
      indicative() {
        const middle = super.indicative();
        if (!middle) return undefined;
        const { bids, asks } = this.market.book;
        const offered = (side, price) =>
          [...side.orders(price)].reduce((total, order) => total + order.remaining, 0n);
        const tied = [...bids.orders(), ...asks.orders()]
          .map((order) => order.price)
          .filter((price) => [bids, asks].every((side) => offered(side, price) >= middle.volume))
          .sort((a, b) => Number(a - b));
        const price = tied.at(end === 'lowest' ? 0 : -1);
        const takingSide = offered(bids, price) === middle.volume ? 'buy' : 'sell';
        return { ...middle, price, takingSide };
      }
    },
  },
});

const stale = (isStale) => ({
  parts: {
    PriceMonitor: class extends PriceMonitor {
      isStale(trigger) {
        const auction = this.auction.interruption;
        return !!auction && isStale(trigger, auction, this.context.clock.nowMs);
      }
    },
  },
});

export const otherDecisions = {
  'accepts a probability of 0.9': defining(({ triggers }) => ({
    uncheckedTriggers: triggers?.some(({ probability }) => probability === '0.9'),
  })),
  'has a year of 365 days': {
    parts: {
      PriceMonitor: class extends PriceMonitor {
        configure(triggers, model) {
          const stretch = 365.25 / 365;
          const sigma = String(model.sigma * Math.sqrt(stretch));
          const scaled = { ...model, sigma, mu: String(model.mu * stretch) };
          super.configure(triggers, model.kind === 'log-normal' ? scaled : model);
        }
      },
    },
  },
  "checks only an order's last fill": checking((fills) => fills.slice(-1)),
  'lets a GFN order start an auction': processing(({ order }) =>
    order.timeInForce === 'GFN' ? { isValidInAuction: true } : {},
  ),
  'checks model-free triggers first, and gives them the same extension': {
    rules: {
      triggerOrder: (triggers) => [
        ...triggers
          .filter(({ kind }) => kind === 'model-free')
          .map((trigger) => ({ ...trigger, extensionMs: 45_000 })),
        ...spec.triggerOrder(triggers.filter(({ kind }) => kind === 'model-based')),
      ],
    },
  },
  'rounds bounds to the nearest tick': rounding(({ min, max }, tick) => ({
    min: nearest(min, tick),
    max: nearest(max, tick),
  })),
  'ignores a trigger whose own extension would outlast its horizon': stale(
    ({ horizonMs, extensionMs }, { startMs, endMs }) => horizonMs < endMs + extensionMs - startMs,
  ),
  "ignores a trigger once the auction's age reaches its horizon": stale(
    ({ horizonMs }, { startMs }, nowMs) => horizonMs <= nowMs - startMs,
  ),
  'gives each extension the minimum length': {
    parts: {
      AuctionState: class extends AuctionState {
        demand(cause, durationMs) {
          super.demand(cause, Math.max(durationMs, this.context.network.minimumAuctionMs));
        }
      },
    },
  },
  'resets from the last trade, on any update': {
    rules: {
      afterUpdate({ priceMonitor, markPrices }, _before, after) {
        markPrices.configure(after);
        priceMonitor.history.restartFrom(markPrices.lastTradedPrice);
        priceMonitor.configure(after.triggers, after.riskModel);
      },
    },
  },
  'updates the mark price every 5s unless told otherwise': {
    rules: { defaultMarkPriceFrequencyMs: 5000 },
  },
  "records a spot market's last trade at every block": {
    rules: { repeatsLastTrade: (product) => product === 'spot' },
  },
  'takes an empty list of triggers for none given': defining(({ triggers }) => ({
    triggers: triggers?.length ? triggers : undefined,
  })),
  'extends only price auctions': {
    parts: {
      PriceMonitor: class extends PriceMonitor {
        demandsAuction(uncrossing) {
          return this.hasFired && super.demandsAuction(uncrossing);
        }
      },
    },
  },
  'uncrosses a tie at its lowest price': uncrossingAt('lowest'),
  'uncrosses a tie at its highest price': uncrossingAt('highest'),
  'ends an auction at the very instant of its end': {
    parts: {
      AuctionState: class extends AuctionState {
        get isDue() {
          return !!this.current && this.context.clock.nowMs >= this.current.endMs;
        }
      },
    },
  },
  'lists triggers and bounds backwards': showing(({ triggers, bounds }) => ({
    triggers: triggers.toReversed(),
    bounds: bounds.toReversed(),
  })),
  'still shows the bounds of a trigger that has fired': {
    rules: { quoting: { ...spec.quoting, isListed: () => true } },
  },
};
