// A seeded order flow around a slowly wandering price, in whole ticks.
export const OPENING_PRICE = 1_000_000;
const DEPTH_IN_TICKS = 500;

/**
 * First `resting` orders that do not trade, then batches of operations that keep about that many on
 * the book: limit orders that rest, cancels of a random one, and limit orders that cross.
 */
export function orderFlow(resting) {
  let seed = 32;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  let middle = OPENING_PRICE;
  let serial = 0;
  const cancellable = [];

  const order = (ticksAway, isImmediate = false) => {
    const side = below(2) ? 'buy' : 'sell';
    const price = middle + (side === 'buy' ? -ticksAway : ticksAway);
    return { id: `o${serial++}`, side, price, size: 1 + below(10), isImmediate };
  };
  const passive = () => {
    const next = order(1 + below(DEPTH_IN_TICKS));
    cancellable.push(next.id);
    return next;
  };
  const cancel = () => {
    const index = below(cancellable.length);
    const id = cancellable[index];
    cancellable[index] = cancellable.at(-1);
    cancellable.pop();
    return { cancel: id };
  };
  const operation = () => {
    if (below(50) === 0) middle += below(2) ? 1 : -1;
    if (below(5) === 0) return order(-DEPTH_IN_TICKS, true);
    return cancellable.length > resting ? cancel() : passive();
  };
  return {
    setUp: Array.from({ length: resting }, passive),
    next: (length) => Array.from({ length }, operation),
  };
}
