import type { Decimal } from 'decimal.js';
import { decimalOf, divideTo16Places, least, truncate } from '../../numbers.js';
import type { BookSide } from '../book/book-side.js';
import type { OrderBook } from '../book/order-book.js';
import type { RiskFactors } from '../risk-model.js';
import type { BookSource } from './method.js';

/** The mean of the two sides' prices for as much as the cash amount could margin. */
export function sampleBook(
  book: OrderBook,
  source: BookSource,
  riskFactors: RiskFactors,
): bigint | undefined {
  const bid = averagePrice(book.bids, source, riskFactors.short);
  const ask = averagePrice(book.asks, source, riskFactors.long);
  return bid === undefined || ask === undefined ? undefined : (bid + ask) / 2n;
}

function averagePrice(side: BookSide, source: BookSource, riskFactor: Decimal): bigint | undefined {
  const best = side.bestPrice();
  if (best === undefined || source.cashAmount === 0n) return best;
  const marginRate = riskFactor.plus(source.linearSlippage).times(source.initialMarginFactor);
  if (marginRate.lte(0)) return undefined;
  const notional = divideTo16Places(decimalOf(source.cashAmount), marginRate);
  const volume = truncate(divideTo16Places(notional, best));
  if (volume === 0n) return best;
  let wanted = volume;
  let cost = 0n;
  for (const order of side.orders()) {
    const size = least(wanted, order.remaining);
    cost += size * order.price!;
    wanted -= size;
    if (wanted === 0n) return cost / volume;
  }
}

/** The mean of the samples since `fromMs`, each weighted by the time until the next. */
export function timeWeightedPrice(
  samples: ReadonlyMap<number, bigint>,
  fromMs: number,
  nowMs: number,
): bigint | undefined {
  const recent = [...samples].filter(([timeMs]) => timeMs >= fromMs);
  const [first] = recent;
  if (!first || recent.length === 1) return first?.[1];
  let total = decimalOf(0);
  for (const [index, [timeMs, price]] of recent.entries()) {
    const lastedMs = (recent[index + 1]?.[0] ?? nowMs) - timeMs;
    total = total.plus(decimalOf(lastedMs).times(price));
  }
  return truncate(divideTo16Places(total, nowMs - first[0]));
}
