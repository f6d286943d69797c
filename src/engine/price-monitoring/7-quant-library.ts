// § View from quant library side
import { logNormalFactors } from '../log-normal.js';
import {
  decimalOf,
  plus,
  ratioOf,
  times,
  whole,
  type DecimalText,
  type Ratio,
} from '../numbers.js';
import type { Trigger } from './2-parameters.js';

/** Only `mu` and `sigma` bear on the bounds. The rest set margins. */
export interface LogNormalModel {
  readonly kind: 'log-normal';
  readonly mu: DecimalText;
  readonly sigma: DecimalText;
  readonly r: DecimalText;
  /** The horizon of the risk factors, as a year fraction. */
  readonly tau: DecimalText;
  readonly riskAversion: DecimalText;
}

/** The same moves for every horizon and probability, in the market's smallest unit. */
export interface SimpleModel {
  readonly kind: 'simple';
  readonly maxMoveUp: DecimalText;
  readonly maxMoveDown: DecimalText;
  readonly longFactor: DecimalText;
  readonly shortFactor: DecimalText;
}

export type RiskModel = LogNormalModel | SimpleModel;

export interface Range<Price = bigint> {
  readonly min: Price;
  readonly max: Price;
}

/** Gives Smin and Smax from Sref, exactly. Neither falls when the reference price rises. */
export interface Projection {
  rangeAround(reference: Ratio): Range<Ratio>;
}

export function projectionOf(trigger: Trigger, model: RiskModel): Projection {
  // § Summary: the trigger's own factors. [model-free-bounds 043]
  if (trigger.kind === 'model-free') {
    const { maxDownMoveFactor: down, maxUpMoveFactor: up } = trigger;
    return multiplicative(ratioOf(decimalOf(down)), ratioOf(decimalOf(up)));
  }
  // "either additive offsets or multiplicative factors" [model-based-bounds]
  if (model.kind === 'simple') {
    const down = decimalOf(model.maxMoveDown).abs().neg();
    return additive(ratioOf(down), ratioOf(decimalOf(model.maxMoveUp)));
  }
  // exp((μ − σ²/2)τ ∓ zσ√τ), where each tail beyond z holds (1 − α)/2.
  const { down, up } = logNormalFactors(model, trigger.horizonMs, trigger.probability);
  return multiplicative(down, up);
}

/** Smin = Sref + fmin, but no less than 0, and Smax = Sref + fmax */
function additive(down: Ratio, up: Ratio): Projection {
  return {
    rangeAround(reference) {
      const min = plus(reference, down);
      return { min: min.numerator < 0n ? whole(0n) : min, max: plus(reference, up) };
    },
  };
}

/** Smin = Sref × fmin, and Smax = Sref × fmax */
export function multiplicative(down: Ratio, up: Ratio): Projection {
  return {
    rangeAround: (reference) => ({ min: times(reference, down), max: times(reference, up) }),
  };
}
