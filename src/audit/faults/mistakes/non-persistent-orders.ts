import { Order, type TimeInForce } from '../../../engine/book/order.js';
import type { Plan } from '../../../engine/book/plan.js';
import { PriceMonitor } from '../../../engine/monitors/price-monitor.js';
import type { Breach } from '../../../engine/monitors/triggers.js';
import { OrderDesk } from '../../../engine/orders/order-desk.js';
import type { Outcome } from '../../../engine/refusals.js';
import type { Mistake, Variation } from '../fault.js';
import { checking } from '../variations.js';

function startingAnAuction(timeInForce: TimeInForce): Variation {
  class Desk extends OrderDesk {
    protected override refuseBreach(order: Order, breach: Breach): Outcome {
      if (order.timeInForce === timeInForce) this.priceMonitor.fire(breach);
      return super.refuseBreach(order, breach);
    }
  }
  return { parts: { OrderDesk: Desk } };
}

class Disarmable extends PriceMonitor {
  disarm({ bound }: Breach): void {
    for (const watch of this.watches) if (watch.trigger === bound.trigger) watch.isOn = false;
  }
}

export const nonPersistentOrders: Mistake[] = [
  {
    criterion: 3,
    name: 'ioc-starts-auction',
    summary: 'An IOC order out of bounds is refused, but starts an auction',
    ...startingAnAuction('IOC'),
  },
  {
    criterion: 3,
    name: 'fok-starts-auction',
    summary: 'An FOK order out of bounds is refused, but starts an auction',
    ...startingAnAuction('FOK'),
  },
  {
    name: 'gfn-starts-auction',
    summary: 'A GFN order out of bounds is refused, but starts an auction',
    ...startingAnAuction('GFN'),
  },
  {
    criterion: 3,
    name: 'refusal-disarms-trigger',
    summary: 'A refusal switches the trigger off, so the same order passes the second time',
    parts: {
      PriceMonitor: Disarmable,
      OrderDesk: class extends OrderDesk {
        protected override refuseBreach(order: Order, breach: Breach): Outcome {
          const refusal = super.refuseBreach(order, breach);
          if (refusal) (this.priceMonitor as Disarmable).disarm(breach);
          return refusal;
        }
      },
    },
  },
  {
    criterion: 3,
    name: 'ioc-sell-unchecked',
    summary: 'An IOC sell is not checked against the bounds',
    ...checking((fills, { timeInForce, side }) =>
      timeInForce === 'IOC' && side === 'sell' ? [] : fills,
    ),
  },
  {
    criterion: 3,
    name: 'only-first-trigger-refuses',
    summary: 'A non-persistent order is checked against the first trigger alone',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override findBreach(order: Order, plan: Plan): Breach | undefined {
          const breach = super.findBreach(order, plan);
          if (!breach || order.isPersistent) return breach;
          const [first] = this.priceMonitor.bounds();
          return breach.bound.trigger === first?.trigger ? breach : undefined;
        }
      },
    },
  },
  {
    criterion: 3,
    name: 'trades-up-to-bound',
    summary: 'A non-persistent sweep trades the fills within bounds before it is refused',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override refuseBreach(order: Order, breach: Breach): Outcome {
          if (order.isPersistent) return undefined;
          const { fills } = this.book.plan(order);
          const valid = fills.filter(({ price }) => !this.priceMonitor.findBreach(price));
          const part = new Order({ ...order, timeInForce: 'IOC' });
          if (valid.length > 0) this.book.commit(part, { fills: valid, meetsOwnOrder: false });
          return super.refuseBreach(order, breach);
        }
      },
    },
  },
  {
    name: 'refusal-names-no-bound',
    summary: 'An out-of-bounds refusal leaves out the bound and the price',
    parts: {
      OrderDesk: class extends OrderDesk {
        protected override refuseBreach(order: Order, breach: Breach): Outcome {
          const refusal = super.refuseBreach(order, breach);
          return refusal && { reason: refusal.reason, detail: 'out of bounds' };
        }
      },
    },
  },
  {
    name: 'market-order-unchecked',
    summary: 'An order with no limit is not checked against the bounds',
    ...checking((fills, { price }) => (price === undefined ? [] : fills)),
  },
];
