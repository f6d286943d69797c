import { Order, PriceMonitor, type Breach, type TimeInForce } from '../../engine/index.js';
import type { Mistake, Variation } from '../fault.js';
import { checking, onRejection, processing } from '../variations.js';

function startingAnAuction(timeInForce: TimeInForce): Variation {
  return onRejection((breach, { order, priceMonitor }) => {
    if (order.timeInForce === timeInForce) priceMonitor.fire(breach);
  });
}

class Disarmable extends PriceMonitor {
  disarm({ bound }: Breach): void {
    for (const each of this.triggers) if (each.trigger === bound.trigger) each.isActive = false;
  }
}

export const nonPersistentOrders: Mistake[] = [
  {
    criterion: 3,
    name: 'ioc-starts-auction',
    requirement: 'non-persistent-order',
    summary: 'An IOC order out of bounds is refused, but starts an auction',
    ...startingAnAuction('IOC'),
  },
  {
    criterion: 3,
    name: 'fok-starts-auction',
    requirement: 'non-persistent-order',
    summary: 'An FOK order out of bounds is refused, but starts an auction',
    ...startingAnAuction('FOK'),
  },
  {
    name: 'gfn-starts-auction',
    requirement: 'non-persistent-order',
    summary: 'A GFN order out of bounds is refused, but starts an auction',
    ...startingAnAuction('GFN'),
  },
  {
    criterion: 3,
    name: 'refusal-disarms-trigger',
    requirement: 'non-persistent-order',
    summary: 'A refusal switches the trigger off, so the same order passes the second time',
    parts: {
      ...onRejection((breach, { priceMonitor }) => (priceMonitor as Disarmable).disarm(breach))
        .parts,
      PriceMonitor: Disarmable,
    },
  },
  {
    criterion: 3,
    name: 'ioc-sell-unchecked',
    requirement: 'transaction-checked',
    summary: 'An IOC sell is not checked against the bounds',
    ...checking((fills, { timeInForce, side }) =>
      timeInForce === 'IOC' && side === 'sell' ? [] : fills,
    ),
  },
  {
    criterion: 3,
    name: 'only-first-trigger-refuses',
    requirement: 'transaction-checked',
    summary: 'A non-persistent order is checked against the first trigger alone',
    ...processing(({ transaction, priceMonitor }) => ({
      reject: (breach) =>
        breach.bound.trigger === priceMonitor.bounds()[0]?.trigger
          ? transaction.reject(breach)
          : transaction.commit(),
    })),
  },
  {
    criterion: 3,
    name: 'trades-up-to-bound',
    requirement: 'atomic-check',
    summary: 'A non-persistent sweep trades the fills within bounds before it is refused',
    ...onRejection((_breach, { transaction, order, book, priceMonitor }) => {
      const fills = transaction.fills.filter(({ price }) => !priceMonitor.findBreach(price));
      const part = new Order({ ...order, timeInForce: 'IOC' });
      if (fills.length > 0) book.commit(part, { fills, meetsOwnOrder: false });
    }),
  },
  {
    name: 'market-order-unchecked',
    requirement: 'transaction-checked',
    summary: 'An order with no limit is not checked against the bounds',
    ...checking((fills, { price }) => (price === undefined ? [] : fills)),
  },
];
