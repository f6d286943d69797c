// State that passes from one market, auction or refused request to another.
import {
  AuctionState,
  Market,
  PriceMonitor,
  setMarkPriceAndResetBounds,
  Venue,
} from '../../engine/index.js';
import type { Breach, MarketChanges, Outcome, RiskModel, Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { afterAuctions, earliestPrice, onRejection, projectingAs } from '../variations.js';

/** State that belongs to an object, and goes with it. The markets of a venue share its clock. */
function stateOf<State>(initial: () => State): (owner: object) => State {
  const states = new WeakMap<object, State>();
  return (owner) => states.get(owner) ?? states.set(owner, initial()).get(owner)!;
}

const cachedModels = stateOf(() => new Map<string, { market: string; model: RiskModel }>());
const firedTriggers = stateOf(() => new Map<string, PriceMonitor>());
const priceAuctions = stateOf(() => ({ count: 0 }));

function restartHistory({ priceMonitor, markPrices, mode }: Market): void {
  if (mode === 'continuous') priceMonitor.history.restartFrom(markPrices.current);
}

export const leaks: Mistakes = {
  'leak-factors-between-markets': {
    requirement: 'model-based-bounds',
    summary: "Factors are cached by horizon and probability, so a market gets another's",
    ...projectingAs(({ trigger, model, context: { clock, market } }) => {
      if (trigger.kind !== 'model-based') return {};
      const key = `${trigger.horizonMs} ${trigger.probability}`;
      const cached = cachedModels(clock).get(key);
      if (cached && cached.market !== market) return { model: cached.model };
      cachedModels(clock).set(key, { market, model });
      return {};
    }),
  },
  'leak-fired-between-markets': {
    requirement: 'transaction-checked',
    summary: 'While a trigger has fired in one market, its equal is off in the others',
    PriceMonitor: class extends PriceMonitor {
      private readonly fired = firedTriggers(this.context.clock);

      override fire(breach: Breach): void {
        this.fired.set(JSON.stringify(breach.bound.trigger), this);
        super.fire(breach);
      }

      override rearm(): void {
        for (const [key, owner] of this.fired) if (owner === this) this.fired.delete(key);
        super.rearm();
      }

      protected override isStale(trigger: Trigger): boolean {
        const owner = this.fired.size > 0 && this.fired.get(JSON.stringify(trigger));
        return (!!owner && owner !== this) || super.isStale(trigger);
      }
    },
  },
  'leak-update-between-markets': {
    requirement: 'price-history',
    summary: "An update clears every market's history",
    Venue: class extends Venue {
      override updateMarket(name: string, changes: MarketChanges): Outcome {
        const refusal = super.updateMarket(name, changes);
        if (refusal) return refusal;
        for (const [other, market] of this.markets) if (other !== name) restartHistory(market);
      }
    },
  },
  'leak-reset-between-markets': {
    requirement: 'price-history',
    summary: "The end of a price auction clears every market's history",
    Venue: class extends Venue {
      override beginBlock(timeMs: number): Outcome {
        const markets = [...this.markets.values()];
        const halted = markets.filter(({ auction }) => auction.current?.cause === 'price');
        const refusal = super.beginBlock(timeMs);
        if (halted.some(({ mode }) => mode === 'continuous')) {
          markets.filter((market) => !halted.includes(market)).forEach(restartHistory);
        }
        return refusal;
      }
    },
  },
  'leak-update-into-default': {
    requirement: 'default-triggers',
    summary: "A market shares the default's list, so its update changes the default",
    Venue: class extends Venue {
      override updateMarket(name: string, changes: MarketChanges): Outcome {
        const { defaultTriggers } = this.network;
        const own = this.markets.get(name)?.terms.triggers;
        const isShared = !!own?.length && JSON.stringify(own) === JSON.stringify(defaultTriggers);
        const refusal = super.updateMarket(name, changes);
        if (isShared && !refusal) this.setNetwork({ defaultTriggers: changes.triggers });
        return refusal;
      }
    },
  },
  'leak-age-between-auctions': {
    requirement: 'stale-trigger',
    summary: "Earlier auctions' periods count towards making a trigger stale",
    AuctionState: class extends AuctionState {
      override end(): void {
        const { cumulativeExtensionsMs } = this;
        super.end();
        this.cumulativeExtensionsMs = cumulativeExtensionsMs;
      }
    },
  },
  'leak-update-between-auctions': {
    requirement: 'update-in-auction',
    summary: 'After an update in a price auction, no later auction is extended either',
    PriceMonitor: class extends PriceMonitor {
      private wasUpdatedInAuction = false;

      override configure(triggers: readonly Trigger[], model: RiskModel): void {
        this.wasUpdatedInAuction ||= this.hasFiredInThisAuction;
        super.configure(triggers, model);
      }

      protected override isStale(trigger: Trigger): boolean {
        return (this.hasFiredInThisAuction && this.wasUpdatedInAuction) || super.isStale(trigger);
      }
    },
  },
  'leak-history-through-later-auctions': {
    requirement: 'reset-after-auction',
    summary: "Only a market's first price auction restarts the history",
    ...afterAuctions((market, ended) => {
      const isLater = ended.cause === 'price' && ++priceAuctions(market).count > 1;
      const earliest = earliestPrice(market.priceMonitor);
      setMarkPriceAndResetBounds(market, ended);
      if (isLater) market.priceMonitor.history.restartFrom(earliest);
    }),
  },
  'leak-refused-price-into-history': {
    requirement: 'price-history',
    summary: 'The price of a refused order goes into the history',
    ...onRejection(({ price }, { priceMonitor }) => priceMonitor.history.record(price)),
  },
  'leak-refused-update-resets': {
    requirement: 'price-history',
    summary: 'An update that is refused clears the history all the same',
    Market: class extends Market {
      override update(changes: MarketChanges): Outcome {
        const refusal = super.update(changes);
        if (refusal) restartHistory(this);
        return refusal;
      }
    },
  },
};
