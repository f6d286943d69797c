import { Market, MarkPrices } from '../../engine/index.js';
import type { MarkPriceMethod, Outcome, PriceSource } from '../../engine/index.js';
import type { Mistake, Mistakes } from '../mutant.js';
import { excusingCandidates, recording } from '../variations.js';

const recordingLastTrade = (kind: MarkPriceMethod['kind']): Mistake => ({
  requirement: 'price-history',
  summary: `Under the ${kind} method the history takes the last trade, not the mark price`,
  ...recording((price, { lastTradedPrice }, method) =>
    method.kind === kind ? lastTradedPrice : price,
  ),
});

const methodUnchecked = (kind: MarkPriceMethod['kind']): Mistake => ({
  requirement: 'mark-price-checked',
  summary: `Under the ${kind} method a candidate is not checked`,
  ...excusingCandidates((_breach, { method }) => method.kind === kind),
});

const sourceUnchecked = (kind: PriceSource['kind']): Mistake => ({
  requirement: 'mark-price-checked',
  summary: `A candidate goes round the monitor if the ${kind} source is its only kind`,
  ...excusingCandidates(
    (_breach, { method }) => 'sources' in method && method.sources.every((s) => s.kind === kind),
  ),
});

export const markPrices: Mistakes = {
  '039-history-of-trades': {
    requirement: 'price-history',
    summary: 'Every trade goes into the history, beside the mark prices',
    MarkPrices: class extends MarkPrices {
      override recordTrade(price: bigint, size: bigint): void {
        super.recordTrade(price, size);
        this.priceMonitor.history.record(price);
      }
    },
  },
  '039-weight-records-last-trade': recordingLastTrade('weight'),
  '039-median-records-last-trade': recordingLastTrade('median'),
  '039-history-lags': {
    requirement: 'price-history',
    summary: 'The history takes the mark price that is being replaced',
    ...recording((_price, { current }) => current),
  },
  '039-history-of-block-ends': {
    requirement: 'price-history',
    summary: "Each block's last trade goes into the history, though no mark price is due",
    MarkPrices: class extends MarkPrices {
      override updateIfDue(): void {
        super.updateIfDue();
        const price = this.composite ? undefined : this.lastTradedPrice;
        if (price !== undefined && price !== this.current) this.priceMonitor.history.record(price);
      }
    },
  },
  '040-last-trade-unchecked': methodUnchecked('last-trade'),
  '040-weight-unchecked': methodUnchecked('weight'),
  '040-median-unchecked': methodUnchecked('median'),
  '040-oracle-source-unchecked': sourceUnchecked('oracle'),
  '040-book-source-unchecked': sourceUnchecked('book'),
  '040-trades-source-unchecked': sourceUnchecked('trades'),
  '040-taken-despite-auction': {
    requirement: 'mark-price-checked',
    summary: 'A candidate out of bounds starts an auction, and becomes the mark price too',
    MarkPrices: class extends MarkPrices {
      override propose(candidate: bigint): void {
        super.propose(candidate);
        if (this.current !== candidate) this.set(candidate);
      }
    },
  },
  '040-dropped-without-auction': {
    requirement: 'mark-price-checked',
    summary: 'A candidate out of bounds is dropped, and trading goes on',
    MarkPrices: class extends MarkPrices {
      override propose(candidate: bigint): void {
        if (!this.priceMonitor.findBreach(candidate)) super.propose(candidate);
      }
    },
  },
  '040-source-checked': {
    requirement: 'valid-price-proceeds',
    summary: "An oracle's price is checked by itself, and not the candidate that it goes into",
    MarkPrices: class extends MarkPrices {
      override recordOracle(name: string, price: bigint): Outcome {
        return super.recordOracle(name, price) ?? void this.priceMonitor.accepts(price);
      }
    },
  },
  '040-taken-in-auction': {
    requirement: 'mark-price-in-auction',
    summary: 'In a price auction, where its trigger is off, a candidate becomes the mark price',
    Market: class extends Market {
      override endBlock(): void {
        const auction = this.auction.current;
        const isUnderWay = auction?.cause === 'price' && this.context.clock.nowMs > auction.startMs;
        if (isUnderWay && this.terms.markPriceMethod.kind !== 'last-trade') {
          this.markPrices.updateIfDue();
        }
        super.endBlock();
      }
    },
  },
};
