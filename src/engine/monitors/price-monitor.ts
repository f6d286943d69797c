import type { AuctionState } from '../auction-state.js';
import type { Uncrossing } from '../book/uncrossing.js';
import type { MarketContext } from '../context.js';
import type { RiskModel } from '../risk/risk-model.js';
import type { Monitor } from './monitor.js';
import { PriceHistory } from './price-history.js';
import { SafeRange } from './safe-range.js';
import { projectionOf, type Bound, type Breach, type Trigger } from './triggers.js';
import { Watch } from './watch.js';

/** The price monitoring engine of 0032-PRIM. */
export class PriceMonitor implements Monitor {
  readonly cause = 'price';
  readonly history: PriceHistory;
  /** In the order in which they are checked. */
  protected watches: readonly Watch[] = [];
  /** A trigger has started or extended the running auction. */
  protected hasFired = false;
  private refreshing: readonly Watch[] = [];
  private safeRange: SafeRange;
  private historyWindowMs = 0;
  private awaitsOpeningPrice = true;

  constructor(
    protected readonly context: MarketContext,
    protected readonly auction: AuctionState,
  ) {
    this.history = new PriceHistory(context.clock.nowMs);
    this.safeRange = new SafeRange([], this.history);
  }

  /** In a price auction the new triggers wait for its end, which they cannot move. */
  configure(triggers: readonly Trigger[], riskModel: RiskModel): void {
    const { rules } = this.context;
    const ordered = rules.triggerOrder(triggers);
    this.watches = ordered.map((trigger) => {
      const factors = rules.factors(projectionOf(trigger, riskModel));
      return new Watch(
        trigger,
        this.history.lookBack(trigger.horizonMs),
        rules.firstFactors(factors, this.history, this.context.clock),
        rules.quoting.priceStep(this.context),
        !this.hasFired,
      );
    });
    this.refreshing = this.watches.filter(({ projection }) => 'refresh' in projection);
    this.safeRange = new SafeRange(this.watches, this.history);
    this.historyWindowMs = rules.historyWindow.lengthMs(ordered);
    this.awaitsOpeningPrice = true;
  }

  beginBlock(): void {
    this.refreshFactors();
    this.history.advanceTo(this.context.clock.nowMs);
    this.forgetSpentHistory();
  }

  /** The opening auction's first indicative price gives the market bounds to show. */
  observeOpening({ price }: Uncrossing): void {
    if (!this.awaitsOpeningPrice) return;
    this.awaitsOpeningPrice = false;
    this.history.restartFrom(price);
    this.refreshFactors();
  }

  /** The first active bound that the price breaks. Looking changes nothing. */
  findBreach(price: bigint): Breach | undefined {
    if (this.safeRange.contains(price)) return undefined;
    for (const watch of this.watches) {
      if (watch.isOn && !this.isStale(watch.trigger) && watch.isBreachedBy(price)) {
        return { bound: watch.bound()!, price };
      }
    }
  }

  /** Starts or extends an auction. The trigger stays off until that auction ends. */
  fire(breach: Breach): void {
    const { trigger } = breach.bound;
    const { market, clock, emit } = this.context;
    const watch = this.watches.find((each) => each.isOn && each.trigger === trigger)!;
    watch.isOn = false;
    watch.firedAtMs = clock.nowMs;
    this.hasFired = true;
    emit({ kind: 'significant-price-change', market, ...breach });
    this.auction.demand(this.cause, trigger.extensionMs);
  }

  /** Checks a price that can wait for an auction, and demands one if it is out of bounds. */
  accepts(price: bigint): boolean {
    const breach = this.findBreach(price);
    if (breach) this.fire(breach);
    return !breach;
  }

  objects(uncrossing?: Uncrossing): boolean {
    if (!uncrossing || this.auction.current?.cause === 'opening') return false;
    return !this.accepts(uncrossing.price);
  }

  /** After an auction every trigger is on again. */
  rearm(): void {
    this.hasFired = false;
    for (const watch of this.watches) {
      watch.isOn = true;
      watch.firedAtMs = undefined;
    }
  }

  refreshFactors(): void {
    if (this.refreshing.length === 0) return;
    this.forgetSpentHistory();
    for (const watch of this.refreshing) {
      const reference = watch.reference();
      if (reference) watch.projection.refresh!(reference);
    }
    this.safeRange = new SafeRange(this.watches, this.history);
  }

  /** As market data shows them. */
  bounds(): Bound[] {
    const { rules, clock } = this.context;
    const listed = this.watches.filter((watch) => rules.quoting.isListed(watch, clock.nowMs));
    return rules.quoting.show(
      listed.flatMap((watch) => watch.bound() ?? []),
      this.context,
    );
  }

  protected isStale(trigger: Trigger): boolean {
    const auction = this.auction.interruption;
    return !!auction && this.context.rules.isStale(trigger, auction.endMs - auction.startMs);
  }

  private forgetSpentHistory(): void {
    const { isSpent } = this.context.rules.historyWindow;
    const windowStartMs = this.history.nowMs - this.historyWindowMs;
    this.history.forgetWhile((entry, next) => isSpent(entry, next, windowStartMs));
  }
}
