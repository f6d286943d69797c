// A failed scenario is filed under its first objection, or else by its failed step and its tags.
import type { RequirementName } from '../../spec/requirements.js';
import { oneLine } from '../../text/printable.js';
import type { ScenarioResult } from '../run-result.js';
import { isShipped } from '../known-failures/released.js';
import { failedStep } from '../scenarios.js';
import { requirementsOf } from '../tags.js';
import type { Lead } from './fold.js';
import { suspectsAmong, suspectsIn, type Cause, type Suspects } from './suspects.js';

export type Member = Lead & { readonly scenario?: ScenarioResult };

/** A market with no triggers gives the referee nothing to judge, so scenarios tell what is to be built. */
const STAGES: readonly RequirementName[] = [
  'bounds-published',
  'transaction-checked',
  'mark-price-checked',
];
const ABOUT_TRIGGERS = /trigger|horizon|probability|factor|extension/;
const LONGEST_NAME = 200;

export function leadOf(scenario: ScenarioResult): Member {
  const { charge } = scenario.record?.evidence ?? {};
  const shows = requirementsOf(scenario.tags);
  const stage = charge?.circumstances.listsNone && STAGES.find((name) => shows.includes(name));
  if (stage) return { causes: [stage], explainedBy: [], shows, scenario };
  return {
    ...(charge ? suspectsIn(charge) : suspectsBy(scenario, shows)),
    charge,
    shows,
    scenario,
  };
}

function suspectsBy(scenario: ScenarioResult, shows: readonly RequirementName[]): Suspects {
  const { uri, name, protections, record, message = '' } = scenario;
  const tagged = suspectsAmong([
    ...shows,
    ...protections.map((each): Cause => `protection:${each}`),
  ]);
  const alone = (cause: Cause): Suspects => ({ causes: [cause], explainedBy: [] });
  const itself = alone(`scenario:The scenario "${oneLine(name, LONGEST_NAME)}" fails.`);
  if (!isShipped(uri)) return tagged.causes.length > 0 ? tagged : itself;

  const { expected, actual = '' } = record?.mismatch ?? {};
  const reason = expected === 'accepted' ? /^refused as ([\w-]+)/.exec(actual)?.[1] : undefined;
  if (reason && ABOUT_TRIGGERS.test(reason)) return alone('triggers-accepted');
  if (protections.length > 0) return tagged;
  if (reason && reason !== 'price-out-of-bounds')
    return { ...tagged, causes: [`set-up:A valid request is refused as ${reason}.`] };
  if (!record?.mismatch || !failsInSetUp(scenario))
    return tagged.causes.length > 0 ? tagged : itself;
  const subject = oneLine(message.replace(/:[^]*/, ''), LONGEST_NAME);
  return { ...tagged, causes: [`set-up:${subject} is wrong in the set-up of scenarios.`] };
}

function failsInSetUp(scenario: ScenarioResult): boolean {
  const taken = scenario.steps.slice(0, scenario.steps.indexOf(failedStep(scenario)!) + 1);
  return taken.length > 0 && !taken.some(({ keyword }) => keyword === 'When' || keyword === 'Then');
}
