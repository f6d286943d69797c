import { OrderDesk, type Order, type OrderTransaction, type Outcome } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { checking, exempting, processing } from '../variations.js';

export const persistentOrders: Mistakes = {
  '006-gtt-refused': {
    requirement: 'persistent-order',
    summary: 'A GTT order out of bounds is refused, as if it could not wait',
    ...processing(({ order }) => (order.timeInForce === 'GTT' ? { isValidInAuction: false } : {})),
  },
  '006-first-fill-only': {
    requirement: 'transaction-checked',
    summary: "Only a sweep's first fill is checked",
    ...checking((fills) => fills.slice(0, 1)),
  },
  '006-limit-price-checked': {
    requirement: 'valid-price-proceeds',
    summary: "An order's limit is checked, and not the price at which it would trade",
    ...checking((fills, order) =>
      fills.map((fill) => ({ ...fill, price: order.price ?? fill.price })),
    ),
  },
  '006-resting-order-checked': {
    requirement: 'valid-price-proceeds',
    summary: 'A persistent order that only rests beyond a bound starts an auction',
    ...processing(({ transaction, order, auction, priceMonitor }) => ({
      commit() {
        const rests = transaction.fills.length === 0 && order.isPersistent && !order.peg;
        if (rests && !auction.current) priceMonitor.accepts(order.price!);
        return transaction.commit();
      },
    })),
  },
  '006-trades-before-auction': {
    requirement: 'atomic-check',
    summary: 'A sweep trades the fills within bounds, and takes only the rest into the auction',
    ...processing(({ transaction, order, book, priceMonitor }) => {
      const fills = transaction.fills.filter(({ price }) => !priceMonitor.findBreach(price));
      return {
        joinAuction() {
          if (fills.length > 0) book.commit(order, { fills, meetsOwnOrder: false });
          book.lift(order);
          return transaction.joinAuction();
        },
      };
    }),
  },
  '006-order-lost': {
    requirement: 'persistent-order',
    summary: 'The order that starts an auction is cancelled',
    OrderDesk: class extends OrderDesk {
      protected override place(order: Order, replaced?: Order): Outcome {
        const wasTrading = !this.auction.current;
        const refusal = super.place(order, replaced);
        if (wasTrading && this.auction.current) this.cancel(order.id);
        return refusal;
      }
    },
  },
  '006-first-trade-unprotected': {
    requirement: 'transaction-checked',
    summary: 'The first trade after the opening auction is not checked',
    OrderDesk: class extends OrderDesk {
      private hasTraded = false;

      protected override preprocess(order: Order, replaced?: Order): OrderTransaction {
        const transaction = super.preprocess(order, replaced);
        if (this.hasTraded) return transaction;
        this.hasTraded = transaction.fills.length > 0;
        return { ...transaction, fills: [] };
      }
    },
  },
  'amend-unchecked': {
    requirement: 'transaction-checked',
    summary: 'An order that is amended to cross the book is not checked against the bounds',
    ...exempting(({ order, book }) => book.open.has(order.id)),
  },
};
