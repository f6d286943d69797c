// Short ways to say the commonest differences from the reference.
import {
  Auctioneer,
  MarkPrices,
  projectionOf,
  validateTriggerList,
  type EndedAuction,
  type MarketCore,
  type MonitorContext,
  type Outcome,
  type PriceHistory,
  OrderDesk,
  PriceMonitor,
  Venue,
  whole,
  type Auction,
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
} from '../engine/index.js';
import type { Driver } from '../protocol/driver.js';
import type { Reply, Request } from '../protocol/messages.js';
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

/** A list of triggers is judged by this, wherever it is given. */
export function validating(validate: (triggers: readonly Trigger[]) => Outcome): Variation {
  return {
    Venue: class extends Venue {
      protected override readonly validateTriggers = validate;
    },
  };
}

/** A trigger is taken if what this makes of it would be. */
export function validatingAs(standIn: (trigger: Trigger) => Trigger): Variation {
  return validating((triggers) => validateTriggerList(triggers.map(standIn)));
}

export interface Projecting {
  readonly trigger: Trigger;
  readonly model: RiskModel;
  readonly context: MonitorContext;
}

/** Each trigger's range comes from this, which is given the right projection. */
export function projecting(
  project: (exact: Projection, given: Projecting) => Projection['rangeAround'],
): Variation {
  class Reprojected extends PriceMonitor {
    override configure(triggers: readonly Trigger[], model: RiskModel): void {
      super.configure(triggers, model);
      const { context } = this;
      this.triggers = this.triggers.map((each) => ({
        ...each,
        projection: {
          rangeAround: project(each.projection, { trigger: each.trigger, model, context }),
        },
      }));
    }
  }
  return { parts: { PriceMonitor: Reprojected } };
}

/** Each trigger's range is that of another trigger, or another model. Market data names the true one. */
export function projectingAs(change: (given: Projecting) => Partial<Projecting>): Variation {
  return projecting((_exact, given) => {
    const { trigger, model } = { ...given, ...change(given) };
    const projection = projectionOf(trigger, model);
    return (reference) => projection.rangeAround(reference);
  });
}

/** The bounds are whatever this makes of the exact range. */
export function rounding(round: (exact: Range<Ratio>, tick: bigint) => Range): Variation {
  return projecting((exact, { context }) => (reference) => {
    const { min, max } = round(exact.rangeAround(reference), context.tick);
    return { min: whole(min), max: whole(max) };
  });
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

/** These orders and amendments are not checked. */
export function exempting(isExempt: (processing: Processing) => boolean): Variation {
  return processing((given) => (isExempt(given) ? { fills: [] } : {}));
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

export interface Standing {
  /** Of the breached trigger, from 0, in the order of checking. */
  readonly place: number;
  readonly count: number;
  readonly auction: Auction | undefined;
}

/** The bounds are shown as they should be, but only the chosen breaches count. */
export function heeding(counts: (breach: Breach, standing: Standing) => boolean): Variation {
  class Lenient extends PriceMonitor {
    override findBreach(price: bigint): Breach | undefined {
      return this.triggers
        .filter(({ isActive, trigger }) => isActive && !this.isStale(trigger))
        .filter((each) => this.isViolated(each, price))
        .map((each) => ({ bound: this.boundOf(each)!, price }))
        .find((breach) => {
          const place = this.triggers.findIndex(({ trigger }) => trigger === breach.bound.trigger);
          return counts(breach, {
            place,
            count: this.triggers.length,
            auction: this.auction.current,
          });
        });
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

/** Each trigger's reference is found as if its horizon were this. */
export function lookingBack(horizonOf: (horizonMs: number) => number): Variation {
  class Misreading extends PriceMonitor {
    override configure(triggers: readonly Trigger[], model: RiskModel): void {
      super.configure(triggers, model);
      this.triggers = this.triggers.map((each) => ({
        ...each,
        referencePrice: this.history.referencePriceFinder(horizonOf(each.trigger.horizonMs)),
      }));
    }

    protected override forgetOldPrices(): void {}
  }
  return { parts: { PriceMonitor: Misreading } };
}

export function keepingHistoryIn(History: typeof PriceHistory): Variation {
  class Keeping extends PriceMonitor {
    override readonly history = new History(this.context.clock.nowMs);
  }
  return { parts: { PriceMonitor: Keeping } };
}

/** The terms from before an update, as if it had changed no trigger and no risk parameter. */
export function sameMonitoring(before: MarketTerms, after: MarketTerms): MarketTerms {
  return { ...before, triggers: after.triggers, riskModel: after.riskModel };
}

export interface Ending extends EndedAuction {
  /** A trigger started or extended the auction. */
  readonly hadTrigger: boolean;
}

/** This follows the uncrossing of an auction, in place of the reset. */
export function afterAuctions(follow: (market: MarketCore, ended: Ending) => void): Variation {
  class Following extends Auctioneer {
    private hadTrigger = false;

    override reviewAuction(): void {
      this.hadTrigger = this.market.auction.cumulativeExtensionsMs > 0;
      super.reviewAuction();
    }

    protected override afterAuction(ended: EndedAuction): void {
      follow(this.market, { ...ended, hadTrigger: this.hadTrigger });
    }
  }
  return { parts: { Auctioneer: Following } };
}

/** Each reply goes through these, in turn, on its way out. */
export function replying(...changes: ((reply: Reply, request: Request) => Reply)[]): Variation {
  const adapter = (engine: Driver): Driver => ({
    send: async (request) =>
      changes.reduce((reply, change) => change(reply, request), await engine.send(request)),
  });
  return { adapter };
}
