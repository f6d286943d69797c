import type { Order } from '../../../engine/book/order.js';
import type { Fill, Plan } from '../../../engine/book/plan.js';
import type { Breach } from '../../../engine/monitors/triggers.js';
import { OrderDesk } from '../../../engine/orders/order-desk.js';
import { refuse, type Outcome } from '../../../engine/refusals.js';
import type { Mistake } from '../fault.js';
import { checking } from '../variations.js';

export const persistentOrders: Mistake[] = [
  {
    criterion: 6,
    name: 'gtt-refused',
    summary: 'A GTT order out of bounds is refused, as if it could not wait',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override refuseBreach(order: Order, breach: Breach): Outcome {
          if (order.timeInForce !== 'GTT') return super.refuseBreach(order, breach);
          return { ...refuse('price-out-of-bounds', 'a GTT order cannot wait'), breach };
        }
      },
    },
  },
  {
    criterion: 6,
    name: 'first-fill-only',
    summary: "Only a sweep's first fill is checked",
    ...checking((fills) => fills.slice(0, 1)),
  },
  {
    name: 'last-fill-only',
    summary: "Only a sweep's last fill is checked",
    ...checking((fills) => fills.slice(-1)),
  },
  {
    criterion: 6,
    name: 'limit-price-checked',
    summary: "An order's limit is checked, and not the price at which it would trade",
    ...checking((fills, order) =>
      fills.map((fill) => ({ ...fill, price: order.price ?? fill.price })),
    ),
  },
  {
    criterion: 6,
    name: 'resting-order-checked',
    summary: 'A persistent order that only rests beyond a bound starts an auction',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override findBreach(order: Order, plan: Plan): Breach | undefined {
          if (plan.fills.length > 0 || !order.isPersistent) return super.findBreach(order, plan);
          return this.priceMonitor.findBreach(order.price!);
        }
      },
    },
  },
  {
    criterion: 6,
    name: 'trades-before-auction',
    summary: 'A sweep trades the fills within bounds, and takes only the rest into the auction',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override refuseBreach(order: Order, breach: Breach): Outcome {
          if (!order.isPersistent) return super.refuseBreach(order, breach);
          const isValid = ({ price }: Fill): boolean => !this.priceMonitor.findBreach(price);
          const fills = this.book.plan(order).fills.filter(isValid);
          if (fills.length === 0) return undefined;
          this.book.commit(order, { fills, meetsOwnOrder: false });
          this.book.lift(order);
        }
      },
    },
  },
  {
    criterion: 6,
    name: 'order-lost',
    summary: 'The order that starts an auction is cancelled',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override place(order: Order, replaced?: Order): Outcome {
          const wasTrading = !this.auction.current;
          const refusal = super.place(order, replaced);
          if (wasTrading && this.auction.current) this.cancel(order.id);
          return refusal;
        }
      },
    },
  },
  {
    criterion: 6,
    name: 'first-trade-unprotected',
    summary: 'The first trade after the opening auction is not checked',
    parts: {
      OrderDesk: class extends OrderDesk {
        private hasTraded = false;

        protected override findBreach(order: Order, plan: Plan): Breach | undefined {
          if (this.hasTraded) return super.findBreach(order, plan);
          this.hasTraded = plan.fills.length > 0;
        }
      },
    },
  },
  {
    name: 'amend-unchecked',
    summary: 'An order that is amended to cross the book is not checked against the bounds',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override findBreach(order: Order, plan: Plan): Breach | undefined {
          return this.book.open.has(order.id) ? undefined : super.findBreach(order, plan);
        }
      },
    },
  },
];
