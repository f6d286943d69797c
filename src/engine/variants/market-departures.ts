// The choices of rules.ts that change a market: its mark price, its book, its updates and auctions.
import type { EndedAuction } from '../venue/auctioneer.js';
import type { Order } from '../venue/book/order.js';
import type { TimedTrade } from '../venue/mark-price/trades-price.js';
import type { MarketTerms } from '../venue/market-definition.js';
import { isRepriced } from '../venue/orders/amendment.js';
import type { Outcome } from '../venue/refusals.js';
import type { Departure } from './rules.js';

export const historyOfTrades: Departure = (parts) => ({
  MarkPrices: class extends parts.MarkPrices {
    override recordTrade(price: bigint, size: bigint): void {
      super.recordTrade(price, size);
      this.priceMonitor.history.record(price, size);
    }

    override propose(candidate: bigint): void {
      this.set(candidate);
    }
  },
});

export const repeatingLastTrade: Departure = (parts, rules) => ({
  MarkPrices: class extends parts.MarkPrices {
    private repeatsLastTrade = false;

    override configure(terms: MarketTerms): void {
      super.configure(terms);
      this.repeatsLastTrade = rules.repeatsLastTrade(terms.product);
    }

    override takeCandidate(): bigint | undefined {
      this.hasNewTrade ||= this.repeatsLastTrade;
      return super.takeCandidate();
    }
  },
});

export const keepingTrades: Departure = (parts) => ({
  MarkPrices: class extends parts.MarkPrices {
    private trades: TimedTrade[] = [];

    override configure(terms: MarketTerms): void {
      super.configure(terms);
      for (const trade of this.trades) this.composite?.recordTrade(trade);
    }

    override recordTrade(price: bigint, size: bigint): void {
      super.recordTrade(price, size);
      this.trades.push({ timeMs: this.context.clock.nowMs, price, size });
    }

    override takeCandidate(): bigint | undefined {
      this.trades = [];
      return super.takeCandidate();
    }
  },
});

export const growingIcebergs: Departure = (parts) => ({
  OrderDesk: class extends parts.OrderDesk {
    protected override losesPlace(before: Order, after: Order): boolean {
      return before.iceberg ? isRepriced(before, after) : super.losesPlace(before, after);
    }

    protected override amendInPlace(order: Order, next: Order): Outcome {
      const refusal = next.size > order.size ? this.admit(next, order) : undefined;
      return refusal ?? super.amendInPlace(order, next);
    }
  },
});

export const otherUpdates: Departure = (parts, rules) => ({
  Market: class extends parts.Market {
    protected override afterUpdate(before: MarketTerms): void {
      rules.afterUpdate(this, before, this.terms);
    }
  },
});

export const otherAuctionEnds: Departure = (parts, rules) => ({
  Auctioneer: class extends parts.Auctioneer {
    protected override afterAuction(ended: EndedAuction): void {
      this.market.priceMonitor.rearm();
      rules.afterAuction(this.market, ended);
    }
  },
});
