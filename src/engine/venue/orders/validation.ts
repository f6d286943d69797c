import { isPositiveAmount } from '../../numbers.js';
import type { AuctionState } from '../../price-monitoring/index.js';
import { NETWORK, type Order, type Peg } from '../book/order.js';
import type { MarketContext } from '../context.js';
import { refuse, type Outcome } from '../refusals.js';

const invalid = (detail: string): Outcome => refuse('invalid-order', detail);

/** Whether the order makes sense on this market, whatever is on the book. */
export function validateOrder(order: Order, { tick, clock }: MarketContext): Outcome {
  if (!isPositiveAmount(order.size)) return refuse('invalid-size', 'the size must be positive');
  return (
    (order.peg ? validatePeg(order, order.peg, tick) : validatePrice(order, tick)) ??
    validateLife(order, clock.nowMs) ??
    validateIceberg(order)
  );
}

export function validateForMode(order: Order, auction: AuctionState): Outcome {
  if (!auction.current) {
    return order.timeInForce === 'GFA'
      ? refuse('auction-only', 'a GFA order needs an auction')
      : undefined;
  }
  // Otherwise a batch market could never close anyone out.
  if (order.party === NETWORK && !auction.interruption) return undefined;
  if (!order.isPersistent) {
    return refuse('continuous-only', `an auction takes no ${order.timeInForce} order`);
  }
}

function validatePrice({ price, isImmediate }: Order, tick: bigint): Outcome {
  if (price === undefined) return isImmediate ? undefined : invalid('a market order is IOC or FOK');
  if (!isPositiveAmount(price)) return refuse('invalid-price', 'the price must be positive');
  if (price % tick !== 0n) return refuse('off-tick', 'the price is not a multiple of the tick');
}

function validatePeg(order: Order, { reference, offset }: Peg, tick: bigint): Outcome {
  if (order.price !== undefined) return invalid('a pegged order has no price of its own');
  if (order.isImmediate || order.timeInForce === 'GFA') {
    return invalid('a pegged order is GTC, GTT or GFN');
  }
  if (reference === (order.side === 'buy' ? 'ask' : 'bid')) {
    return invalid('an order cannot be pegged to the other side');
  }
  if (!isPositiveAmount(offset) && (offset !== 0n || reference === 'mid')) {
    return invalid('an offset must not be negative, and from the mid it must be positive');
  }
  if (offset % tick !== 0n) return refuse('off-tick', 'the offset is not a multiple of the tick');
}

function validateLife(order: Order, nowMs: number): Outcome {
  const { expiresAtMs, timeInForce, isImmediate } = order;
  if ((timeInForce === 'GTT') !== (expiresAtMs !== undefined)) {
    return invalid('a GTT order has an expiry, and no other does');
  }
  if (expiresAtMs !== undefined && !(expiresAtMs >= nowMs)) return invalid('the expiry is past');
  if (isImmediate && order.postOnly) return invalid('a post-only order must be able to rest');
  if (!isImmediate && order.party === NETWORK) return invalid('a network order is IOC or FOK');
}

function validateIceberg({ iceberg, isImmediate }: Order): Outcome {
  if (!iceberg) return undefined;
  const { peak, minimumVisible } = iceberg;
  if (isImmediate) return invalid('an iceberg must be able to rest');
  if (![peak, minimumVisible].every(isPositiveAmount) || minimumVisible > peak) {
    return refuse('invalid-size', "an iceberg's minimum must be positive, and at most its peak");
  }
}
