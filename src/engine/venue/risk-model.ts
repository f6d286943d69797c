import type { Decimal } from 'decimal.js';
import { logNormalRiskFactors } from '../log-normal.js';
import { decimalOf, type DecimalText } from '../numbers.js';
import type { RiskModel } from '../price-monitoring/index.js';
import { refuse, type Outcome } from './refusals.js';

export interface RiskFactors {
  readonly long: Decimal;
  readonly short: Decimal;
}

export function riskFactors(model: RiskModel): RiskFactors {
  if (model.kind === 'log-normal') return logNormalRiskFactors(model);
  return { long: decimalOf(model.longFactor), short: decimalOf(model.shortFactor) };
}

const PARAMETERS = {
  'log-normal': ['mu', 'sigma', 'r', 'tau', 'riskAversion'],
  simple: ['maxMoveUp', 'maxMoveDown', 'longFactor', 'shortFactor'],
};

/** An unchecked model need only be computable. */
export function validateRiskModel(model: RiskModel, unchecked = false): Outcome {
  const invalid = (detail: string): Outcome => refuse('invalid-risk-model', detail);
  const given: Record<string, DecimalText> = { ...model };
  for (const name of PARAMETERS[model.kind]) {
    if (decimalOf(given[name] ?? '').isNaN()) return invalid(`the model's ${name} is not a number`);
  }
  if (model.kind === 'simple') {
    const { maxMoveUp, longFactor, shortFactor } = model;
    const isNegative = [maxMoveUp, longFactor, shortFactor].some((value) => decimalOf(value).lt(0));
    return isNegative && !unchecked ? invalid('a move up or risk factor is negative') : undefined;
  }
  if (decimalOf(model.sigma).lte(0) && !unchecked) return invalid('sigma must be positive');
  if (decimalOf(model.tau).lte(0)) return invalid('tau must be positive');
  const aversion = Number(model.riskAversion);
  if (aversion <= 0 || aversion >= 1) return invalid('the risk aversion must be between 0 and 1');
}
