import { decimalOf, roundDown, roundUp, type Trigger } from '../../engine/index.js';
import type { Mistake, Mistakes } from '../mutant.js';
import { creatingWith, heeding, projectingAs, rounding, updatingWith } from '../variations.js';

/** Of a list with both kinds, one kind is dropped. */
function without(kind: Trigger['kind'], triggers?: readonly Trigger[]): typeof triggers {
  const others = triggers?.filter((trigger) => trigger.kind !== kind);
  return others?.length ? others : triggers;
}

const droppedAtCreation = (kind: Trigger['kind']): Mistake => ({
  requirement: 'triggers-accepted',
  summary: `A market that is created with both kinds loses its ${kind} triggers`,
  ...creatingWith((triggers) => without(kind, triggers)),
});

const droppedInUpdate = (kind: Trigger['kind']): Mistake => ({
  requirement: 'triggers-accepted',
  summary: `An update with both kinds loses its ${kind} triggers`,
  ...updatingWith((triggers) => without(kind, triggers)),
});

function symmetric(trigger: Trigger): Trigger {
  if (trigger.kind !== 'model-free') return trigger;
  const down = decimalOf(1).div(trigger.maxUpMoveFactor).toDecimalPlaces(16);
  return { ...trigger, maxDownMoveFactor: down.toFixed() };
}

export const modelFree: Mistakes = {
  '041-model-free-dropped': droppedAtCreation('model-free'),
  '041-model-based-dropped': droppedAtCreation('model-based'),
  '042-model-free-dropped': droppedInUpdate('model-free'),
  '042-model-based-dropped': droppedInUpdate('model-based'),
  '043-shown-but-not-enforced': {
    requirement: 'transaction-checked',
    summary: 'Model-free bounds are in the market data, and stop nothing',
    ...heeding(({ bound }) => bound.trigger.kind !== 'model-free'),
  },
  '043-down-mirrors-up': {
    requirement: 'model-free-bounds',
    summary: 'The down factor is taken to be one over the up factor',
    ...projectingAs(({ trigger }) => ({ trigger: symmetric(trigger) })),
  },
  '043-bound-itself-invalid': {
    requirement: 'model-free-bounds',
    summary: 'A price that lies exactly on a bound is a breach',
    ...rounding(({ min, max }, tick) => ({
      min: roundDown(min, tick) + tick,
      max: roundUp(max, tick) - tick,
    })),
  },
  '043-min-rounded-outwards': {
    requirement: 'model-free-bounds',
    summary: 'The minimum is rounded down',
    ...rounding(({ min, max }, tick) => ({ min: roundDown(min, tick), max: roundDown(max, tick) })),
  },
  '043-max-rounded-outwards': {
    requirement: 'model-free-bounds',
    summary: 'The maximum is rounded up',
    ...rounding(({ min, max }, tick) => ({ min: roundUp(min, tick), max: roundUp(max, tick) })),
  },
};
