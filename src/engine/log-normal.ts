// The arithmetic of the log-normal risk model.
import { Decimal } from 'decimal.js';
import { normalCdf, normalQuantile } from './normal.js';
import { decimalOf, ratioOf, type DecimalText, type Ratio } from './numbers.js';

interface Diffusion {
  readonly mu: DecimalText;
  readonly sigma: DecimalText;
}

interface MoveFactors {
  readonly down: Ratio;
  readonly up: Ratio;
}

const YEAR_MS = 365.25 * 86_400_000;

/** The quantile is a float, so more digits than these would only cost time. */
const Factor = Decimal.clone({ precision: 20 });

/** Past e^±110 no price is out of bounds, and the numbers would grow without limit. */
function exp(exponent: Decimal): Decimal {
  return new Factor(exponent).clampedTo(-110, 110).exp();
}

/** Markets share their parameters, and an exponential in decimal is slow. */
const knownFactors = new Map<string, MoveFactors>();
const MAX_FACTORS_KEPT = 1000;

/** The price stays between these multiples of itself over the horizon, with this probability. */
export function logNormalFactors(
  model: Diffusion,
  horizonMs: number,
  probability: DecimalText,
): MoveFactors {
  const key = [model.mu, model.sigma, horizonMs, probability].join();
  if (knownFactors.size >= MAX_FACTORS_KEPT) knownFactors.clear();
  if (!knownFactors.has(key)) knownFactors.set(key, workOut(model, horizonMs, probability));
  return knownFactors.get(key)!;
}

function workOut(
  { mu, sigma }: Diffusion,
  horizonMs: number,
  probability: DecimalText,
): MoveFactors {
  const years = new Factor(Math.max(horizonMs, 0)).div(YEAR_MS);
  // The tail is taken in decimal first: as a float, 0.9999999 has lost most of it.
  const tail = decimalOf(1).minus(probability).div(2).toNumber();
  const drift = new Factor(mu).minus(new Factor(sigma).pow(2).div(2)).times(years);
  const spread = years.sqrt().times(sigma).times(-normalQuantile(tail));
  return { down: ratioOf(exp(drift.minus(spread))), up: ratioOf(exp(drift.plus(spread))) };
}

/** The expected shortfall of a unit position, at the risk aversion's level. */
export function logNormalRiskFactors(
  model: Diffusion & { readonly tau: DecimalText; readonly riskAversion: DecimalText },
): Record<'long' | 'short', Decimal> {
  const deviation = new Factor(model.tau).sqrt().times(model.sigma).toNumber();
  const scale = exp(new Factor(model.mu).times(model.tau)).div(model.riskAversion);
  const tailEdge = normalQuantile(Number(model.riskAversion));
  return {
    long: decimalOf(1).minus(scale.times(normalCdf(tailEdge - deviation))),
    short: decimalOf(-1).plus(scale.times(normalCdf(tailEdge + deviation))),
  };
}
