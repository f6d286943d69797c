// Venues that differ in how the other protections meet price monitoring.
import {
  Auctioneer,
  AuctionState,
  Closeouts,
  Market,
  MarkPrices,
  NETWORK,
  refuse,
  setMarkPriceAndResetBounds,
  Venue,
  type Action,
  type Auction,
  type AuctionCause,
  type MarketEvent,
  type Outcome,
  type Uncrossing,
} from '../../engine/index.js';
import type { RightVenues, Variation } from '../mutant.js';
import { claiming } from '../replies.js';
import { replying } from '../variations.js';

/** The network takes each position at the mark price, and offers it to the book on its own. */
class TakingOverFirst extends Closeouts {
  private orders = 0;

  override resolve(price: bigint): void {
    const { market, emit } = this.context;
    for (const party of this.findDistressed()) {
      const position = this.clearing.positions.of(party).size;
      const isLong = position > 0n;
      const size = isLong ? position : -position;
      const [buyer, seller] = isLong ? [NETWORK, party] : [party, NETWORK];
      emit({ kind: 'trade', market, buyer, seller, price, size });
      const id = `disposal-${++this.orders}`;
      const side = isLong ? 'sell' : 'buy';
      this.desk.submit({ id, party: NETWORK, side, size, timeInForce: 'IOC' });
    }
  }
}

/** Its last traded price moves with the network's trades, and its mark price does not. */
const countingTheNetwork: Variation = {
  Market: class extends Market {
    protected override observe(event: MarketEvent): void {
      super.observe(event);
      if (event.kind === 'trade') this.markPrices.lastTradedPrice = event.price;
    }
  },
  MarkPrices: class extends MarkPrices {
    private lastOfParties: bigint | undefined;

    override recordTrade(price: bigint, size: bigint): void {
      super.recordTrade((this.lastOfParties = price), size);
    }

    override takeCandidate(): bigint | undefined {
      const candidate = super.takeCandidate();
      return this.composite || candidate === undefined ? candidate : this.lastOfParties;
    }
  },
};

class UncrossingToClose extends Venue {
  override apply(name: string, action: Action): Outcome {
    const market = this.markets.get(name);
    if (action.kind !== 'close' || !market) return super.apply(name, action);
    if (market.terms.product === 'future' && action.price === undefined) {
      return refuse('invalid-action', 'a future is closed at a price');
    }
    const uncrossing = market.auctioneer.indicative();
    if (uncrossing) market.book.uncross(uncrossing);
    return super.apply(name, market.terms.product === 'spot' ? { kind: 'close' } : action);
  }
}

export const protections: RightVenues = {
  'own-closeouts': {
    summary: 'It earns 019 by closeouts that net nothing, and takes no order from the network',
    Closeouts: TakingOverFirst,
    ...replying(
      claiming((each) => each !== 'closeouts' && each !== 'network-orders', 'own-closeouts'),
    ),
  },
  'last-traded-price:network-too': {
    summary: "The network's trade is the last traded price, and no mark price candidate",
    ...countingTheNetwork,
  },
  'governance-close:any': {
    summary: 'Governance needs a price to close a future, and a running auction uncrosses first',
    Venue: UncrossingToClose,
  },
  'holding-other-auctions:extended': {
    summary: 'A batch that would uncross outside the bounds is extended, and stays a batch',
    Auctioneer: class extends Auctioneer {
      protected override end(auction: Auction, uncrossing: Uncrossing | undefined): void {
        super.end(auction, uncrossing);
        if (auction.cause !== 'batch' || !auction.extendedBy) return;
        setMarkPriceAndResetBounds(this.market, { cause: 'price', uncrossing });
      }
    },
    AuctionState: class extends AuctionState {
      override demand(cause: AuctionCause, durationMs: number): void {
        const batch = this.current?.cause === 'batch' ? this.current : undefined;
        if (cause !== 'price' || !batch || !this.isDue) return super.demand(cause, durationMs);
        batch.extendedBy = cause;
        batch.endMs += durationMs;
        this.cumulativeExtensionsMs += durationMs;
        this.context.emit({ kind: 'auction-extended', market: this.context.market, cause });
      }
    },
  },
  'holding-other-auctions:replaced': {
    summary: 'A suspension that would uncross outside the bounds gives way to a price auction',
    AuctionState: class extends AuctionState {
      override demand(cause: AuctionCause, durationMs: number): void {
        const isSuspension = this.current?.cause === 'governance' && !this.current.extendedBy;
        if (cause === 'price' && isSuspension) this.end();
        super.demand(cause, durationMs);
      }
    },
  },
};
