import { Order, PriceMonitor, type Breach, type TimeInForce } from '../../engine/index.js';
import type { Mistakes, Variation } from '../mutant.js';
import { exempting, onRejection, processing } from '../variations.js';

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

export const nonPersistentOrders: Mistakes = {
  '003-ioc-starts-auction': {
    requirement: 'non-persistent-order',
    summary: 'An IOC order out of bounds is refused, but starts an auction',
    ...startingAnAuction('IOC'),
  },
  '003-fok-starts-auction': {
    requirement: 'non-persistent-order',
    summary: 'An FOK order out of bounds is refused, but starts an auction',
    ...startingAnAuction('FOK'),
  },
  'gfn-starts-auction': {
    requirement: 'non-persistent-order',
    summary: 'A GFN order out of bounds is refused, but starts an auction',
    ...startingAnAuction('GFN'),
  },
  '003-refusal-disarms-trigger': {
    requirement: 'non-persistent-order',
    summary: 'A refusal switches the trigger off, so the same order passes the second time',
    ...onRejection((breach, { priceMonitor }) => (priceMonitor as Disarmable).disarm(breach)),
    PriceMonitor: Disarmable,
  },
  '003-ioc-sell-unchecked': {
    requirement: 'transaction-checked',
    summary: 'An IOC sell is not checked against the bounds',
    ...exempting(({ order }) => order.timeInForce === 'IOC' && order.side === 'sell'),
  },
  '003-only-first-trigger-refuses': {
    requirement: 'transaction-checked',
    summary: 'A non-persistent order is checked against the first trigger alone',
    ...processing(({ transaction, priceMonitor }) => ({
      reject: (breach) =>
        breach.bound.trigger === priceMonitor.bounds()[0]?.trigger
          ? transaction.reject(breach)
          : transaction.commit(),
    })),
  },
  '003-trades-up-to-bound': {
    requirement: 'atomic-check',
    summary: 'A non-persistent sweep trades the fills within bounds before it is refused',
    ...onRejection((_breach, { transaction, order, book, priceMonitor }) => {
      const fills = transaction.fills.filter(({ price }) => !priceMonitor.findBreach(price));
      const part = new Order({ ...order, timeInForce: 'IOC' });
      if (fills.length > 0) book.commit(part, { fills, meetsOwnOrder: false });
    }),
  },
  'market-order-unchecked': {
    requirement: 'transaction-checked',
    summary: 'An order with no limit is not checked against the bounds',
    ...exempting(({ order }) => order.price === undefined),
  },
};
