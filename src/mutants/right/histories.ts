// Venues that differ in their mark prices, and in when and where the history restarts.
import {
  haveSameMonitoring,
  Market,
  PriceHistory,
  PriceMonitor,
  setMarkPriceAndResetBounds,
  spec,
  Venue,
} from '../../engine/index.js';
import type { Action, MarketCore, MarketEvent, MarketTerms, Outcome } from '../../engine/index.js';
import type { RightVenues, Variation } from '../mutant.js';
import { sendingOnlyBreaches } from '../replies.js';
import { afterAuctions, keepingHistoryIn, sameMonitoring } from '../variations.js';

class KeepingFirst extends PriceHistory {
  override record(price: bigint): void {
    if (!this.hasPriceNow) super.record(price);
  }
}

class KeepingLast extends PriceHistory {
  private last = 0n;

  override record(price: bigint): void {
    super.record((this.last = price), 0n);
  }

  override advanceTo(nowMs: number): void {
    if (this.hasPriceNow && nowMs !== this.nowMs) super.record(this.last);
    super.advanceTo(nowMs);
  }
}

/** As on a venue with no blocks, a trade or an oracle's value makes a candidate at once. */
class Blockless extends Market {
  private hasTraded = false;

  override submit(...order: Parameters<Market['submit']>): Outcome {
    return this.markingTrades(() => super.submit(...order));
  }

  override amend(...amendment: Parameters<Market['amend']>): Outcome {
    return this.markingTrades(() => super.amend(...amendment));
  }

  protected override observe(event: MarketEvent): void {
    this.hasTraded ||= event.kind === 'trade';
    super.observe(event);
  }

  private markingTrades(command: () => Outcome): Outcome {
    this.hasTraded = false;
    const refusal = command();
    if (this.hasTraded) this.endBlock();
    return refusal;
  }
}

const modelBasedPart = (terms: MarketTerms): MarketTerms => ({
  ...terms,
  triggers: terms.triggers.filter(({ kind }) => kind === 'model-based'),
});

const openingAtUncrossing: Variation = {
  ...afterAuctions((market, ended) =>
    setMarkPriceAndResetBounds(market, { ...ended, cause: 'price' }),
  ),
  PriceMonitor: class extends PriceMonitor {
    override observeOpening(): void {}
  },
};

/** A price auction restarts the history at once, and leaves the mark price to the block's end. */
function markingAtBlockEnd(): Variation {
  const owed = new WeakMap<MarketCore, bigint>();
  const owing = afterAuctions((market, ended) => {
    const price = ended.uncrossing?.price;
    if (!ended.hadTrigger || price === undefined) return setMarkPriceAndResetBounds(market, ended);
    setMarkPriceAndResetBounds(market, { cause: ended.cause });
    market.markPrices.takeCandidate();
    owed.set(market, price);
  });
  class Marking extends Market {
    override endBlock(): void {
      const price = owed.get(this);
      const isOpen = this.mode === 'continuous' || this.mode === 'auction';
      if (price !== undefined && isOpen) this.markPrices.set(price);
      owed.delete(this);
      super.endBlock();
    }
  }
  return { ...owing, Market: Marking };
}

export const histories: RightVenues = {
  'uncrossing-mark-timing:block-end': {
    summary: 'The uncrossing price becomes the mark price at the end of its block',
    ...markingAtBlockEnd(),
  },
  'uncrossing-mark-timing:block-end-unseen': {
    summary: 'The uncrossing price becomes the mark price at the end of its block, with no event',
    ...markingAtBlockEnd(),
    ...sendingOnlyBreaches,
  },
  'candidate-timing:any-time': {
    summary: "A trade or an oracle's value makes a mark price candidate at once",
    Market: Blockless,
    Venue: class extends Venue {
      override apply(name: string, action: Action): Outcome {
        const refusal = super.apply(name, action);
        if (!refusal && action.kind === 'oracle-price') this.markets.get(name)!.endBlock();
        return refusal;
      }
    },
  },
  'oracle-in-auction:lost': {
    summary: "An oracle's value is lost if it comes during a price auction",
    Venue: class extends Venue {
      override apply(name: string, action: Action): Outcome {
        const isLost =
          action.kind === 'oracle-price' && this.markets.get(name)?.auction.cumulativeExtensionsMs;
        return isLost ? undefined : super.apply(name, action);
      }
    },
  },
  'mark-price-method:any-repeated': {
    summary: 'The last trade is a candidate again at every update of the mark price',
    rules: { repeatsLastTrade: () => true },
  },
  'prices-of-one-instant:first': {
    summary: "The history holds an instant's first price",
    ...keepingHistoryIn(KeepingFirst),
  },
  'prices-of-one-instant:last': {
    summary: "The history holds an instant's last price",
    ...keepingHistoryIn(KeepingLast),
  },
  'opening-price:uncrossing': {
    summary: 'A market has no bounds until it opens, and then has them around the uncrossing price',
    ...openingAtUncrossing,
  },
  'after-other-auctions:continues': {
    summary: 'The history goes on through an auction that no trigger took part in',
    ...afterAuctions((market, ended) => {
      if (ended.hadTrigger || ended.cause === 'opening')
        return setMarkPriceAndResetBounds(market, ended);
      if (!ended.uncrossing) return;
      market.markPrices.takeCandidate();
      market.priceMonitor.history.record(ended.uncrossing.price);
      market.markPrices.set(ended.uncrossing.price);
    }),
  },
  'price-after-update:last-trade': {
    summary: 'After an update the history restarts from the last traded price',
    rules: {
      afterUpdate(market, before, after) {
        spec.afterUpdate(market, before, after);
        if (haveSameMonitoring(before, after)) return;
        market.priceMonitor.history.restartFrom(market.markPrices.lastTradedPrice);
      },
    },
  },
  'model-free-update:keeps': {
    summary: 'A change to model-free triggers alone keeps the history',
    rules: {
      afterUpdate(market, before, after) {
        const isModelFree =
          !haveSameMonitoring(before, after) &&
          haveSameMonitoring(modelBasedPart(before), modelBasedPart(after));
        if (!isModelFree) return spec.afterUpdate(market, before, after);
        spec.afterUpdate(market, sameMonitoring(before, after), after);
        market.priceMonitor.configure(after.triggers, after.riskModel);
      },
    },
  },
  'idle-update:clears': {
    summary: 'Every update resets the monitor',
    rules: {
      afterUpdate(market, before, after) {
        spec.afterUpdate(market, before, after);
        market.priceMonitor.history.restartFrom(market.markPrices.current);
        market.priceMonitor.configure(after.triggers, after.riskModel);
      },
    },
  },
};
