import { least, roundDown, sum } from '../../numbers.js';
import type { BookSide } from './book-side.js';
import type { OrderBook } from './order-book.js';
import type { Uncrossing } from './plan.js';

/** At the midpoint, rounded down, of the book's prices at which the most would trade. */
export function findUncrossing(book: OrderBook, priceStep: bigint): Uncrossing | undefined {
  const bestBid = book.bids.bestPrice();
  const bestAsk = book.asks.bestPrice();
  if (bestBid === undefined || bestAsk === undefined || bestBid < bestAsk) return undefined;
  const bids = volumeByPrice(book.bids, bestAsk);
  const asks = volumeByPrice(book.asks, bestBid);
  const prices = [...new Set([...bids.keys(), ...asks.keys()])].sort((a, b) => (a < b ? -1 : 1));

  let demand = sum([...bids.values()]);
  let supply = 0n;
  let best = { volume: 0n, lowest: bestAsk, highest: bestAsk };
  for (const price of prices) {
    supply += asks.get(price) ?? 0n;
    const volume = least(demand, supply);
    if (volume > best.volume) best = { volume, lowest: price, highest: price };
    else if (volume === best.volume) best.highest = price;
    demand -= bids.get(price) ?? 0n;
  }

  const price = roundDown({ numerator: best.lowest + best.highest, denominator: 2n }, priceStep);
  const demandAtPrice = sum([...volumeByPrice(book.bids, price).values()]);
  return { price, volume: best.volume, takingSide: demandAtPrice === best.volume ? 'buy' : 'sell' };
}

function volumeByPrice(side: BookSide, limit: bigint): Map<bigint, bigint> {
  const volumes = new Map<bigint, bigint>();
  for (const { price, remaining } of side.orders(limit)) {
    volumes.set(price!, (volumes.get(price!) ?? 0n) + remaining);
  }
  return volumes;
}
