import {
  Auctioneer,
  AuctionState,
  compareProbabilities,
  OrderDesk,
  PriceMonitor,
  type AuctionCause,
  type Breach,
  type Order,
  type Outcome,
  type Uncrossing,
} from '../../engine/index.js';
import type { Mistake } from '../fault.js';

export const extensions: Mistake[] = [
  {
    criterion: 8,
    name: 'extension-by-first-price',
    requirement: 'auction-extension',
    summary: 'The price that started the auction decides its extensions, not the indicative price',
    parts: {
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
  },
  {
    criterion: 8,
    name: 'extension-for-rises-only',
    requirement: 'auction-extension',
    summary: 'An indicative price below a bound extends nothing',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
          const breach = uncrossing && this.findBreach(uncrossing.price);
          return (
            !!breach && breach.price > breach.bound.max && super.demandAuctionIfNeeded(uncrossing)
          );
        }
      },
    },
  },
  {
    criterion: 8,
    name: 'passing-breach-extends',
    requirement: 'auction-extension',
    summary: 'An indicative price that was out of bounds for a while still extends the auction',
    parts: {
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
  },
  {
    criterion: 8,
    name: 'extension-from-start',
    requirement: 'auction-extension',
    summary: "An extension counts from the auction's start, and not from its end",
    parts: {
      AuctionState: class extends AuctionState {
        override demand(cause: AuctionCause, durationMs: number): void {
          const { startMs = 0, endMs = 0 } = (cause === 'price' && this.interruption) || {};
          super.demand(cause, Math.max(durationMs - (endMs - startMs), 0));
        }
      },
    },
  },
  {
    criterion: 20,
    name: 'all-fire-at-once',
    requirement: 'trigger-order',
    summary: 'A price fires every trigger that it breaches at once',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        override fire(breach: Breach): void {
          super.fire(breach);
          this.accepts(breach.price);
        }
      },
    },
  },
  {
    criterion: 20,
    name: 'never-extended',
    requirement: 'auction-extension',
    summary: 'A price auction ends after its first period, whatever the price',
    parts: {
      PriceMonitor: class extends PriceMonitor {
        override demandAuctionIfNeeded(uncrossing?: Uncrossing): boolean {
          return !this.hasFiredInThisAuction && super.demandAuctionIfNeeded(uncrossing);
        }
      },
    },
  },
  {
    criterion: 20,
    name: 'order-as-given',
    requirement: 'trigger-order',
    summary: 'Triggers are checked in the order in which they were given',
    rules: { triggerOrder: (triggers) => [...triggers] },
  },
  {
    criterion: 20,
    name: 'lower-probability-first',
    requirement: 'trigger-order',
    summary: 'Of two triggers with one horizon, the lower probability is checked first',
    rules: {
      triggerOrder: (triggers) =>
        triggers.toSorted((a, b) => a.horizonMs - b.horizonMs || compareProbabilities(a, b)),
    },
  },
  {
    criterion: 21,
    name: 'late-orders-dropped',
    requirement: 'auction-end',
    summary: 'An order placed in an extension is accepted, and never reaches the book',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override place(order: Order, replaced?: Order): Outcome {
          if (this.auction.current?.extendedBy !== 'price') return super.place(order, replaced);
        }
      },
    },
  },
  {
    criterion: 21,
    name: 'late-orders-prolong',
    requirement: 'auction-end',
    summary: 'Each order placed in an extension adds a second to it',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override place(order: Order, replaced?: Order): Outcome {
          if (this.auction.current?.extendedBy === 'price') this.auction.current.endMs += 1000;
          return super.place(order, replaced);
        }
      },
    },
  },
];
