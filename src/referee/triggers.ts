// What a trigger allows around a reference, under every reading at once.
import type { RiskModel, Trigger } from '../driver/protocol/messages.js';
import { normalQuantile } from '../engine/normal.js';
import { compare, Exact, FLOAT_ERROR, millisecondsOf, priceOf } from './prices.js';
import type { Price, Span } from './prices.js';

const YEARS_SECONDS = [365 * 86_400, 366 * 86_400];
/** Of the exponent, for a venue whose normal quantile is an approximation. */
const QUANTILE_ERROR = 1e-6;
/** A model-based bound may be rounded outwards, but not by a whole tick. */
const ROUNDING_TICKS = 0.999;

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
  /** The same for triggers that are equal in value. */
  readonly key: string;
  readonly horizonMs: number;
  readonly extensionMs: number;
  range(reference: Span): Range;
  standing(price: Price, reference: Span): Standing;
}

/** Invalid terms give NaN, beside which every price may fall either way. */
export function watchedTrigger(terms: Trigger, model: RiskModel, grid: Grid): WatchedTrigger {
  const range = rangeOf(terms, model);
  const isExact = terms.kind === 'model-free' && grid.blur === 0;
  return {
    terms,
    key: keyOf(terms),
    horizonMs: millisecondsOf(terms.horizon),
    extensionMs: millisecondsOf(terms.extension),
    range,
    standing: isExact
      ? exactStanding(priceOf(terms.maxDownMoveFactor), priceOf(terms.maxUpMoveFactor))
      : (price, reference) => standingIn(range(reference), price, grid),
  };
}

export function standingIn({ min, max }: Range, { value }: Price, grid: Grid): Standing {
  const error = value * FLOAT_ERROR + grid.blur;
  if (value > min[1] + error && value < max[0] - error) return 'inside';
  const rounding = error + grid.tick * ROUNDING_TICKS;
  return value < min[0] - rounding || value > max[1] + rounding ? 'outside' : 'either';
}

function exactStanding(down: Price, up: Price): WatchedTrigger['standing'] {
  return (price, { low, high }) => {
    if (compare(price, high, down) >= 0 && compare(price, low, up) <= 0) return 'inside';
    return compare(price, low, down) < 0 || compare(price, high, up) > 0 ? 'outside' : 'either';
  };
}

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
    const exponents = YEARS_SECONDS.flatMap((year) => {
      const years = +trigger.horizon / year;
      const drift = (+model.mu - (+model.sigma) ** 2 / 2) * years;
      const spread = z * +model.sigma * Math.sqrt(years);
      const error = (Math.abs(drift) + spread) * QUANTILE_ERROR;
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

/** Whether the spec has the first checked before the second. It orders no other pair. */
export function precedes({ terms: a }: WatchedTrigger, { terms: b }: WatchedTrigger): boolean {
  if (+a.horizon !== +b.horizon) return +a.horizon < +b.horizon;
  return a.kind === 'model-based' && b.kind === a.kind && +a.probability > +b.probability;
}

export function keyOf(trigger: Trigger): string {
  const level =
    trigger.kind === 'model-based'
      ? trimmed(trigger.probability)
      : `${trimmed(trigger.maxDownMoveFactor)} ${trimmed(trigger.maxUpMoveFactor)}`;
  return `${+trigger.horizon} ${level} ${+trigger.extension}`;
}

export function areSameTriggers(a: readonly Trigger[], b: readonly Trigger[]): boolean {
  if (a.length !== b.length) return false;
  const [ours, theirs] = [a.map(keyOf), b.map(keyOf)];
  return ours.every((key, at) => key === theirs[at]) || ours.sort().join() === theirs.sort().join();
}

export function isSameModel(a: RiskModel, b: RiskModel): boolean {
  return Object.entries(a).every(
    ([name, value]) => trimmed(value) === trimmed(b[name as keyof RiskModel] ?? ''),
  );
}

function trimmed(decimal: string): string {
  return decimal.endsWith('0') && decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal;
}
