import { isDurationMs, isPositiveAmount } from '../numbers.js';
import type { RiskModel, Trigger } from '../price-monitoring/index.js';
import { validateMargin, type MarginTerms } from '../protections/margin.js';
import { validateLiquidity, type LiquidityTerms } from '../protections/stake.js';
import { isSameValue } from '../values.js';
import { validateMarkPriceMethod, type MarkPriceMethod } from './mark-price/method.js';
import { refuse, type Outcome } from './refusals.js';
import { validateRiskModel } from './risk-model.js';

export type Product = 'future' | 'spot';

/** What is left out keeps its value. */
export interface MarketChanges {
  readonly riskModel?: RiskModel;
  /** An empty list turns price monitoring off. */
  readonly triggers?: readonly Trigger[];
  readonly markPriceMethod?: MarkPriceMethod;
  /** Takes triggers and a risk model that a proposal could not have, as Vega's runner does. */
  readonly uncheckedTriggers?: boolean;
}

/** With no triggers it takes the network's default, and with no method the last trade. */
export interface MarketDefinition extends MarketChanges {
  readonly name: string;
  readonly product: Product;
  readonly riskModel: RiskModel;
  /** In the smallest unit. */
  readonly tick: bigint;
  /** One in the last decimal that the market quotes, if that is not the smallest unit. */
  readonly quoteUnit?: bigint;
  readonly openingAuctionMs: number;
  /** The market trades in batch auctions of this length, never continuously. */
  readonly batchAuctionMs?: number;
  readonly liquidity?: LiquidityTerms;
  readonly margin?: MarginTerms;
}

/** A definition with its defaults filled in. */
export interface MarketTerms extends MarketDefinition {
  readonly triggers: readonly Trigger[];
  readonly markPriceMethod: MarkPriceMethod;
  readonly quoteUnit: bigint;
}

/** The rule set's limits on a list of triggers. */
export type TriggerValidation = (triggers: readonly Trigger[], unchecked?: boolean) => Outcome;

export function validateDefinition(
  terms: MarketTerms,
  validateTriggers: TriggerValidation,
): Outcome {
  const { tick, quoteUnit, batchAuctionMs = 1, liquidity, margin } = terms;
  const invalid = (detail: string): Outcome => refuse('invalid-market', detail);
  if (!isPositiveAmount(tick) || quoteUnit <= 0n || tick % quoteUnit !== 0n) {
    return invalid("the tick must be positive, and within the market's decimals");
  }
  if (![terms.openingAuctionMs, batchAuctionMs - 1].every(isDurationMs)) {
    return invalid('an opening auction must not be negative, and a batch must be positive');
  }
  if (margin && terms.product === 'spot') return invalid('a spot market has no margin');
  return (
    validateChanges(terms, terms.product, validateTriggers) ??
    (liquidity && validateLiquidity(liquidity)) ??
    (margin && validateMargin(margin))
  );
}

export function validateChanges(
  changes: MarketChanges,
  product: Product,
  validateTriggers: TriggerValidation,
): Outcome {
  const { riskModel, triggers, markPriceMethod, uncheckedTriggers } = changes;
  if (product === 'spot' && markPriceMethod && markPriceMethod.kind !== 'last-trade') {
    return refuse('invalid-mark-price-method', "a spot market's mark price is its last trade");
  }
  return (
    (riskModel && validateRiskModel(riskModel, uncheckedTriggers)) ??
    (triggers && validateTriggers(triggers, uncheckedTriggers)) ??
    (markPriceMethod && validateMarkPriceMethod(markPriceMethod))
  );
}

export function haveSameMarkPriceMethod(a: MarketTerms, b: MarketTerms): boolean {
  return isSameValue(a.markPriceMethod, b.markPriceMethod);
}
