import type { Decimal } from 'decimal.js';
import {
  decimalOf,
  Exact,
  greatest,
  ratioOf,
  roundUp,
  truncate,
  type DecimalText,
} from '../numbers.js';
import { refuse, type Outcome } from '../refusals.js';
import type { RiskFactors } from '../risk/risk-model.js';
import type { Exposure } from './positions.js';

export interface MarginTerms {
  readonly asset: string;
  readonly linearSlippage: DecimalText;
  readonly searchFactor: DecimalText;
  readonly initialFactor: DecimalText;
  readonly releaseFactor: DecimalText;
  /** The fine on a shortfall that a bond has to meet, as a share of it. */
  readonly bondPenalty: DecimalText;
  /** This market takes a share of that one's insurance pool when it expires. */
  readonly successorOf?: { readonly market: string; readonly insuranceShare: DecimalText };
}

export interface MarginLevels {
  readonly maintenance: bigint;
  readonly search: bigint;
  readonly initial: bigint;
  readonly release: bigint;
}

export function marginLevels(
  { size, openBuys, openSells }: Exposure,
  price: bigint,
  factors: RiskFactors,
  terms: MarginTerms,
): MarginLevels {
  const perUnitOfPrice = (position: bigint, orders: bigint, riskFactor: Decimal): Decimal => {
    if (position + orders <= 0n) return decimalOf(0);
    const held = greatest(position, 0n);
    return decimalOf(terms.linearSlippage)
      .times(held)
      .plus(riskFactor.times(held + orders));
  };
  const riskiest = Exact.max(
    0,
    perUnitOfPrice(size, openBuys, factors.long),
    perUnitOfPrice(-size, openSells, factors.short),
  );
  const maintenance = roundUp(ratioOf(riskiest.times(price)));
  const scaled = (factor: DecimalText): bigint => truncate(decimalOf(factor).times(maintenance));
  return {
    maintenance,
    search: scaled(terms.searchFactor),
    initial: scaled(terms.initialFactor),
    release: scaled(terms.releaseFactor),
  };
}

export function validateMargin(terms: MarginTerms): Outcome {
  const rises = (...values: DecimalText[]): boolean =>
    values.every((value, index) => decimalOf(value).gte(values[index - 1] ?? 0));
  if (!rises('1', terms.searchFactor, terms.initialFactor, terms.releaseFactor)) {
    return refuse('invalid-market', 'the search, initial and release factors must rise from 1');
  }
  if (!rises(terms.linearSlippage) || !rises(terms.bondPenalty)) {
    return refuse('invalid-market', 'the slippage and the bond penalty must not be negative');
  }
  if (!rises(terms.successorOf?.insuranceShare ?? '0', '1')) {
    return refuse('invalid-market', "a successor's share must be from 0 to 1");
  }
}
