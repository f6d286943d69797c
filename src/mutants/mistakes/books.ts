// Mistakes where monitoring meets the book.
import { Auctioneer, Market } from '../../engine/index.js';
import type { Amendment, Auction, OrderRequest, Outcome, Uncrossing } from '../../engine/index.js';
import type { Mistakes, Variation } from '../mutant.js';
import { checking, exempting } from '../variations.js';

type Change = 'order' | 'order-behind-best' | 'amendment' | 'cancellation' | 'expiry';

/** It checks the price that it remembers, and then uncrosses at the book's. */
class Remembering extends Auctioneer {
  remembered: { readonly uncrossing: Uncrossing | undefined } | undefined;

  override indicative(): Uncrossing | undefined {
    if (this.market.auction.current?.cause !== 'price') return super.indicative();
    return (this.remembered ??= { uncrossing: super.indicative() }).uncrossing;
  }

  protected override end(auction: Auction): void {
    this.remembered = undefined;
    super.end(auction, super.indicative());
  }
}

/** A price auction's indicative price is worked out anew after every change to the book but this. */
function staleAfter(missed: Change): Variation {
  class Forgetting extends Market {
    declare readonly auctioneer: Remembering;

    override submit(order: OrderRequest): Outcome {
      const side = order.side === 'buy' ? this.book.bids : this.book.asks;
      const best = side.bestPrice();
      const isBehind = !!best && !!order.price && !side.reaches(order.price, best);
      return this.changing(isBehind ? 'order-behind-best' : 'order', () => super.submit(order));
    }

    override amend(amendment: Amendment): Outcome {
      return this.changing('amendment', () => super.amend(amendment));
    }

    override cancel(order: string): Outcome {
      return this.changing('cancellation', () => super.cancel(order));
    }

    override beginBlock(): void {
      const { size } = this.book.open;
      this.auctioneer.indicative();
      this.desk.expireOrders();
      if (this.book.open.size < size) this.changing('expiry', () => undefined);
      super.beginBlock();
    }

    private changing(change: Change, act: () => Outcome): Outcome {
      this.auctioneer.indicative();
      const outcome = act();
      if (change !== missed) this.auctioneer.remembered = undefined;
      return outcome;
    }
  }
  return { Market: Forgetting, Auctioneer: Remembering };
}

export const books: Mistakes = {
  'book-stale-after-amendment': {
    requirement: 'auction-extension',
    summary: 'An amendment leaves the indicative price as it was',
    ...staleAfter('amendment'),
  },
  'book-stale-after-cancellation': {
    requirement: 'auction-extension',
    summary: 'A cancellation leaves the indicative price as it was',
    ...staleAfter('cancellation'),
  },
  'book-stale-after-expiry': {
    requirement: 'auction-extension',
    summary: 'An expiry leaves the indicative price as it was',
    ...staleAfter('expiry'),
  },
  'book-stale-behind-best': {
    requirement: 'auction-extension',
    summary: 'An order behind the best price leaves the indicative price as it was',
    ...staleAfter('order-behind-best'),
  },
  'book-self-cross-unchecked': {
    requirement: 'auction-extension',
    summary: 'An uncrossing between a party and itself is not checked',
    Auctioneer: class extends Auctioneer {
      protected override isKeptOpen(running: Auction, uncrossing?: Uncrossing): boolean {
        const { bids, asks } = this.market.book;
        const orders = [bids, asks].flatMap((side) => [...side.orders(uncrossing?.price)]);
        const isOwn = new Set(orders.map(({ party }) => party)).size === 1;
        return super.isKeptOpen(running, isOwn ? undefined : uncrossing);
      }
    },
  },
  'book-own-order-unchecked': {
    requirement: 'transaction-checked',
    summary: "An order that ends at its own party's is not checked",
    ...exempting(({ transaction }) => transaction.plan?.meetsOwnOrder === true),
  },
  'book-hidden-size-unchecked': {
    requirement: 'transaction-checked',
    summary: "A fill that takes an iceberg's hidden size is not checked",
    ...checking((fills) => fills.filter(({ size, resting }) => size <= resting.visible)),
  },
  'book-256-fills-checked': {
    requirement: 'transaction-checked',
    summary: "Only an order's first 256 fills are checked",
    ...checking((fills) => fills.slice(0, 256)),
  },
};
