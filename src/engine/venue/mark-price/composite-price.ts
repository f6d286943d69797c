import { decimalOf, divideTo16Places, Exact, sum, truncate } from '../../numbers.js';
import type { OrderBook } from '../book/order-book.js';
import type { MarketContext } from '../context.js';
import type { RiskFactors } from '../risk-model.js';
import { sampleBook, timeWeightedPrice } from './book-price.js';
import type { CompositeMethod, PriceSource } from './method.js';
import { tradesPrice, type TimedTrade } from './trades-price.js';

/** A source keeps its old price while it has no new one. */
interface Reading {
  readonly source: PriceSource;
  price?: bigint;
  updatedAtMs?: number;
}

/** The `weight` and `median` methods, which combine several sources. */
export class CompositePrice {
  private readonly readings: readonly Reading[];
  private trades: TimedTrade[] = [];
  private readonly bookSamples = new Map<number, bigint>();

  constructor(
    private readonly context: MarketContext,
    private readonly method: CompositeMethod,
    private readonly book: OrderBook,
    private readonly riskFactors: () => RiskFactors,
  ) {
    this.readings = method.sources.map((source) => ({ source }));
  }

  recordTrade(trade: TimedTrade): void {
    this.trades.push(trade);
    const reading = this.readingOf('trades');
    if (reading) reading.updatedAtMs = trade.timeMs;
  }

  /** Answers whether the oracle is one of the sources. */
  recordOracle(name: string, price: bigint): boolean {
    const reading = this.readings.find(
      ({ source }) => source.kind === 'oracle' && source.name === name,
    );
    if (reading) Object.assign(reading, { price, updatedAtMs: this.context.clock.nowMs });
    return reading !== undefined;
  }

  sampleBook(): void {
    const source = this.readingOf('book')?.source;
    if (source?.kind !== 'book') return;
    this.recordBookPrice(sampleBook(this.book, source, this.riskFactors()));
  }

  recordBookPrice(price: bigint | undefined): void {
    const reading = this.readingOf('book');
    if (!reading || price === undefined) return;
    reading.updatedAtMs = this.context.clock.nowMs;
    this.bookSamples.set(reading.updatedAtMs, price);
  }

  /** Uses up the trades and samples since the last one. */
  takeCandidate(): bigint | undefined {
    for (const reading of this.readings) reading.price = this.newPrice(reading) ?? reading.price;
    this.trades = [];
    this.bookSamples.clear();
    this.sampleBook();

    const median = this.readingOf('median');
    if (median) {
      const inputs = this.freshReadings().filter((reading) => reading !== median);
      median.price = medianOf(inputs) ?? median.price;
      if (inputs.length > 0) median.updatedAtMs = Math.max(...inputs.map((r) => r.updatedAtMs));
    }
    const fresh = this.freshReadings();
    const candidate = this.method.kind === 'median' ? medianOf(fresh) : weightedSumOf(fresh);
    return candidate === 0n ? undefined : candidate;
  }

  private newPrice({ source }: Reading): bigint | undefined {
    const { nowMs } = this.context.clock;
    const frequencyMs = this.context.network.markPriceFrequencyMs;
    if (source.kind === 'trades') return tradesPrice(this.trades, source, nowMs, frequencyMs);
    if (source.kind !== 'book') return undefined;
    return timeWeightedPrice(this.bookSamples, nowMs - (frequencyMs ?? 0), nowMs);
  }

  private readingOf(kind: PriceSource['kind']): Reading | undefined {
    return this.readings.find(({ source }) => source.kind === kind);
  }

  private freshReadings(): Required<Reading>[] {
    return this.readings.filter(
      (reading): reading is Required<Reading> =>
        reading.price !== undefined &&
        this.context.clock.nowMs - reading.updatedAtMs! <= reading.source.staleAfterMs,
    );
  }
}

function medianOf(readings: readonly Required<Reading>[]): bigint | undefined {
  const prices = readings.map(({ price }) => price).sort((a, b) => (a < b ? -1 : 1));
  if (prices.length === 0) return undefined;
  return (prices[(prices.length - 1) >> 1]! + prices[prices.length >> 1]!) / 2n;
}

function weightedSumOf(readings: readonly Required<Reading>[]): bigint | undefined {
  const totalWeight = Exact.sum(0, ...readings.map(({ source }) => source.weight));
  if (totalWeight.isZero()) return undefined;
  return sum(
    readings.map(({ price, source }) =>
      truncate(divideTo16Places(decimalOf(source.weight).times(price), totalWeight)),
    ),
  );
}
