import { Auctioneer, AuctionState, Market, PriceMonitor, sum } from '../../engine/index.js';
import type {
  Auction,
  AuctionCause,
  Breach,
  OrderBook,
  Trigger,
  Uncrossing,
} from '../../engine/index.js';
import type { RightVenues, Variation } from '../mutant.js';

/** Among the limit prices that would trade the most. */
function uncrossingAt(end: 'lowest' | 'highest'): Variation {
  const offered = (side: OrderBook['bids'], price: bigint): bigint =>
    sum([...side.orders(price)].map(({ remaining }) => remaining));

  class AtOneEnd extends Auctioneer {
    override indicative(): Uncrossing | undefined {
      const middle = super.indicative();
      if (!middle) return undefined;
      const { bids, asks } = this.market.book;
      const tied = [...bids.orders(), ...asks.orders()]
        .map((order) => order.price!)
        .filter((price) => [bids, asks].every((side) => offered(side, price) >= middle.volume))
        .sort((a, b) => Number(a - b));
      const price = tied.at(end === 'lowest' ? 0 : -1)!;
      const takingSide = offered(bids, price) === middle.volume ? 'buy' : 'sell';
      return { ...middle, price, takingSide };
    }
  }
  return { Auctioneer: AtOneEnd };
}

/** A price auction shows an end of at least the minimum, which its extensions use up first. */
class StretchingTheWhole extends AuctionState {
  private unusedStretchMs = 0;

  override demand(cause: AuctionCause, durationMs: number): void {
    if (!this.interruption) {
      const stretchMs = Math.max(this.context.network.minimumAuctionMs - durationMs, 0);
      this.unusedStretchMs = cause === 'price' ? stretchMs : 0;
      return super.demand(cause, durationMs);
    }
    const usedMs = cause === 'price' ? Math.min(this.unusedStretchMs, durationMs) : 0;
    this.unusedStretchMs -= usedMs;
    super.demand(cause, durationMs - usedMs);
  }
}

/** A price auction runs its triggers' periods, and only then what is missing of the minimum. */
const stretchingAtTheEnd: Variation = {
  AuctionState: class extends AuctionState {
    override applyMinimumLength(): void {
      if (this.current?.cause !== 'price') super.applyMinimumLength();
    }
  },
  Auctioneer: class extends Auctioneer {
    protected override isKeptOpen(running: Auction, uncrossing?: Uncrossing): boolean {
      if (super.isKeptOpen(running, uncrossing)) return true;
      const { network, clock } = this.market.context;
      const endMs = running.startMs + network.minimumAuctionMs;
      if (running.cause !== 'price' || clock.nowMs > endMs) return false;
      running.endMs = endMs;
      return true;
    }
  },
};

export const auctions: RightVenues = {
  'minimum-length-timing:whole': {
    summary: 'A price auction is stretched to the minimum only once no trigger extends it',
    ...stretchingAtTheEnd,
  },
  'minimum-length-timing:whole-shown': {
    summary: "A price auction's end is always the later of its periods' sum and the minimum",
    AuctionState: StretchingTheWhole,
  },
  'end-instant:at': {
    summary: 'A period is over at the very instant of its end',
    AuctionState: class extends AuctionState {
      override get isDue(): boolean {
        return !!this.current && this.context.clock.nowMs >= this.current.endMs;
      }
    },
  },
  'late-review:catch-up': {
    summary: 'A late block makes every extension that is due',
    Auctioneer: class extends Auctioneer {
      override reviewAuction(): void {
        const { auction } = this.market;
        const periodsMs = auction.cumulativeExtensionsMs;
        super.reviewAuction();
        if (auction.cumulativeExtensionsMs > periodsMs) this.reviewAuction();
      }
    },
  },
  'auction-age:periods': {
    summary: "Only the triggers' extensions make a trigger stale",
    PriceMonitor: class extends PriceMonitor {
      private extensionsMs = 0;

      override fire(breach: Breach): void {
        if (!this.hasFiredInThisAuction) this.extensionsMs = 0;
        this.extensionsMs += breach.bound.trigger.extensionMs;
        super.fire(breach);
      }

      protected override isStale({ horizonMs }: Trigger): boolean {
        return this.hasFiredInThisAuction && this.extensionsMs > horizonMs;
      }
    },
  },
  'auction-age:elapsed': {
    summary: "All the time since the auction's start makes a trigger stale",
    PriceMonitor: class extends PriceMonitor {
      protected override isStale({ horizonMs }: Trigger): boolean {
        const { nowMs } = this.context.clock;
        return (
          this.hasFiredInThisAuction && nowMs - (this.auction.current?.startMs ?? nowMs) > horizonMs
        );
      }
    },
  },
  'no-self-trades': {
    summary:
      "Before a price auction is looked at, a party's orders that cross its own are cancelled",
    Auctioneer: class extends Auctioneer {
      override reviewAuction(): void {
        const { auction, book } = this.market;
        if (auction.current?.cause === 'price' && auction.isDue) {
          const crossing = [...book.bids.orders()].filter(({ party, price }) =>
            [...book.asks.orders(price)].some((ask) => ask.party === party),
          );
          for (const bid of crossing) book.close(bid, 'cancelled');
        }
        super.reviewAuction();
      }
    },
  },
  'expiry-by-timer': {
    summary: "An order that expires between a period's end and the next block is in time to count",
    Market: class extends Market {
      override beginBlock(): void {
        const { cause, endMs = 0 } = this.auction.current ?? {};
        if (cause !== 'price' || !this.auction.isDue) return super.beginBlock();
        this.priceMonitor.beginBlock();
        this.book.closeAll('expired', ({ expiresAtMs = endMs }) => expiresAtMs < endMs);
        this.auctioneer.reviewAuction();
        this.transact(() => void this.desk.expireOrders());
      }
    },
  },
  'uncrossing-price:any-lowest': {
    summary: 'A tie uncrosses at its lowest price',
    ...uncrossingAt('lowest'),
  },
  'uncrossing-price:any-highest': {
    summary: 'A tie uncrosses at its highest price',
    ...uncrossingAt('highest'),
  },
};
