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
import { refuse, type Outcome } from '../venue/refusals.js';
import type { RiskFactors } from '../venue/risk-model.js';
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
  const invalid = (detail: string): Outcome => refuse('invalid-market', detail);
  const { linearSlippage, searchFactor, initialFactor, releaseFactor, bondPenalty } = terms;
  if (!neverFalls('1', searchFactor, initialFactor, releaseFactor)) {
    return invalid('the margin factors must be in the order 1 <= search <= initial <= release');
  }
  if (!neverFalls('0', linearSlippage)) return invalid('the linear slippage must be 0 or more');
  if (!neverFalls('0', bondPenalty)) return invalid('the bond penalty must be 0 or more');
  if (!neverFalls('0', terms.successorOf?.insuranceShare ?? '0', '1')) {
    return invalid("a successor's insurance share must be from 0 to 1");
  }
}

function neverFalls(...values: DecimalText[]): boolean {
  return values.map(decimalOf).every((value, index, all) => value.gte(all[index - 1] ?? value));
}
