import {
  decimalOf,
  roundDown,
  roundUp,
  Venue,
  type MarketChanges,
  type MarketDefinition,
  type Outcome,
  type Trigger,
} from '../../engine/index.js';
import type { Mistake } from '../fault.js';
import { heeding, monitoring, rounding } from '../variations.js';

/** Of a list with both kinds, one kind is dropped. */
function without(kind: Trigger['kind'], triggers?: readonly Trigger[]): typeof triggers {
  const others = triggers?.filter((trigger) => trigger.kind !== kind);
  return others?.length ? others : triggers;
}

function symmetric(trigger: Trigger): Trigger {
  if (trigger.kind !== 'model-free') return trigger;
  const down = decimalOf(1).div(trigger.maxUpMoveFactor).toDecimalPlaces(16);
  return { ...trigger, maxDownMoveFactor: down.toFixed() };
}

export const modelFree: Mistake[] = [
  ...(['model-free', 'model-based'] as const).flatMap((kind): Mistake[] => [
    {
      criterion: 41,
      name: `${kind}-dropped`,
      requirement: 'triggers-accepted',
      summary: `A market that is created with both kinds loses its ${kind} triggers`,
      Venue: class extends Venue {
        override createMarket(definition: MarketDefinition): Outcome {
          return super.createMarket({
            ...definition,
            triggers: without(kind, definition.triggers),
          });
        }
      },
    },
    {
      criterion: 42,
      name: `${kind}-dropped`,
      requirement: 'triggers-accepted',
      summary: `An update with both kinds loses its ${kind} triggers`,
      Venue: class extends Venue {
        override updateMarket(name: string, changes: MarketChanges): Outcome {
          return super.updateMarket(name, {
            ...changes,
            triggers: without(kind, changes.triggers),
          });
        }
      },
    },
  ]),
  {
    criterion: 43,
    name: 'shown-but-not-enforced',
    requirement: 'transaction-checked',
    summary: 'Model-free bounds are in the market data, and stop nothing',
    ...heeding(({ bound }) => bound.trigger.kind !== 'model-free'),
  },
  {
    criterion: 43,
    name: 'down-mirrors-up',
    requirement: 'model-free-bounds',
    summary: 'The down factor is taken to be one over the up factor',
    ...monitoring((triggers, model) => [triggers.map(symmetric), model]),
  },
  {
    criterion: 43,
    name: 'bound-itself-invalid',
    requirement: 'model-free-bounds',
    summary: 'A price that lies exactly on a bound is a breach',
    ...rounding(({ min, max }, tick) => ({
      min: roundDown(min, tick) + tick,
      max: roundUp(max, tick) - tick,
    })),
  },
  {
    criterion: 43,
    name: 'min-rounded-outwards',
    requirement: 'model-free-bounds',
    summary: 'The minimum is rounded down',
    ...rounding(({ min, max }, tick) => ({ min: roundDown(min, tick), max: roundDown(max, tick) })),
  },
  {
    criterion: 43,
    name: 'max-rounded-outwards',
    requirement: 'model-free-bounds',
    summary: 'The maximum is rounded up',
    ...rounding(({ min, max }, tick) => ({ min: roundUp(min, tick), max: roundUp(max, tick) })),
  },
];
