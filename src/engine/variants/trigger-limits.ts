import { decimalOf } from '../numbers.js';
import { validateTriggerList, type Trigger } from '../price-monitoring/index.js';
import { refuse, type Outcome } from '../venue/refusals.js';
import type { Rules } from './rules.js';

/** The spec's limits, as a rule set changes them. Unchecked triggers need only be computable. */
export function validateTriggers(
  triggers: readonly Trigger[],
  rules: Rules,
  unchecked = false,
): Outcome {
  if (!rules.hasModelFreeTriggers && triggers.some(({ kind }) => kind === 'model-free')) {
    return refuse('no-model-free-triggers', 'these rules have no model-free triggers');
  }
  if (!unchecked) return validateTriggerList(triggers, rules.maxTriggers);
  return validateTriggerList(triggers.map(withLimitsExcused), Infinity);
}

/** Valid values stand in for any length, and for any probability that gives a range. */
function withLimitsExcused(given: Trigger): Trigger {
  const trigger = { ...given, horizonMs: 1, extensionMs: 1 };
  if (trigger.kind !== 'model-based') return trigger;
  const probability = decimalOf(trigger.probability);
  return probability.gte(0) && probability.lt(1) ? { ...trigger, probability: '0.99' } : trigger;
}
