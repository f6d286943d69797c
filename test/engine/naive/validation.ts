export const isImmediate = ({ timeInForce }) => ['IOC', 'FOK'].includes(timeInForce);
export const isPersistent = ({ timeInForce }) => ['GTC', 'GTT', 'GFA'].includes(timeInForce);

/** Why an order is refused, whatever the book and the trading mode. */
export function faultIn(order, tick, nowMs) {
  const { side, size, price, peg, iceberg, postOnly, timeInForce, expiresAtMs, party } = order;
  if (size <= 0) return 'invalid-size';
  if (peg) {
    const isAcross = peg.reference === (side === 'buy' ? 'ask' : 'bid');
    const isAtMid = peg.reference === 'mid' && peg.offset === 0;
    const canFollow = ['GTC', 'GTT', 'GFN'].includes(timeInForce);
    if (price !== undefined || isAcross || isAtMid || !canFollow) return 'invalid-order';
  } else if (price === undefined) {
    if (!isImmediate(order)) return 'invalid-order';
  } else if (price <= 0) return 'invalid-price';
  else if (price % tick !== 0) return 'off-tick';
  if (timeInForce === 'GTT' ? !(expiresAtMs >= nowMs) : expiresAtMs !== undefined) {
    return 'invalid-order';
  }
  if (isImmediate(order) ? postOnly || iceberg : party === 'network') return 'invalid-order';
  if (iceberg?.minimumVisible > iceberg?.peak) return 'invalid-size';
}
