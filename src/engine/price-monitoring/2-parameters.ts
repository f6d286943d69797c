// § Parameters
import { decimalOf, type DecimalText } from '../numbers.js';

/** § Model-based triggers: the triplet of horizon τ, probability α and auction extension T. */
export interface ModelBasedTrigger {
  readonly kind: 'model-based';
  readonly horizonMs: number;
  readonly probability: DecimalText;
  readonly extensionMs: number;
}

/** § Model-free triggers */
export interface ModelFreeTrigger {
  readonly kind: 'model-free';
  readonly horizonMs: number;
  readonly maxUpMoveFactor: DecimalText;
  readonly maxDownMoveFactor: DecimalText;
  readonly extensionMs: number;
}

export type Trigger = ModelBasedTrigger | ModelFreeTrigger;

export interface ParameterError {
  readonly reason:
    `invalid-${'horizon' | 'probability' | 'factor' | 'extension'}` | 'too-many-triggers';
  readonly detail: string;
}

/** § Model-based triggers, § Model-free triggers: the limits on each field. */
export function validateTrigger(trigger: Trigger): ParameterError | undefined {
  // [positive-horizon 015]
  if (!isPositive(trigger.horizonMs)) {
    return { reason: 'invalid-horizon', detail: 'the horizon must be positive' };
  }
  // [probability-range 016] The parameters allow 0.9 itself. We follow the criterion.
  if (trigger.kind === 'model-based' && !isBetween('0.9', trigger.probability, '1')) {
    return {
      reason: 'invalid-probability',
      detail: 'the probability must be over 0.9 and under 1',
    };
  }
  // [factor-range]
  if (trigger.kind === 'model-free' && !decimalOf(trigger.maxUpMoveFactor).gt(1)) {
    return { reason: 'invalid-factor', detail: 'the up factor must be over 1' };
  }
  if (trigger.kind === 'model-free' && !isBetween('0', trigger.maxDownMoveFactor, '1')) {
    return { reason: 'invalid-factor', detail: 'the down factor must be over 0 and under 1' };
  }
  // [positive-extension 017]
  if (!isPositive(trigger.extensionMs)) {
    return { reason: 'invalid-extension', detail: 'the auction extension must be positive' };
  }
}

/** § Network: an empty list is given explicitly, and turns monitoring off. [default-triggers 010] */
export function triggersOfNewMarket(
  given: readonly Trigger[] | undefined,
  network: { readonly defaultTriggers: readonly Trigger[] },
): readonly Trigger[] {
  return given ?? network.defaultTriggers;
}

/** § Hard-coded: the cap, which we apply to each kind apart. [most-triggers 007] */
export const MAX_TRIGGERS = 100;

/** A list within the limits is taken, whatever kinds it mixes. [triggers-accepted 007 041 042] */
export function validateTriggerList(
  triggers: readonly Trigger[],
  maxTriggers = MAX_TRIGGERS,
): ParameterError | undefined {
  for (const kind of ['model-based', 'model-free']) {
    const count = triggers.filter((trigger) => trigger.kind === kind).length;
    const detail = `${count} ${kind} triggers, where ${maxTriggers} is the most`;
    if (count > maxTriggers) return { reason: 'too-many-triggers', detail };
  }
  for (const [index, trigger] of triggers.entries()) {
    const error = validateTrigger(trigger);
    if (error) return { ...error, detail: `trigger ${index + 1}: ${error.detail}` };
  }
}

function isBetween(low: DecimalText, value: DecimalText, high: DecimalText): boolean {
  return decimalOf(value).gt(low) && decimalOf(value).lt(high);
}

function isPositive(lengthMs: number): boolean {
  return Number.isSafeInteger(lengthMs) && lengthMs > 0;
}
