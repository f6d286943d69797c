// What a run did not judge, and why.
import { counted, findingsNumbered } from '../text/wording.js';
import { findingsBehind, isFreeDecision, lackOf, speaksAgainst } from './judgements.js';
import { isShipped } from './known-failures/released.js';
import { idleTriggers } from './own-markets.js';
import type {
  Examined,
  RequirementResult,
  RunResult,
  ScenarioResult,
  Shortfalls,
} from './run-result.js';
import { placeOf, titleOf } from './scenarios.js';

/** Flows that find nothing do not make up for chosen scenarios that all judged nothing. */
export function judgedIn({ scenarios, exploration, decisionsGate }: Examined): number {
  const judging = scenarios
    .filter((s) => !isFreeDecision(s, { decisionsGate }))
    .filter((s) => speaksAgainst(s) || (s.outcome === 'passed' && s.record?.checks));
  return judging.length + (exploration?.objections.length ?? 0);
}

/** Nothing, if a scenario was stopped by something that is a problem of its own. */
export function whyNothingWasJudged(scenarios: readonly ScenarioResult[]): string | undefined {
  const isStopped = ({ outcome, isMistaken }: ScenarioResult): boolean =>
    isMistaken === true || outcome === 'driver-fault' || outcome === 'not-run';
  if (scenarios.some((s) => isStopped(s) && !s.waived && s.knownFailure === undefined)) return;
  const reasons = new Set(scenarios.map(whyItJudgedNothing));
  return `None of the chosen scenarios judged the venue, since ${[...reasons].join(', and ')}.`;
}

function whyItJudgedNothing(scenario: ScenarioResult): string {
  const { outcome, record, decision, isMistaken } = scenario;
  const capability = lackOf(scenario);
  // Lists of known failures name it by the wider one, which was released first.
  if (capability === 'closeouts' && scenario.criteria.length > 0) {
    return 'the driver claims neither own-closeouts nor closeouts';
  }
  if (capability) return `the driver does not claim ${capability}`;
  if (outcome === 'unsupported') return `the venue refuses ${record?.limit}`;
  if (outcome === 'driver-fault') return 'the driver broke';
  if (outcome === 'not-run') return 'the run stopped early';
  if (isMistaken) return 'a scenario cannot run as written';
  if (decision) return 'decisions gate only with --strict';
  return record?.checks ? "a scenario in Vega's steps earns no pass" : 'no check was modelled';
}

export function whyUntested(
  { verdict, scenarios, objection, isObscured }: RequirementResult,
  { partial, rules, exploration, whyUnexplored }: Examined,
): string | undefined {
  if (verdict !== 'untested') return undefined;
  if (isObscured) {
    const numbers = findingsBehind([...scenarios, objection ?? {}]);
    return `${numbers[0] ? findingsNumbered(numbers) : 'a known failure'} stood in the way`;
  }
  const lacks = [...new Set(scenarios.map(lackOf))];
  if (lacks.length > 1 && !lacks.includes(undefined) && !lacks.includes('closeouts')) {
    return `each of its scenarios needs a capability that is not claimed (${lacks.join(', ')})`;
  }
  if (scenarios.length > 0) return [...new Set(scenarios.map(whyItJudgedNothing))].join(', and ');
  // It was not asked for, or it belongs to another revision of the spec.
  if (partial || rules !== 'spec') return undefined;
  if (exploration?.flows) return 'no scenario shows it, and no flow came upon it';
  return `no scenario shows it, and ${whyUnexplored ?? 'no flow was played'}`;
}

export function leftOut(
  { scenarios, objections }: Shortfalls,
  { exploration }: Examined,
): Pick<RunResult, 'reservations' | 'warnings'> {
  const isKnown = ({ knownFailure }: { knownFailure?: string }): boolean =>
    knownFailure !== undefined;
  const own = scenarios.filter((s) => s.outcome === 'unsupported' && !isShipped(s.uri));
  const notModelled = scenarios.reduce((sum, s) => sum + (s.record?.notModelled.length ?? 0), 0);
  const some = (count: number, noun: string, before = '', after = ''): string[] =>
    count > 0 ? [before + counted(count, noun) + after] : [];
  const { refusedFlows = 0, firstRefusal, difference, markets = [] } = exploration ?? {};
  return {
    reservations: [
      ...some(scenarios.filter(isKnown).length, 'scenario', 'known failures in '),
      ...some(objections.filter(isKnown).length, 'known objection'),
      ...some(notModelled, 'check', '', ' not modelled'),
      ...some(own.filter((s) => !isKnown(s)).length, 'scenario', '', ' of yours that did not run'),
    ],
    warnings: [
      ...own.map(
        (s) => `${placeOf(s)}: "${titleOf(s)}" did not run, since ${whyItJudgedNothing(s)}.`,
      ),
      ...some(refusedFlows, 'flow', 'The venue refused to set up ', `. The first: ${firstRefusal}`),
      ...(difference ? [difference] : []),
      ...markets.flatMap(idleTriggers),
    ],
  };
}
