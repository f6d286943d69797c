// § View from the price monitoring engine side
import { decimalOf, roundDown, roundUp } from '../numbers.js';
import type { AuctionState, Monitor } from './1-auction.js';
import type { Trigger } from './2-parameters.js';
import { PriceHistory, type HistoryEntry } from './6-price-history.js';
import { projectionOf, type Projection, type RiskModel } from './7-quant-library.js';

/** A trigger's range as market data shows it: rounded inwards to the tick. Both ends are valid. */
export interface Bound {
  readonly trigger: Trigger;
  /** Rounded down, where it is an average. */
  readonly reference: bigint;
  readonly min: bigint;
  readonly max: bigint;
}

export interface Breach {
  readonly bound: Bound;
  readonly price: bigint;
}

export interface SignificantPriceChangeEvent extends Breach {
  readonly kind: 'significant-price-change';
  readonly market: string;
}

export interface MonitorContext {
  readonly market: string;
  readonly tick: bigint;
  readonly clock: { readonly nowMs: number };
  readonly emit: (event: SignificantPriceChangeEvent) => void;
}

export interface MonitoredTrigger {
  readonly trigger: Trigger;
  readonly projection: Projection;
  readonly referencePrice: () => HistoryEntry | undefined;
  isActive: boolean;
}

export class PriceMonitor implements Monitor<{ readonly price: bigint }> {
  readonly cause = 'price';
  readonly history: PriceHistory;
  /** In the order in which they are checked. */
  protected triggers: readonly MonitoredTrigger[] = [];
  /** A trigger has started or extended the running auction. */
  protected hasFiredInThisAuction = false;
  protected awaitsOpeningPrice = true;
  private maxHorizonMs = 0;

  constructor(
    protected readonly context: MonitorContext,
    protected readonly auction: AuctionState,
  ) {
    this.history = new PriceHistory(context.clock.nowMs);
  }

  /** "obtains the range of valid up/down price moves per each of the specified triggers" */
  configure(triggers: readonly Trigger[], riskModel: RiskModel): void {
    this.triggers = this.inOrder(triggers).map((trigger) => ({
      trigger,
      projection: projectionOf(trigger, riskModel),
      referencePrice: this.history.referencePriceFinder(trigger.horizonMs),
      // In a price auction the old bounds are dropped, its end is untouched, and the new ones stay
      // inactive until `rearm`. [update-in-auction 013 014]
      isActive: !this.hasFiredInThisAuction,
    }));
    this.maxHorizonMs = triggers.reduce((ms, { horizonMs }) => Math.max(ms, horizonMs), 0);
    this.awaitsOpeningPrice = true;
  }

  beginBlock(): void {
    this.history.advanceTo(this.context.clock.nowMs);
    this.forgetOldPrices();
  }

  /** "looking back to the maximum τ": its reference is the latest price from before that. */
  protected forgetOldPrices(): void {
    const sinceMs = this.history.nowMs - this.maxHorizonMs;
    this.history.forgetWhile((_entry, next) => next.timeMs <= sinceMs);
  }

  /** "Every time a new price is received": the first bound that it violates. Changes nothing. */
  findBreach(price: bigint): Breach | undefined {
    const violated = this.triggers.find(
      (each) => each.isActive && !this.isStale(each.trigger) && this.isViolated(each, price),
    );
    return violated && { bound: this.boundOf(violated)!, price };
  }

  /** A mark price may lie between ticks, so the range decides, and not the bound that is shown. */
  protected isViolated({ referencePrice, projection }: MonitoredTrigger, price: bigint): boolean {
    const reference = referencePrice();
    if (!reference) return false;
    const { min, max } = projection.rangeAround(reference);
    return price < roundUp(min) || price > roundDown(max);
  }

  protected inOrder(triggers: readonly Trigger[]): Trigger[] {
    return inCheckingOrder(triggers);
  }

  /** "As soon the first bound is violated". The trigger is then inactive until the auction ends. */
  fire(breach: Breach): void {
    const { trigger } = breach.bound;
    this.triggers.find((each) => each.isActive && each.trigger === trigger)!.isActive = false;
    this.hasFiredInThisAuction = true;
    // § Guide-level explanation [significant-change-event]
    this.context.emit({ kind: 'significant-price-change', market: this.context.market, ...breach });
    // [auction-length 006 020]
    this.auction.demand(this.cause, trigger.extensionMs);
  }

  /** "After that period elapses the indicative uncrossing price is checked against the remaining bounds" */
  demandAuctionIfNeeded(uncrossing?: { readonly price: bigint }): boolean {
    // Every kind of auction is checked, but for the opening one. [any-trading-mode]
    if (this.auction.current?.cause === 'opening') return false;
    const breach = uncrossing && this.findBreach(uncrossing.price);
    // With no bound violated, or nothing to uncross, the auction ends. [auction-end 005 006 021]
    if (!breach) return false;
    // [auction-extension 008 020 021]
    this.fire(breach);
    return true;
  }

  /** Checks a price that can wait for an auction, and fires the trigger that it breaches. */
  accepts(price: bigint): boolean {
    const breach = this.findBreach(price);
    if (breach) this.fire(breach);
    return !breach;
  }

  /**
   * § Acceptance Criteria: a trigger is ignored once the "cumulative extensions period" is more than
   * its horizon. Time that a suspension or another monitor adds is no part of that. [stale-trigger 009]
   */
  protected isStale(trigger: Trigger): boolean {
    return this.hasFiredInThisAuction && this.auction.cumulativeExtensionsMs > trigger.horizonMs;
  }

  /** "At the market start time": until it opens, its first indicative price gives bounds to show. */
  observeOpening(indicativePrice: bigint): void {
    if (this.awaitsOpeningPrice) this.history.restartFrom(indicativePrice);
    this.awaitsOpeningPrice = false;
  }

  /** "after each price-monitoring auction period": every trigger is active again. */
  rearm(): void {
    this.hasFiredInThisAuction = false;
    for (const each of this.triggers) each.isActive = true;
  }

  /** § View from quant library side, "included in the market data API" [bounds-published] */
  bounds(): Bound[] {
    return this.triggers.flatMap((each) => (each.isActive && this.boundOf(each)) || []);
  }

  protected boundOf(each: MonitoredTrigger, step = this.context.tick): Bound | undefined {
    const reference = each.referencePrice();
    if (!reference) return undefined;
    const range = each.projection.rangeAround(reference);
    const [min, max] = [roundUp(range.min, step), roundDown(range.max, step)];
    return { trigger: each.trigger, reference: reference.roundedDown, min, max };
  }
}

/** "sorted by period τ (increasing order) and probability level (decreasing order)" [trigger-order 020] */
export function inCheckingOrder(triggers: readonly Trigger[]): Trigger[] {
  return triggers.toSorted((a, b) => a.horizonMs - b.horizonMs || compareProbabilities(b, a));
}

/** A model-free trigger ranks below every probability. */
export function compareProbabilities(a: Trigger, b: Trigger): number {
  const rank = (each: Trigger): string => (each.kind === 'model-based' ? each.probability : '-1');
  return decimalOf(rank(a)).comparedTo(rank(b));
}
