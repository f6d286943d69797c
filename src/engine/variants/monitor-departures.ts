// The choices of rules.ts that change the price monitor.
import type {
  Bound,
  Breach,
  MonitoredTrigger,
  RiskModel,
  Trigger,
} from '../price-monitoring/index.js';
import type { EndedAuction } from '../venue/auctioneer.js';
import type { Uncrossing } from '../venue/book/plan.js';
import type { MarketContext } from '../venue/context.js';
import type { Departure, RefreshedProjection } from './rules.js';

export const otherTriggerOrder: Departure = (parts, rules) => ({
  PriceMonitor: class extends parts.PriceMonitor {
    protected override inOrder(triggers: readonly Trigger[]): Trigger[] {
      return rules.triggerOrder(triggers);
    }
  },
});

export const otherStaleness: Departure = (parts, rules) => ({
  PriceMonitor: class extends parts.PriceMonitor {
    protected override isStale(trigger: Trigger): boolean {
      return (
        !!this.auction.interruption && rules.isStale(trigger, this.auction.cumulativeExtensionsMs)
      );
    }
  },
});

export const otherHistoryWindow: Departure = (parts, { historyWindow }) => ({
  PriceMonitor: class extends parts.PriceMonitor {
    private windowMs = 0;

    override configure(triggers: readonly Trigger[], riskModel: RiskModel): void {
      super.configure(triggers, riskModel);
      this.windowMs = historyWindow.lengthMs(this.triggers.map(({ trigger }) => trigger));
    }

    protected override forgetOldPrices(): void {
      const startMs = this.history.nowMs - this.windowMs;
      this.history.forgetWhile((entry, next) => historyWindow.isSpent(entry, next, startMs));
    }
  },
});

export const otherQuoting: Departure = (parts, { quoting }) => ({
  Auctioneer: class extends parts.Auctioneer {
    override indicative(): Uncrossing | undefined {
      return super.indicative(quoting.priceStep(this.market.context));
    }
  },
  PriceMonitor: class extends parts.PriceMonitor {
    declare protected readonly context: MarketContext;
    private readonly firedAtMs = new WeakMap<MonitoredTrigger, number>();

    override fire(breach: Breach): void {
      const active = this.triggers.filter(({ isActive }) => isActive);
      super.fire(breach);
      for (const each of active) if (!each.isActive) this.firedAtMs.set(each, this.history.nowMs);
    }

    override bounds(): Bound[] {
      const listed = this.triggers.filter((each) => {
        const { trigger, isActive: isOn } = each;
        const firedAtMs = isOn ? undefined : this.firedAtMs.get(each);
        return quoting.isListed({ trigger, isOn, firedAtMs }, this.context.clock.nowMs);
      });
      const bounds = listed.flatMap((each) => this.boundOf(each) ?? []);
      return quoting.show(bounds, this.context);
    }

    protected override boundOf(each: MonitoredTrigger): Bound | undefined {
      return super.boundOf(each, quoting.priceStep(this.context));
    }
  },
});

export const refreshedFactors: Departure = (parts, rules) => {
  class Refreshing extends parts.PriceMonitor {
    override configure(triggers: readonly Trigger[], riskModel: RiskModel): void {
      super.configure(triggers, riskModel);
      this.triggers = this.triggers.map((each) => {
        const factors = rules.factors(each.projection);
        return {
          ...each,
          projection: rules.firstFactors(factors, this.history, this.context.clock),
        };
      });
    }

    override beginBlock(): void {
      this.refreshFactors();
      super.beginBlock();
    }

    override observeOpening(indicativePrice: bigint): void {
      if (!this.awaitsOpeningPrice) return;
      super.observeOpening(indicativePrice);
      this.refreshFactors();
    }

    refreshFactors(): void {
      this.forgetOldPrices();
      for (const { projection, referencePrice } of this.triggers) {
        const reference = referencePrice();
        if (reference) (projection as RefreshedProjection).refresh?.(reference);
      }
    }
  }
  return {
    PriceMonitor: Refreshing,
    Auctioneer: class extends parts.Auctioneer {
      protected override afterAuction(ended: EndedAuction): void {
        super.afterAuction(ended);
        const { auction, priceMonitor } = this.market;
        if (!auction.interruption) (priceMonitor as Refreshing).refreshFactors();
      }
    },
  };
};
