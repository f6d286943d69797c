// Short ways to say the commonest differences from the reference.
import {
  Auctioneer,
  AuctionState,
  MarkPrices,
  OrderDesk,
  PriceMonitor,
  projectionOf,
  validateTriggerList,
  Venue,
  whole,
  type Auction,
  type AuctionCause,
  type Bound,
  type Breach,
  type EndedAuction,
  type Fill,
  type MarketChanges,
  type MarketCore,
  type MarketDefinition,
  type MarketTerms,
  type MarketView,
  type MarkPriceMethod,
  type MonitorContext,
  type Order,
  type OrderBook,
  type OrderTransaction,
  type Outcome,
  type PriceHistory,
  type Projection,
  type Range,
  type Ratio,
  type RiskModel,
  type Trigger,
} from '../engine/index.js';
import type { Driver } from '../protocol/driver.js';
import type { Reply, Request } from '../protocol/messages.js';
import type { Variation } from './mutant.js';

/** The market behaves as it should, but its market data is changed. */
export function showing(change: (view: MarketView) => Partial<MarketView>): Variation {
  return {
    Venue: class extends Venue {
      override view(name: string): MarketView | undefined {
        const view = super.view(name);
        return view && { ...view, ...change(view) };
      }
    },
  };
}

type Triggers = readonly Trigger[] | undefined;
type Substitution = (given: Triggers, networkDefault: readonly Trigger[]) => Triggers;

/** A market is created as if it had been given these triggers. */
export function creatingWith(substitute: Substitution): Variation {
  class Substituting extends Venue {
    override createMarket(definition: MarketDefinition): Outcome {
      const triggers = substitute(definition.triggers, this.network.defaultTriggers);
      return super.createMarket({ ...definition, triggers });
    }
  }
  return { Venue: Substituting };
}

/** A market is updated as if it had been given these triggers. */
export function updatingWith(substitute: Substitution): Variation {
  class Substituting extends Venue {
    override updateMarket(name: string, changes: MarketChanges): Outcome {
      const triggers = substitute(changes.triggers, this.network.defaultTriggers);
      return super.updateMarket(name, { ...changes, triggers });
    }
  }
  return { Venue: Substituting };
}

/** A trigger's period lasts this long, in place of its extension. */
export function lasting(
  durationOf: (extensionMs: number, minimumMs: number, running?: Auction) => number,
): Variation {
  class Mistimed extends AuctionState {
    override demand(cause: AuctionCause, durationMs: number): void {
      if (cause !== 'price') return super.demand(cause, durationMs);
      const { minimumAuctionMs } = this.context.network;
      super.demand(cause, durationOf(durationMs, minimumAuctionMs, this.interruption));
    }
  }
  return { AuctionState: Mistimed };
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
  return { PriceMonitor: Reprojected };
}

/**
 * Each trigger's range is that of another trigger, or another model. Market data names the true one,
 * so that only the numbers give the mistake away.
 */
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
  return { OrderDesk: Desk };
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
  return { PriceMonitor: Lenient };
}

class KnowingItsMethod extends MarkPrices {
  protected givenMethod!: MarkPriceMethod;

  override configure(terms: MarketTerms): void {
    super.configure(terms);
    this.givenMethod = terms.markPriceMethod;
  }
}

/** This goes into the price history, in place of an accepted mark price. */
export function recording(
  choose: (markPrice: bigint, prices: MarkPrices, method: MarkPriceMethod) => bigint | undefined,
): Variation {
  class Misrecording extends KnowingItsMethod {
    override propose(candidate: bigint): void {
      if (!this.priceMonitor.accepts(candidate)) return;
      const price = choose(candidate, this, this.givenMethod);
      if (price !== undefined) this.priceMonitor.history.record(price);
      this.set(candidate);
    }
  }
  return { MarkPrices: Misrecording };
}

/** A mark price candidate that this excuses is taken, though it is out of bounds. */
export function excusingCandidates(
  isExcused: (breach: Breach, market: { method: MarkPriceMethod; bounds: Bound[] }) => boolean,
): Variation {
  class Lenient extends KnowingItsMethod {
    override propose(candidate: bigint): void {
      const { priceMonitor, givenMethod: method } = this;
      const breach = priceMonitor.findBreach(candidate);
      if (!breach || !isExcused(breach, { method, bounds: priceMonitor.bounds() }))
        return super.propose(candidate);
      priceMonitor.history.record(candidate);
      this.set(candidate);
    }
  }
  return { MarkPrices: Lenient };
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
  return { PriceMonitor: Misreading };
}

export function keepingHistoryIn(History: typeof PriceHistory): Variation {
  class Keeping extends PriceMonitor {
    override readonly history = new History(this.context.clock.nowMs);
  }
  return { PriceMonitor: Keeping };
}

/** The terms from before an update, as if it had changed no trigger and no risk parameter. */
export function sameMonitoring(before: MarketTerms, after: MarketTerms): MarketTerms {
  return { ...before, triggers: after.triggers, riskModel: after.riskModel };
}

export function earliestPrice({ history }: PriceMonitor): bigint | undefined {
  return history.referencePriceFinder(Infinity)()?.roundedDown;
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
  return { Auctioneer: Following };
}

/** Each reply goes through these, in turn, on its way out. */
export function replying(...changes: ((reply: Reply, request: Request) => Reply)[]): Variation {
  const adapter = (engine: Driver): Driver => ({
    send: async (request) =>
      changes.reduce((reply, change) => change(reply, request), await engine.send(request)),
  });
  return { adapter };
}
