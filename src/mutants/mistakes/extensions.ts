import { Auctioneer, compareProbabilities, OrderDesk, PriceMonitor } from '../../engine/index.js';
import type { Breach, Order, Outcome, Uncrossing } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { lasting } from '../variations.js';

export const extensions: Mistakes = {
  '008-extension-by-first-price': {
    requirement: 'auction-extension',
    summary: 'The price that started the auction decides its extensions, not the indicative price',
    PriceMonitor: class extends PriceMonitor {
      private firstPrice = 0n;

      override fire(breach: Breach): void {
        this.firstPrice = breach.price;
        super.fire(breach);
      }

      override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
        const price = this.firstPrice;
        return super.demandAuctionIfNeeded(
          uncrossing && this.hasFiredInThisAuction ? { ...uncrossing, price } : uncrossing,
        );
      }
    },
  },
  '008-extension-for-rises-only': {
    requirement: 'auction-extension',
    summary: 'An indicative price below a bound extends nothing',
    PriceMonitor: class extends PriceMonitor {
      override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
        const breach = uncrossing && this.findBreach(uncrossing.price);
        return (
          !!breach && breach.price > breach.bound.max && super.demandAuctionIfNeeded(uncrossing)
        );
      }
    },
  },
  '008-passing-breach-extends': {
    requirement: 'auction-extension',
    summary: 'An indicative price that was out of bounds for a while still extends the auction',
    Auctioneer: class extends Auctioneer {
      private seen: Uncrossing | undefined;

      override reviewAuction(): void {
        const { auction, priceMonitor } = this.market;
        const uncrossing = auction.current?.cause === 'price' ? this.indicative() : undefined;
        if (uncrossing && priceMonitor.findBreach(uncrossing.price)) this.seen = uncrossing;
        const seen = auction.isDue ? this.seen : undefined;
        if (seen) this.seen = undefined;
        if (!priceMonitor.demandAuctionIfNeeded(seen)) super.reviewAuction();
      }
    },
  },
  '008-extension-from-start': {
    requirement: 'auction-extension',
    summary: "An extension counts from the auction's start, and not from its end",
    ...lasting((extensionMs, _minimumMs, running) =>
      running ? Math.max(extensionMs - (running.endMs - running.startMs), 0) : extensionMs,
    ),
  },
  '020-all-fire-at-once': {
    requirement: 'trigger-order',
    summary: 'A price fires every trigger that it breaches at once',
    PriceMonitor: class extends PriceMonitor {
      override fire(breach: Breach): void {
        super.fire(breach);
        this.accepts(breach.price);
      }
    },
  },
  '020-never-extended': {
    requirement: 'auction-extension',
    summary: 'A price auction ends after its first period, whatever the price',
    PriceMonitor: class extends PriceMonitor {
      override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
        return !this.hasFiredInThisAuction && super.demandAuctionIfNeeded(uncrossing);
      }
    },
  },
  '020-order-as-given': {
    requirement: 'trigger-order',
    summary: 'Triggers are checked in the order in which they were given',
    rules: { triggerOrder: (triggers) => [...triggers] },
  },
  '020-lower-probability-first': {
    requirement: 'trigger-order',
    summary: 'Of two triggers with one horizon, the lower probability is checked first',
    rules: {
      triggerOrder: (triggers) =>
        triggers.toSorted((a, b) => a.horizonMs - b.horizonMs || compareProbabilities(a, b)),
    },
  },
  '021-late-orders-dropped': {
    requirement: 'auction-end',
    summary: 'An order placed in an extension is accepted, and never reaches the book',
    OrderDesk: class extends OrderDesk {
      protected override place(order: Order, replaced?: Order): Outcome {
        if (this.auction.current?.extendedBy !== 'price') return super.place(order, replaced);
      }
    },
  },
  '021-late-orders-prolong': {
    requirement: 'auction-end',
    summary: 'Each order placed in an extension adds a second to it',
    OrderDesk: class extends OrderDesk {
      protected override place(order: Order, replaced?: Order): Outcome {
        if (this.auction.current?.extendedBy === 'price') this.auction.current.endMs += 1000;
        return super.place(order, replaced);
      }
    },
  },
};
