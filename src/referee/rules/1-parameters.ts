// Which triggers a venue must take, which it must refuse, and which a market then has.
import type { Refusal, Trigger } from '../../protocol/messages.js';
import type { Fact } from '../../observe/facts.js';
import { Exact } from '../../text/numbers.js';
import { nameOf } from '../../text/triggers.js';
import { areSameTriggers, keyOf } from '../../observe/terms.js';
import type { Model } from '../model/model.js';
import type { Rules } from '../rule.js';
import { broken, held, heldIf, untested, type Ruling } from '../ruling.js';

const MOST_TRIGGERS = 100;

const REASONS_ABOUT_TRIGGERS: readonly Refusal['reason'][] = [
  'too-many-triggers',
  'invalid-horizon',
  'invalid-probability',
  'invalid-factor',
  'invalid-extension',
];

const isInvalid = {
  horizon: ({ horizon }: Trigger): boolean => +horizon <= 0,
  extension: ({ extension }: Trigger): boolean => +extension <= 0,
  probability: (trigger: Trigger): boolean =>
    trigger.kind === 'model-based' &&
    (new Exact(trigger.probability).lt('0.9') || new Exact(trigger.probability).gte(1)),
  factor: (trigger: Trigger): boolean =>
    trigger.kind === 'model-free' &&
    (new Exact(trigger.maxUpMoveFactor).lte(1) || new Exact(trigger.maxDownMoveFactor).gte(1)),
};

export const parameters = {
  // A horizon must be positive, in either kind of trigger.
  'positive-horizon': {
    section: 'Model-based triggers, Model-free triggers, and 015',
    allows: ['refusal-reason'],
    on: { proposal: mustRefuse(isInvalid.horizon) },
  },

  // A probability must be from 0.9 to under 1. The text takes 0.9 itself, and 016 does not.
  'probability-range': {
    section: 'Model-based triggers, and 016',
    allows: ['refusal-reason', 'probability-of-0.9'],
    on: { proposal: mustRefuse(isInvalid.probability) },
  },

  // An extension must be positive.
  'positive-extension': {
    section: 'Model-based triggers, and 017',
    allows: ['refusal-reason'],
    on: { proposal: mustRefuse(isInvalid.extension) },
  },

  // The up factor must be over 1, and the down factor under 1.
  'factor-range': {
    section: 'Model-free triggers',
    allows: ['refusal-reason', 'down-factor-of-0'],
    on: { proposal: mustRefuse(isInvalid.factor) },
  },

  // A market has at most 100 model-based triggers. The default may be longer, if no market takes it.
  'most-triggers': {
    section: 'Hard-coded, and 007',
    allows: ['refusal-reason', 'what-is-capped'],
    on: {
      proposal: ({ triggers, given, refusal }) =>
        given === 'as-default' ? untested : mustBeFew(triggers, refusal),
      created: ({ triggers, tookDefault }) => (tookDefault ? mustBeFew(triggers) : untested),
      updated: ({ changes, tookDefault }) =>
        tookDefault ? mustBeFew(changes.triggers!) : untested,
    },
  },

  // Valid triggers of either kind are taken, at creation and in an update. A request may be refused
  // for its other parts, so only a reason that is about triggers counts.
  'triggers-accepted': {
    section: 'Acceptance Criteria, 007, 041 and 042',
    allows: [
      'refusal-reason',
      'extreme-values',
      'probability-of-0.9',
      'down-factor-of-0',
      'what-is-capped',
    ],
    on: {
      proposal({ triggers, hasExtremeValues, refusal }) {
        if (!areSurelyValid(triggers)) return untested;
        if (!refusal) return heldIf(triggers.length > 0);
        if (hasExtremeValues || !REASONS_ABOUT_TRIGGERS.includes(refusal.reason)) return untested;
        const which = triggers.length === 1 ? nameOf(triggers[0]!) : `${triggers.length} triggers`;
        return broken(() => ({
          message: `A valid request for ${which} was refused as ${refusal.reason}.`,
        }));
      },
    },
  },

  // A new market that names no triggers takes the default as it then stands, and no other market
  // does. An empty list may count as naming none, in an update too (`empty-list`).
  'default-triggers': {
    section: 'Network, and 010',
    allows: ['empty-list', 'listing-order'],
    on: {
      'triggers-shown'(fact, model) {
        const { triggers, networkDefault, restsOnDefault } = fact;
        if (restsOnDefault) return listsItsTriggers(fact, model);
        const listsDefault = triggers.length > 0 && areSameTriggers(triggers, networkDefault);
        const ruling = listsDefault ? listsItsTriggers(fact, model) : untested;
        return ruling === held ? untested : ruling;
      },
    },
  },

  // A market's triggers can be queried.
  'triggers-queried': {
    section: 'Acceptance Criteria, 001',
    allows: ['listing-order'],
    on: { 'triggers-shown': listsItsTriggers },
  },
} satisfies Rules;

/** Under every reading. */
export function areSurelyValid(triggers: readonly Trigger[]): boolean {
  const isInDoubt = (trigger: Trigger): boolean =>
    trigger.kind === 'model-based' ? +trigger.probability === 0.9 : +trigger.maxDownMoveFactor <= 0;
  const flaws = [...Object.values(isInvalid), isInDoubt];
  return triggers.length <= MOST_TRIGGERS && !flaws.some((hasFlaw) => triggers.some(hasFlaw));
}

function mustRefuse(isFlawed: (trigger: Trigger) => boolean): (fact: Fact<'proposal'>) => Ruling {
  return ({ triggers, refusal }) => {
    const trigger = triggers.find(isFlawed);
    if (!trigger) return untested;
    return refusal
      ? held
      : broken(() => ({ message: `No error was given for ${nameOf(trigger)}.`, trigger }));
  };
}

function mustBeFew(triggers: readonly Trigger[], refusal?: Refusal): Ruling {
  const { length } = triggers.filter(({ kind }) => kind === 'model-based');
  if (length <= MOST_TRIGGERS) return untested;
  return refusal
    ? held
    : broken(() => ({ message: `A market was given ${length} model-based triggers.` }));
}

function listsItsTriggers(
  { triggers, networkDefault }: Fact<'triggers-shown'>,
  { terms }: Model,
): Ruling {
  if (areSameTriggers(triggers, terms.triggers)) return held;
  return broken(() => {
    const missing = terms.triggers.find((each) => !triggers.map(keyOf).includes(keyOf(each)));
    const extra = triggers.find((each) => !terms.triggers.map(keyOf).includes(keyOf(each)));
    const isDefault =
      extra && areSameTriggers(triggers, networkDefault) ? ", which are the network's default" : '';
    const among = extra && !isDefault ? `, with ${nameOf(extra)}` : '';
    const counts = `It was given ${terms.triggers.length}, and lists ${triggers.length}${isDefault}${among}.`;
    const without = missing ? `, which leave out ${nameOf(missing)}` : '';
    return {
      message: `The market lists the wrong triggers${without}. ${counts}`,
      trigger: missing,
      listsNone: triggers.length === 0,
    };
  });
}
