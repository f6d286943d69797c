import {
  Market,
  MarkPrices,
  type MarketTerms,
  type MarkPriceMethod,
  type Outcome,
} from '../../engine/index.js';
import type { Mistake, Variation } from '../fault.js';
import { recording } from '../variations.js';

const METHODS = ['last-trade', 'weight', 'median'] as const;

function uncheckedIf(isExempt: (method: MarkPriceMethod) => boolean): Variation {
  class Unchecked extends MarkPrices {
    private isExempt = false;

    override configure(terms: MarketTerms): void {
      super.configure(terms);
      this.isExempt = isExempt(terms.markPriceMethod);
    }

    override propose(candidate: bigint): void {
      if (!this.isExempt) return super.propose(candidate);
      this.priceMonitor.history.record(candidate);
      this.set(candidate);
    }
  }
  return { parts: { MarkPrices: Unchecked } };
}

export const markPrices: Mistake[] = [
  {
    criterion: 39,
    name: 'history-of-trades',
    requirement: 'price-history',
    summary: 'Every trade goes into the history, beside the mark prices',
    parts: {
      MarkPrices: class extends MarkPrices {
        override recordTrade(price: bigint, size: bigint): void {
          super.recordTrade(price, size);
          this.priceMonitor.history.record(price);
        }
      },
    },
  },
  ...(['weight', 'median'] as const).map((kind): Mistake => ({
    criterion: 39,
    name: `${kind}-records-last-trade`,
    requirement: 'price-history',
    summary: `Under the ${kind} method the history takes the last trade, not the mark price`,
    ...recording((price, { lastTradedPrice }, { markPriceMethod }) =>
      markPriceMethod.kind === kind ? lastTradedPrice : price,
    ),
  })),
  {
    criterion: 39,
    name: 'history-lags',
    requirement: 'price-history',
    summary: 'The history takes the mark price that is being replaced',
    ...recording((_price, { current }) => current),
  },
  {
    criterion: 39,
    name: 'history-of-block-ends',
    requirement: 'price-history',
    summary: "Each block's last trade goes into the history, though no mark price is due",
    parts: {
      MarkPrices: class extends MarkPrices {
        override updateIfDue(): void {
          super.updateIfDue();
          const price = this.composite ? undefined : this.lastTradedPrice;
          if (price !== undefined && price !== this.current)
            this.priceMonitor.history.record(price);
        }
      },
    },
  },
  ...METHODS.map((kind): Mistake => ({
    criterion: 40,
    name: `${kind}-unchecked`,
    requirement: 'mark-price-checked',
    summary: `Under the ${kind} method a candidate is not checked`,
    ...uncheckedIf((method) => method.kind === kind),
  })),
  ...(['oracle', 'book', 'trades'] as const).map((kind): Mistake => ({
    criterion: 40,
    name: `${kind}-source-unchecked`,
    requirement: 'mark-price-checked',
    summary: `A candidate goes round the monitor if the ${kind} source is its only kind`,
    ...uncheckedIf((method) => 'sources' in method && method.sources.every((s) => s.kind === kind)),
  })),
  {
    criterion: 40,
    name: 'taken-despite-auction',
    requirement: 'mark-price-checked',
    summary: 'A candidate out of bounds starts an auction, and becomes the mark price too',
    parts: {
      MarkPrices: class extends MarkPrices {
        override propose(candidate: bigint): void {
          super.propose(candidate);
          if (this.current !== candidate) this.set(candidate);
        }
      },
    },
  },
  {
    criterion: 40,
    name: 'dropped-without-auction',
    requirement: 'mark-price-checked',
    summary: 'A candidate out of bounds is dropped, and trading goes on',
    parts: {
      MarkPrices: class extends MarkPrices {
        override propose(candidate: bigint): void {
          if (!this.priceMonitor.findBreach(candidate)) super.propose(candidate);
        }
      },
    },
  },
  {
    criterion: 40,
    name: 'source-checked',
    requirement: 'valid-price-proceeds',
    summary: "An oracle's price is checked by itself, and not the candidate that it goes into",
    parts: {
      MarkPrices: class extends MarkPrices {
        override recordOracle(name: string, price: bigint): Outcome {
          return super.recordOracle(name, price) ?? void this.priceMonitor.accepts(price);
        }
      },
    },
  },
  {
    criterion: 40,
    name: 'taken-in-auction',
    requirement: 'mark-price-in-auction',
    summary: 'In a price auction, where its trigger is off, a candidate becomes the mark price',
    parts: {
      Market: class extends Market {
        override endBlock(): void {
          const auction = this.auction.current;
          const isUnderWay =
            auction?.cause === 'price' && this.context.clock.nowMs > auction.startMs;
          if (isUnderWay && this.terms.markPriceMethod.kind !== 'last-trade') {
            this.markPrices.updateIfDue();
          }
          super.endBlock();
        }
      },
    },
  },
];
