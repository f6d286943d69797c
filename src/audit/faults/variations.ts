// Short ways to say the commonest differences from the reference.
import type { AuctionState } from '../../engine/auction-state.js';
import type { Order } from '../../engine/book/order.js';
import type { Fill, Plan } from '../../engine/book/plan.js';
import type { MarketContext } from '../../engine/context.js';
import { MarkPrices } from '../../engine/mark-price/mark-prices.js';
import type { MarketTerms } from '../../engine/market-definition.js';
import type { MarketView } from '../../engine/market-view.js';
import { PriceMonitor } from '../../engine/monitors/price-monitor.js';
import type { Breach, Trigger } from '../../engine/monitors/triggers.js';
import { whole, type Ratio } from '../../engine/numbers.js';
import { OrderDesk } from '../../engine/orders/order-desk.js';
import type { Projection, Range } from '../../engine/risk/projection.js';
import type { RiskModel } from '../../engine/risk/risk-model.js';
import { Venue } from '../../engine/venue.js';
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
    constructor(context: MarketContext, auction: AuctionState) {
      const factors = (exact: Projection): Projection => ({
        rangeAround(reference) {
          const { min, max } = round(exact.rangeAround(reference), context.tick);
          return { min: whole(min), max: whole(max) };
        },
      });
      super({ ...context, rules: { ...context.rules, factors } }, auction);
    }
  }
  return { parts: { PriceMonitor: Rounding } };
}

/** These are checked against the bounds, in place of an order's fills. */
export function checking(
  choose: (fills: readonly Fill[], order: Order) => readonly Fill[],
): Variation {
  class Selective extends OrderDesk {
    protected override findBreach(order: Order, plan: Plan): Breach | undefined {
      return super.findBreach(order, { ...plan, fills: choose(plan.fills, order) });
    }
  }
  return { parts: { OrderDesk: Selective } };
}

/** The bounds are shown as they should be, but only the chosen breaches count. */
export function heeding(counts: (breach: Breach) => boolean): Variation {
  class Lenient extends PriceMonitor {
    override findBreach(price: bigint): Breach | undefined {
      return this.bounds()
        .filter(({ trigger, min, max }) => !this.isStale(trigger) && (price < min || price > max))
        .map((bound) => ({ bound, price }))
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
