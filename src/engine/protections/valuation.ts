import type { Uncrossing } from '../venue/book/plan.js';
import type { Clock } from '../venue/context.js';
import type { RiskFactors } from '../venue/risk-model.js';

/** What margin and stake are worked out from. */
export interface Valuation {
  readonly clock: Clock;
  markPrice(): bigint | undefined;
  riskFactors(): RiskFactors;
  openInterestAfter(uncrossing: Uncrossing): bigint;
}
