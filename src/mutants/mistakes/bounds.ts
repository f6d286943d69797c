import { decimalOf, spec, type RiskModel, type Trigger } from '../../engine/index.js';
import type { Mistakes } from '../mutant.js';
import { heeding, projectingAs, recording } from '../variations.js';

function oneTailed(trigger: Trigger): Trigger {
  if (trigger.kind !== 'model-based') return trigger;
  return { ...trigger, probability: decimalOf(trigger.probability).times(2).minus(1).toFixed() };
}

function withoutConvexity(model: RiskModel): RiskModel {
  if (model.kind !== 'log-normal') return model;
  return { ...model, mu: decimalOf(model.sigma).pow(2).div(2).plus(model.mu).toFixed() };
}

export const bounds: Mistakes = {
  '006-no-lower-bound': {
    requirement: 'transaction-checked',
    summary: 'Only a rise counts as a breach',
    ...heeding(({ bound, price }) => price > bound.max),
  },
  '006-reference-is-latest-price': {
    requirement: 'reference-price',
    summary: 'The bounds follow the latest mark price, so small steps can go anywhere',
    rules: { historyWindow: { ...spec.historyWindow, isSpent: () => true } },
  },
  '006-reference-never-moves': {
    requirement: 'reference-price',
    summary: 'The bounds stay where the last auction left them',
    ...recording(() => undefined),
  },
  'one-tailed-bounds': {
    requirement: 'model-based-bounds',
    summary: 'Each tail gets the whole of 1 − probability',
    ...projectingAs(({ trigger }) => ({ trigger: oneTailed(trigger) })),
  },
  'no-convexity-term': {
    requirement: 'model-based-bounds',
    summary: 'The log-normal bounds lack the term −σ²/2',
    ...projectingAs(({ model }) => ({ model: withoutConvexity(model) })),
  },
};
