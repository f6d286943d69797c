import { Auctioneer, AuctionState, PriceMonitor, spec } from '../../engine/index.js';
import type {
  Auction,
  Breach,
  EndedAuction,
  MonitoredPrices,
  Trigger,
  Uncrossing,
} from '../../engine/index.js';
import type { Mistakes, Variation } from '../mutant.js';
import { earliestPrice } from '../variations.js';

/** After a price auction the history restarts from this, if it gives a price. */
function restartingFrom(
  choose: (market: MonitoredPrices, ended: EndedAuction) => bigint | undefined,
): Variation {
  const afterAuction = (market: MonitoredPrices, ended: EndedAuction): void => {
    const price = ended.cause === 'price' ? choose(market, ended) : undefined;
    spec.afterAuction(market, ended);
    if (price !== undefined) market.priceMonitor.history.restartFrom(price);
  };
  return { rules: { afterAuction } };
}

function endingLateBy(ms: number): Variation {
  class Unpunctual extends AuctionState {
    override get isDue(): boolean {
      if (this.current?.cause !== 'price') return super.isDue;
      return this.context.clock.nowMs > this.current.endMs + ms;
    }
  }
  return { AuctionState: Unpunctual };
}

class RemembersBreach extends PriceMonitor {
  breachPrice: bigint | undefined;

  override fire(breach: Breach): void {
    if (!this.hasFiredInThisAuction) this.breachPrice = breach.price;
    super.fire(breach);
  }
}

export const auctionEnds: Mistakes = {
  '005-bounds-kept': {
    requirement: 'reset-after-auction',
    summary: 'The bounds from before a price auction still apply after it',
    ...restartingFrom(({ priceMonitor }) => earliestPrice(priceMonitor)),
  },
  '005-reset-from-breach': {
    requirement: 'reset-after-auction',
    summary: 'The new bounds lie around the price that started the auction',
    PriceMonitor: RemembersBreach,
    ...restartingFrom(
      ({ priceMonitor }, { uncrossing }) =>
        uncrossing && (priceMonitor as RemembersBreach).breachPrice,
    ),
  },
  '005-no-reset-without-trade': {
    requirement: 'reset-after-auction',
    summary: 'An auction that trades nothing leaves the bounds where they were',
    rules: {
      afterAuction(market, ended) {
        if (ended.uncrossing) spec.afterAuction(market, ended);
      },
    },
  },
  '005-trigger-stays-off': {
    requirement: 'reset-after-auction',
    summary: 'A trigger that has fired is never switched on again',
    PriceMonitor: class extends PriceMonitor {
      private readonly fired = new Set<Trigger>();

      override fire(breach: Breach): void {
        this.fired.add(breach.bound.trigger);
        super.fire(breach);
      }

      override rearm(): void {
        const fired = this.triggers.filter(({ trigger }) => this.fired.has(trigger));
        super.rearm();
        for (const each of fired) each.isActive = false;
        this.fired.clear();
      }
    },
  },
  '005-waits-for-a-trade': {
    requirement: 'auction-end',
    summary: 'A price auction does not end until the book crosses',
    Auctioneer: class extends Auctioneer {
      protected override end(auction: Auction, uncrossing: Uncrossing | undefined): void {
        if (uncrossing || auction.cause !== 'price') super.end(auction, uncrossing);
      }
    },
  },
  '006-ends-early': {
    requirement: 'auction-length',
    summary: 'A price auction ends two seconds before the end that it shows',
    ...endingLateBy(-2000),
  },
  '006-ends-late': {
    requirement: 'auction-end',
    summary: 'A price auction ends two seconds after the end that it shows',
    ...endingLateBy(2000),
  },
  '021-ends-once-inside': {
    requirement: 'auction-extension',
    summary: 'An extension is cut short once the indicative price is back near the mark price',
    Auctioneer: class extends Auctioneer {
      override reviewAuction(): void {
        const { auction, markPrices } = this.market;
        const uncrossing = auction.current?.extendedBy === 'price' && this.indicative();
        const move = uncrossing ? Number(uncrossing.price) / Number(markPrices.current) : NaN;
        if (uncrossing && Math.abs(move - 1) < 0.03) this.end(auction.current!, uncrossing);
        else super.reviewAuction();
      }
    },
  },
  'no-minimum-length': {
    requirement: 'minimum-auction-length',
    summary: "An auction can be shorter than the network's minimum",
    AuctionState: class extends AuctionState {
      override applyMinimumLength(): void {}
    },
  },
};
