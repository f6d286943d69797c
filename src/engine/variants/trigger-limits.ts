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
  const judged = triggers.map((trigger) => {
    const length = (ms: number): number => (!Number.isSafeInteger(ms) ? 0 : unchecked ? 1 : ms);
    const { horizonMs, extensionMs } = trigger;
    const lengths = { horizonMs: length(horizonMs), extensionMs: length(extensionMs) };
    return { ...(unchecked ? withProbabilityExcused(trigger) : trigger), ...lengths };
  });
  return validateTriggerList(judged, unchecked ? Infinity : rules.maxTriggers);
}

/** Any probability from 0 to under 1 gives a range, so a valid one stands in for a low one. */
function withProbabilityExcused(trigger: Trigger): Trigger {
  if (trigger.kind !== 'model-based') return trigger;
  const probability = decimalOf(trigger.probability);
  return probability.gte(0) && probability.lt(1) ? { ...trigger, probability: '0.99' } : trigger;
}
