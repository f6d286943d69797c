// What a trigger allows around a reference, under every reading at once.
import type { RiskModel, Trigger } from '../../protocol/messages.js';
import { normalQuantile } from '../../engine/normal.js';
import { compare, FLOAT_ERROR, priceOf } from '../../observe/prices.js';
import { Exact, millisecondsOf } from '../../text/numbers.js';
import type { Price, Span } from '../../observe/prices.js';
import { keyOf, type MarketTerms } from '../../observe/terms.js';
import { TOLERANCES } from '../tolerances.js';

const { quantileError, outwardTicks } = TOLERANCES['bound-rounding'];

/** `either` is for a price that some readings allow and others do not. */
export type Standing = 'inside' | 'outside' | 'either';

/** A bound is a narrow interval: the pair holds its least and its greatest value. */
export interface Range {
  readonly min: readonly [number, number];
  readonly max: readonly [number, number];
}

export interface Grid {
  readonly tick: number;
  /** How far a price may be from what the venue shows of it. */
  readonly blur: number;
}

export interface WatchedTrigger {
  readonly terms: Trigger;
  readonly index: number;
  /** The same for triggers that are equal in value. */
  readonly key: string;
  readonly horizonMs: number;
  readonly extensionMs: number;
  readonly range: (reference: Span) => Range;
  standing(price: Price, reference: Span): Standing;
}

/** Invalid terms give NaN, beside which every price may fall either way. */
export function watchedTriggers(
  { triggers, riskModel }: MarketTerms,
  grid: Grid,
): WatchedTrigger[] {
  return triggers.map((terms, index) => {
    const range = rangeOf(terms, riskModel);
    const isExact = terms.kind === 'model-free' && grid.blur === 0;
    return {
      terms,
      index,
      key: keyOf(terms),
      horizonMs: millisecondsOf(terms.horizon),
      extensionMs: millisecondsOf(terms.extension),
      range,
      standing: isExact
        ? exactStanding(priceOf(terms.maxDownMoveFactor), priceOf(terms.maxUpMoveFactor))
        : (price, reference) => standingIn(range(reference), price, grid),
    };
  });
}

export function standingIn({ min, max }: Range, { value }: Price, grid: Grid): Standing {
  const error = value * FLOAT_ERROR + grid.blur;
  if (value > min[1] + error && value < max[0] - error) return 'inside';
  const rounding = error + grid.tick * outwardTicks;
  return value < min[0] - rounding || value > max[1] + rounding ? 'outside' : 'either';
}

/** Summary: a price is valid from the reference times one factor to the reference times the other. */
function exactStanding(down: Price, up: Price): WatchedTrigger['standing'] {
  return (price, { low, high }) => {
    if (compare(price, high, down) >= 0 && compare(price, low, up) <= 0) return 'inside';
    return compare(price, low, down) < 0 || compare(price, high, up) > 0 ? 'outside' : 'either';
  };
}

/**
 * View from quant library side: a risk model gives additive offsets, or multiplicative factors. The
 * spec names no model, so these are the two that a driver is asked for. A simple one gives fixed
 * offsets. In a log-normal one, ln(price / reference) after τ years is normal, with a mean of
 * (μ − σ²/2) τ and a deviation of σ √τ, and the range leaves (1 − α) / 2 of it beyond each end.
 */
function rangeOf(trigger: Trigger, model: RiskModel): WatchedTrigger['range'] {
  if (trigger.kind === 'model-free') {
    const [down, up] = [+trigger.maxDownMoveFactor, +trigger.maxUpMoveFactor];
    return byFactors({ min: [down, down], max: [up, up] });
  }
  if (model.kind === 'simple') {
    const [down, up] = [Math.abs(+model.maxMoveDown), +model.maxMoveUp];
    return ({ low, high }) => ({
      min: [low.value - down, high.value - down],
      max: [low.value + up, high.value + up],
    });
  }
  const tail = new Exact(1).minus(trigger.probability).div(2).toNumber();
  const z = tail > 0 && tail < 1 ? -normalQuantile(tail) : NaN;
  const factors = (direction: 1 | -1): [number, number] => {
    const exponents = TOLERANCES['year-length'].days.flatMap((days) => {
      const years = +trigger.horizon / (days * 86_400);
      const drift = (+model.mu - (+model.sigma) ** 2 / 2) * years;
      const spread = z * +model.sigma * Math.sqrt(years);
      const error = (Math.abs(drift) + spread) * quantileError;
      return [-error, error].map((off) => drift + direction * spread + off);
    });
    return [Math.exp(Math.min(...exponents)), Math.exp(Math.max(...exponents))];
  };
  return byFactors({ min: factors(-1), max: factors(1) });
}

function byFactors({ min, max }: Range): WatchedTrigger['range'] {
  return ({ low, high }) => ({
    min: [low.value * min[0], high.value * min[1]],
    max: [low.value * max[0], high.value * max[1]],
  });
}

/**
 * View from the price monitoring engine side: triggers are sorted by rising horizon, and then by
 * falling probability. That orders no other pair (`model-free-order`).
 */
export function precedes(a: WatchedTrigger, b: WatchedTrigger): boolean {
  if (a.horizonMs !== b.horizonMs) return a.horizonMs < b.horizonMs;
  const [first, second] = [a.terms, b.terms];
  return (
    first.kind === 'model-based' &&
    second.kind === first.kind &&
    +first.probability > +second.probability
  );
}
