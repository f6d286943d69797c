import { Order } from '../../engine/index.js';
import type { RightVenues } from '../mutant.js';
import { checking, processing } from '../variations.js';

/** The network's order trades only if all of it can inside the bounds. Else a closeout waits. */
export const holdingTheNetwork = processing(({ transaction }) =>
  transaction.isFromNetwork ? { isFromNetwork: false, isValidInAuction: false } : {},
);

export const orders: RightVenues = {
  'fills-checked:last': {
    formerName: 'last-fill-only',
    summary: "Only a sweep's last fill is checked",
    ...checking((fills) => fills.slice(-1)),
  },
  'unfillable-fok:checked': {
    summary: 'An FOK order is checked on what it could trade, even if that is too little',
    ...processing(({ order, book, transaction }) =>
      order.timeInForce === 'FOK' && transaction.fills.length === 0
        ? { fills: book.plan(new Order({ ...order, timeInForce: 'IOC' })).fills }
        : {},
    ),
  },
  'network-order-price:inside': {
    summary: "The network's order is refused rather than trade outside the bounds",
    ...holdingTheNetwork,
  },
};
