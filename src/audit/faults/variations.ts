// Short ways to say the commonest differences from the reference.
import {
  MarkPrices,
  OrderDesk,
  PriceMonitor,
  Venue,
  whole,
  type AuctionState,
  type Breach,
  type Fill,
  type MarketTerms,
  type MarketView,
  type Order,
  type OrderBook,
  type OrderTransaction,
  type Projection,
  type Range,
  type Ratio,
  type RiskModel,
  type Trigger,
} from '../../engine/index.js';
import type { Variation } from './fault.js';

/** The market behaves as it should, but its market data is changed. */
export function showing(
  change: (view: MarketView, terms: MarketTerms) => Partial<MarketView>,
): Variation {
  return {
    Venue: class extends Venue {
      override view(name: string): MarketView | undefined {
        const view = super.view(name);
        return view && { ...view, ...change(view, this.markets.get(name)!.terms) };
      }
    },
  };
}

/** The monitor works from other triggers, or another model, than the market was given. */
export function monitoring(
  change: (triggers: readonly Trigger[], model: RiskModel) => [readonly Trigger[], RiskModel],
): Variation {
  class Misinformed extends PriceMonitor {
    override configure(triggers: readonly Trigger[], model: RiskModel): void {
      super.configure(...change(triggers, model));
    }
  }
  return { parts: { PriceMonitor: Misinformed } };
}

/** The bounds are whatever this makes of the exact range. */
export function rounding(round: (exact: Range<Ratio>, tick: bigint) => Range): Variation {
  class Rounding extends PriceMonitor {
    override configure(triggers: readonly Trigger[], model: RiskModel): void {
      super.configure(triggers, model);
      const rounded = (exact: Projection): Projection => ({
        rangeAround: (reference) => {
          const { min, max } = round(exact.rangeAround(reference), this.context.tick);
          return { min: whole(min), max: whole(max) };
        },
      });
      this.triggers = this.triggers.map((each) => ({
        ...each,
        projection: rounded(each.projection),
      }));
    }
  }
  return { parts: { PriceMonitor: Rounding } };
}

export interface Processing {
  readonly transaction: OrderTransaction;
  readonly order: Order;
  readonly auction: AuctionState;
  readonly book: OrderBook;
  readonly priceMonitor: PriceMonitor;
}

/** Each order or amendment reaches the monitor with these changes. */
export function processing(
  change: (processing: Processing) => Partial<OrderTransaction>,
): Variation {
  class Desk extends OrderDesk {
    protected override preprocess(order: Order, replaced?: Order): OrderTransaction {
      const transaction = super.preprocess(order, replaced);
      const { auction, book, priceMonitor } = this;
      return { ...transaction, ...change({ transaction, order, auction, book, priceMonitor }) };
    }
  }
  return { parts: { OrderDesk: Desk } };
}

/** These are checked against the bounds, in place of an order's fills. */
export function checking(
  choose: (fills: readonly Fill[], order: Order) => readonly Fill[],
): Variation {
  return processing(({ transaction, order }) => ({ fills: choose(transaction.fills, order) }));
}

/** This happens too, just before an order is rejected for a breach. */
export function onRejection(act: (breach: Breach, processing: Processing) => void): Variation {
  return processing((given) => ({
    reject(breach) {
      act(breach, given);
      return given.transaction.reject(breach);
    },
  }));
}

/** The bounds are shown as they should be, but only the chosen breaches count. */
export function heeding(counts: (breach: Breach) => boolean): Variation {
  class Lenient extends PriceMonitor {
    override findBreach(price: bigint): Breach | undefined {
      return this.triggers
        .filter(({ isActive, trigger }) => isActive && !this.isStale(trigger))
        .filter((each) => this.isViolated(each, price))
        .map((each) => ({ bound: this.boundOf(each)!, price }))
        .find(counts);
    }
  }
  return { parts: { PriceMonitor: Lenient } };
}

/** This goes into the price history, in place of an accepted mark price. */
export function recording(
  choose: (markPrice: bigint, prices: MarkPrices, terms: MarketTerms) => bigint | undefined,
): Variation {
  class Misrecording extends MarkPrices {
    private terms!: MarketTerms;

    override configure(terms: MarketTerms): void {
      super.configure((this.terms = terms));
    }

    override propose(candidate: bigint): void {
      if (!this.priceMonitor.accepts(candidate)) return;
      const price = choose(candidate, this, this.terms);
      if (price !== undefined) this.priceMonitor.history.record(price);
      this.set(candidate);
    }
  }
  return { parts: { MarkPrices: Misrecording } };
}
