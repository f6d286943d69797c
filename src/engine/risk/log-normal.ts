import { Decimal } from 'decimal.js';
import { normalCdf, normalQuantile } from '../normal.js';
import { decimalOf, ratioOf, type DecimalText } from '../numbers.js';
import { multiplicative, type Projection } from './projection.js';
import type { RiskFactors } from './risk-model.js';

export interface LogNormalModel {
  readonly kind: 'log-normal';
  readonly mu: DecimalText;
  readonly sigma: DecimalText;
  readonly r: DecimalText;
  /** The horizon of the risk factors, as a year fraction. */
  readonly tau: DecimalText;
  readonly riskAversion: DecimalText;
}

const YEAR_MS = 365.25 * 86_400_000;

/** The quantile is a float, so more digits than these would only cost time. */
const Factor = Decimal.clone({ precision: 20 });

/** Past e^±110 no price is out of bounds, and the numbers would grow without limit. */
function exp(exponent: Decimal): Decimal {
  return new Factor(exponent).clampedTo(-110, 110).exp();
}

/** Markets share their parameters, and an exponential in decimal is slow. */
const projections = new Map<string, Projection>();
const MAX_PROJECTIONS_KEPT = 1000;

export function logNormalProjection(
  model: LogNormalModel,
  horizonMs: number,
  probability: DecimalText,
): Projection {
  const key = [model.mu, model.sigma, horizonMs, probability].join();
  if (projections.size >= MAX_PROJECTIONS_KEPT) projections.clear();
  if (!projections.has(key)) projections.set(key, workOut(model, horizonMs, probability));
  return projections.get(key)!;
}

function workOut(
  { mu, sigma }: LogNormalModel,
  horizonMs: number,
  probability: DecimalText,
): Projection {
  const years = new Factor(Math.max(horizonMs, 0)).div(YEAR_MS);
  // The tail is taken in decimal first: as a float, 0.9999999 has lost most of it.
  const tail = decimalOf(1).minus(probability).div(2).toNumber();
  const drift = new Factor(mu).minus(new Factor(sigma).pow(2).div(2)).times(years);
  const spread = years.sqrt().times(sigma).times(-normalQuantile(tail));
  return multiplicative(ratioOf(exp(drift.minus(spread))), ratioOf(exp(drift.plus(spread))));
}

/** The expected shortfall of a unit position, at the risk aversion's level. */
export function logNormalRiskFactors(model: LogNormalModel): RiskFactors {
  const deviation = new Factor(model.tau).sqrt().times(model.sigma).toNumber();
  const scale = exp(new Factor(model.mu).times(model.tau)).div(model.riskAversion);
  const tailEdge = normalQuantile(Number(model.riskAversion));
  return {
    long: decimalOf(1).minus(scale.times(normalCdf(tailEdge - deviation))),
    short: decimalOf(-1).plus(scale.times(normalCdf(tailEdge + deviation))),
  };
}
