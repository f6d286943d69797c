// Which triggers a venue must take, and which it must refuse.
import type { Refusal, Trigger } from '../../driver/protocol/messages.js';
import type { RequirementName } from '../../requirements/requirements.js';
import { Exact } from '../prices.js';
import type { Ruling } from '../rulings.js';
import { nameOf } from '../wording.js';

const MOST_TRIGGERS = 100;

const REASONS_ABOUT_TRIGGERS: readonly Refusal['reason'][] = [
  'too-many-triggers',
  'invalid-horizon',
  'invalid-probability',
  'invalid-factor',
  'invalid-extension',
];

export interface Proposal {
  readonly triggers: readonly Trigger[];
  readonly isNetworkDefault: boolean;
  readonly hasExtremeValues: boolean;
  readonly refusal: Refusal | undefined;
}

function positiveHorizon(proposal: Proposal): Ruling {
  return mustRefuse(proposal, ({ horizon }) => +horizon <= 0);
}

function probabilityRange(proposal: Proposal): Ruling {
  return mustRefuse(proposal, (trigger) => {
    const probability = trigger.kind === 'model-based' && new Exact(trigger.probability);
    return probability && (probability.lt('0.9') || probability.gte(1));
  });
}

function positiveExtension(proposal: Proposal): Ruling {
  return mustRefuse(proposal, ({ extension }) => +extension <= 0);
}

function factorRange(proposal: Proposal): Ruling {
  return mustRefuse(
    proposal,
    (trigger) =>
      trigger.kind === 'model-free' &&
      (new Exact(trigger.maxUpMoveFactor).lte(1) || new Exact(trigger.maxDownMoveFactor).gte(1)),
  );
}

/** The default may be longer, as long as no market is made from it. */
export function mostTriggers(proposal: Omit<Proposal, 'hasExtremeValues'>): Ruling {
  const { triggers, isNetworkDefault, refusal } = proposal;
  const { length } = triggers.filter(({ kind }) => kind === 'model-based');
  if (isNetworkDefault || length <= MOST_TRIGGERS) return;
  return refusal ? true : { message: `A market was given ${length} model-based triggers.` };
}

function triggersAccepted(proposal: Proposal): Ruling {
  const { triggers, hasExtremeValues, refusal } = proposal;
  if (!areSurelyValid(triggers)) return;
  if (!refusal) return triggers.length > 0;
  if (hasExtremeValues || !REASONS_ABOUT_TRIGGERS.includes(refusal.reason)) return;
  const which = triggers.length === 1 ? nameOf(triggers[0]!) : `${triggers.length} triggers`;
  return { message: `A valid request for ${which} was refused as ${refusal.reason}.` };
}

/** Under every reading. */
export function areSurelyValid(triggers: readonly Trigger[]): boolean {
  const proposal = {
    triggers,
    isNetworkDefault: false,
    hasExtremeValues: false,
    refusal: undefined,
  };
  return (
    triggers.length <= MOST_TRIGGERS &&
    !FLAWS.some(([, rule]) => rule(proposal)) &&
    !triggers.some((each) =>
      each.kind === 'model-based' ? +each.probability === 0.9 : +each.maxDownMoveFactor <= 0,
    )
  );
}

function mustRefuse({ triggers, refusal }: Proposal, isInvalid: (t: Trigger) => boolean): Ruling {
  const trigger = triggers.find(isInvalid);
  if (!trigger) return;
  return refusal ? true : { message: `No error was given for ${nameOf(trigger)}.`, trigger };
}

type ProposalRules = readonly (readonly [RequirementName, (proposal: Proposal) => Ruling])[];

const FLAWS: ProposalRules = [
  ['positive-horizon', positiveHorizon],
  ['probability-range', probabilityRange],
  ['positive-extension', positiveExtension],
  ['factor-range', factorRange],
  ['most-triggers', mostTriggers],
];

export const FLAW_REQUIREMENTS = FLAWS.map(([requirement]) => requirement);

export const PROPOSAL_RULES: ProposalRules = [...FLAWS, ['triggers-accepted', triggersAccepted]];
