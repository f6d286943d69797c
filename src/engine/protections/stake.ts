import {
  decimalOf,
  Exact,
  greatest,
  isDurationMs,
  sum,
  truncate,
  type DecimalText,
} from '../numbers.js';
import type { Uncrossing } from '../venue/book/plan.js';
import { refuse, type Outcome } from '../venue/refusals.js';
import type { Accounts } from './accounts.js';
import type { Valuation } from './valuation.js';

export interface LiquidityTerms {
  readonly windowMs: number;
  readonly scalingFactor: DecimalText;
  readonly triggeringRatio: DecimalText;
}

/** The stake that a market has, and the stake that it needs. */
export class Stake {
  /** Past open interest that nothing later has matched, so the first is the greatest. */
  private readonly peaks: { readonly openInterest: bigint; readonly untilMs: number }[] = [];
  private openInterest = 0n;

  constructor(
    protected readonly terms: LiquidityTerms,
    protected readonly valuation: Valuation,
    private readonly bonds: Accounts,
  ) {}

  recordOpenInterest(openInterest: bigint): void {
    if (openInterest === this.openInterest) return;
    while (this.peaks.length > 0 && this.peaks.at(-1)!.openInterest <= this.openInterest) {
      this.peaks.pop();
    }
    this.peaks.push({ openInterest: this.openInterest, untilMs: this.valuation.clock.nowMs });
    this.openInterest = openInterest;
  }

  supplied(): bigint {
    return sum([...this.bonds.values()].map(({ balance }) => balance));
  }

  /** In an auction, as it would be after the uncrossing. */
  target(uncrossing?: Uncrossing): bigint {
    const { long, short } = this.valuation.riskFactors();
    const price = uncrossing?.price ?? this.valuation.markPrice() ?? 0n;
    const after = uncrossing ? this.valuation.openInterestAfter(uncrossing) : 0n;
    const openInterest = greatest(this.greatestOpenInterest(), after);
    const risk = Exact.max(long, short).times(this.terms.scalingFactor);
    return truncate(risk.times(openInterest * price));
  }

  protected greatestOpenInterest(): bigint {
    const windowStartMs = this.valuation.clock.nowMs - this.terms.windowMs;
    while (this.peaks[0] && this.peaks[0].untilMs < windowStartMs) this.peaks.shift();
    return greatest(this.peaks[0]?.openInterest ?? 0n, this.openInterest);
  }
}

export function validateLiquidity(terms: LiquidityTerms): Outcome {
  const invalid = (detail: string): Outcome => refuse('invalid-market', detail);
  const ratio = decimalOf(terms.triggeringRatio);
  if (!isDurationMs(terms.windowMs - 1)) return invalid('the liquidity window must be positive');
  if (!decimalOf(terms.scalingFactor).gt(0)) return invalid('the scaling factor must be positive');
  if (!(ratio.gte(0) && ratio.lte(1))) return invalid('the triggering ratio must be from 0 to 1');
}
