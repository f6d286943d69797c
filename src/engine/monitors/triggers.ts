import { decimalOf, ratioOf, type DecimalText } from '../numbers.js';
import { refuse, type Outcome } from '../refusals.js';
import { multiplicative, type Projection } from '../risk/projection.js';
import { project, type RiskModel } from '../risk/risk-model.js';
import type { Rules } from '../rules/rules.js';

export interface ModelBasedTrigger {
  readonly kind: 'model-based';
  readonly horizonMs: number;
  readonly probability: DecimalText;
  readonly extensionMs: number;
}

export interface ModelFreeTrigger {
  readonly kind: 'model-free';
  readonly horizonMs: number;
  readonly maxUpMoveFactor: DecimalText;
  readonly maxDownMoveFactor: DecimalText;
  readonly extensionMs: number;
}

export type Trigger = ModelBasedTrigger | ModelFreeTrigger;

/** A trigger's valid prices. Both ends are valid. */
export interface Bound {
  readonly trigger: Trigger;
  /** Rounded down, where it is an average. */
  readonly reference: bigint;
  readonly min: bigint;
  readonly max: bigint;
}

export interface Breach {
  readonly bound: Bound;
  readonly price: bigint;
}

export function projectionOf(trigger: Trigger, riskModel: RiskModel): Projection {
  if (trigger.kind === 'model-based') {
    return project(riskModel, trigger.horizonMs, trigger.probability);
  }
  return multiplicative(
    ratioOf(decimalOf(trigger.maxDownMoveFactor)),
    ratioOf(decimalOf(trigger.maxUpMoveFactor)),
  );
}

/** Model-free triggers rank below every probability. */
export function probabilityOf(trigger: Trigger): DecimalText {
  return trigger.kind === 'model-based' ? trigger.probability : '-1';
}

export function compareProbabilities(a: Trigger, b: Trigger): number {
  return decimalOf(probabilityOf(a)).comparedTo(probabilityOf(b));
}

/** By horizon, then the highest probability first. Ties stay as they were given. */
export function inCheckingOrder(triggers: readonly Trigger[]): Trigger[] {
  return triggers.toSorted((a, b) => a.horizonMs - b.horizonMs || compareProbabilities(b, a));
}

/** Unchecked triggers need only be computable. */
export function validateTriggers(
  triggers: readonly Trigger[],
  rules: Rules,
  unchecked = false,
): Outcome {
  for (const kind of ['model-based', 'model-free'] as const) {
    const count = triggers.filter((trigger) => trigger.kind === kind).length;
    if (count > 0 && kind === 'model-free' && !rules.hasModelFreeTriggers) {
      return refuse('no-model-free-triggers', 'these rules have no model-free triggers');
    }
    if (count > rules.maxTriggers && !unchecked) {
      const detail = `${count} ${kind} triggers, where ${rules.maxTriggers} is the most`;
      return refuse('too-many-triggers', detail);
    }
  }
  for (const [index, trigger] of triggers.entries()) {
    const refusal = validateTrigger(trigger, unchecked);
    if (refusal) return { ...refusal, detail: `trigger ${index + 1}: ${refusal.detail}` };
  }
}

function validateTrigger(trigger: Trigger, unchecked: boolean): Outcome {
  const isLength = (ms: number): boolean => Number.isSafeInteger(ms) && (unchecked || ms > 0);
  if (!isLength(trigger.horizonMs)) {
    return refuse('invalid-horizon', 'the horizon must be positive');
  }
  if (trigger.kind === 'model-based') {
    const probability = decimalOf(trigger.probability);
    if (!(probability.lt(1) && (unchecked ? probability.gte(0) : probability.gt('0.9')))) {
      return refuse('invalid-probability', 'the probability must be over 0.9 and under 1');
    }
  } else {
    const down = decimalOf(trigger.maxDownMoveFactor);
    if (!decimalOf(trigger.maxUpMoveFactor).gt(1)) {
      return refuse('invalid-factor', 'the up factor must be over 1');
    }
    if (!(down.gt(0) && down.lt(1))) {
      return refuse('invalid-factor', 'the down factor must be over 0 and under 1');
    }
  }
  if (!isLength(trigger.extensionMs)) {
    return refuse('invalid-extension', 'the auction extension must be positive');
  }
}
