// A market's mark price columns, as one of the protocol's methods.
import type { MarkPriceMethod, PriceSource } from '../../src/protocol/messages.js';
import type { Row } from '../../support/table.js';
import { oneOf, text } from '../../support/values.js';
import { listOf, number, scaled, secondsOrDuration, wholeNumber } from './values.js';

const ORACLE_COLUMNS = {
  oracle1: text,
  oracle2: text,
  oracle3: text,
  oracle4: text,
  oracle5: text,
};

export const MARK_PRICE_COLUMNS = {
  'price type': oneOf('price type', ['last trade', 'weight', 'median']),
  'decay weight': number,
  'decay power': number,
  'cash amount': wholeNumber,
  'source weights': listOf(number),
  'source staleness tolerance': listOf(secondsOrDuration),
  'margin calculator': text,
  'linear slippage factor': number,
  ...ORACLE_COLUMNS,
};

export type MarkPriceTerms = Row<typeof MARK_PRICE_COLUMNS>;

export function oraclesOf(terms: MarkPriceTerms): string[] {
  const kind = terms['price type'] ?? 'last trade';
  const columns = kind === 'last trade' ? [] : Object.keys(ORACLE_COLUMNS);
  return columns.flatMap((column) => terms[column as 'oracle1'] ?? []);
}

/** The two lists go by position: trades, book, each oracle, the median of those. */
export function markPriceMethodOf(
  terms: MarkPriceTerms,
  initialMarginFactor: string,
  assetDecimals: string,
): MarkPriceMethod {
  const { 'price type': kind = 'last trade', 'source staleness tolerance': tolerances } = terms;
  if (kind === 'last trade') return { kind: 'last-trade' };
  const sources = [
    {
      kind: 'trades',
      decayWeight: terms['decay weight'] ?? '0',
      decayPower: terms['decay power'] ?? '0',
    },
    {
      kind: 'book',
      cashAmount: scaled(terms['cash amount'] ?? '0', assetDecimals),
      initialMarginFactor,
      linearSlippage: terms['linear slippage factor'] ?? '0',
    },
    ...oraclesOf(terms).map((name) => ({ kind: 'oracle', name }) as const),
    { kind: 'median' },
  ] as const;
  if (!tolerances) throw new Error(`The price type "${kind}" needs a source staleness tolerance.`);
  return {
    kind,
    sources: sources.slice(0, tolerances.length).map((source, index): PriceSource => {
      const weight = terms['source weights']?.[index] ?? '0';
      return { ...source, weight, staleAfter: tolerances[index]! };
    }),
  };
}
