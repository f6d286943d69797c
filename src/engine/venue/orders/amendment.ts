import { Order, type Peg, type TimeInForce } from '../book/order.js';
import { refuse, type Outcome } from '../refusals.js';

/** What is left out stays as it is. */
export interface Amendment {
  readonly id: string;
  readonly price?: bigint;
  readonly sizeDelta?: bigint;
  readonly timeInForce?: TimeInForce;
  readonly expiresAtMs?: number;
  readonly peg?: Peg;
}

export function validateAmendment(order: Order, { timeInForce, peg }: Amendment): Outcome {
  const isOpenEnded = (life: TimeInForce): boolean => life === 'GTC' || life === 'GTT';
  const isNewLife = timeInForce !== undefined && timeInForce !== order.timeInForce;
  if (isNewLife && !(isOpenEnded(timeInForce) && isOpenEnded(order.timeInForce))) {
    return refuse('invalid-order', 'a time in force can change only between GTC and GTT');
  }
  if (peg && !order.peg) return refuse('invalid-order', 'the order is not pegged');
}

/** The order as it would be. The original is not touched. */
export function amended(order: Order, amendment: Amendment): Order {
  const { sizeDelta = 0n, timeInForce = order.timeInForce, peg = order.peg } = amendment;
  const price = amendment.price ?? (peg ? undefined : order.price);
  const expiresAtMs =
    amendment.expiresAtMs ?? (timeInForce === 'GTT' ? order.expiresAtMs : undefined);
  return new Order(
    { ...order, size: order.size + sizeDelta, price, timeInForce, expiresAtMs, peg },
    order.remaining + sizeDelta,
  );
}

export function isRepriced(before: Order, after: Order): boolean {
  if (!after.peg) return after.price !== before.price;
  return after.peg.reference !== before.peg?.reference || after.peg.offset !== before.peg.offset;
}
