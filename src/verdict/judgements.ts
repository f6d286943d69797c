// From scenarios and objections to the verdict on each criterion, protection and requirement.
import type { Capability } from '../protocol/terms.js';
import { REQUIREMENT_NAMES, requirements } from '../spec/requirements.js';
import {
  appliesUnder,
  catalogue,
  criteriaServedBy,
  needs,
  protections,
  type Criterion,
} from '../spec/criteria.js';
import { isShipped } from './known-failures/released.js';
import type {
  CriterionResult,
  Examined,
  ObjectionResult,
  ProtectionResult,
  RequirementResult,
  RunFinding,
  ScenarioResult,
  Shortfalls,
  CriterionVerdict,
} from './run-result.js';
import { requirementsOf } from './tags.js';
import type { Tested } from './tally.js';

export function judgeCriteria(
  all: readonly ScenarioResult[],
  allObjections: readonly ObjectionResult[],
  { rules, partial }: Pick<Examined, 'rules' | 'partial'>,
): CriterionResult[] {
  const served = REQUIREMENT_NAMES.map((name) => ({ name, criteria: criteriaServedBy(name) }));
  return catalogue.map((criterion) => {
    const names = served.filter(({ criteria }) => criteria.includes(criterion)).map((r) => r.name);
    const about = { ...criterion, requirements: names };
    if (!appliesUnder(rules, criterion.code)) {
      return { ...about, verdict: 'not-applicable', scenarios: [], objections: [], findings: [] };
    }
    const scenarios = all.filter(({ criteria }) => criteria.includes(criterion.code));
    const objections = allObjections.filter(({ criteria }) => criteria.includes(criterion.code));
    const verdict = objections.length > 0 ? 'failed' : verdictOnScenarios(scenarios, criterion);
    const faults = verdict === 'passed' ? [] : [...scenarios.filter(fellShort), ...objections];
    const findings = findingsBehind(faults);
    const isUnchosen = partial && verdict === 'uncovered' && scenarios.length === 0;
    return {
      ...about,
      verdict,
      knownFailure: reasonFor(faults),
      scenarios,
      objections,
      findings,
      isUnchosen,
    };
  });
}

export function judgeProtections(all: readonly ScenarioResult[]): ProtectionResult[] {
  return Object.entries(protections).flatMap(([name, summary]) => {
    const scenarios = all.filter((scenario) => scenario.protections.includes(name));
    if (scenarios.length === 0) return [];
    const knownFailure = reasonFor(scenarios.filter(fellShort));
    return { name, summary, verdict: verdictOnScenarios(scenarios), knownFailure, scenarios };
  });
}

/** Only a finding breaks a requirement. `findings` has those that a list accepts too. */
export function judgeRequirements(
  { scenarios: all, objections }: Shortfalls,
  findings: readonly (Shortfalls & Pick<RunFinding, 'breaks'>)[],
  byReferee: Tested = {},
): RequirementResult[] {
  const shown = all.map(({ tags }) => requirementsOf(tags));
  return REQUIREMENT_NAMES.map((name) => {
    const scenarios = all.filter((_, index) => shown[index]!.includes(name));
    const objection = objections.find(({ requirement }) => requirement === name);
    const faults = findings
      .filter(({ breaks }) => breaks.includes(name))
      .flatMap((finding) => [...finding.scenarios, ...finding.objections]);
    const failed = scenarios.filter(speaksAgainst);
    const tested = {
      byScenarios: (faults.length > 0 ? failed.length : 0) + scenarios.filter(earnsPass).length,
      byReferee: byReferee[name] ?? 0,
    };
    const about = { name, ...requirements[name], scenarios, tested, objection };
    if (faults.length > 0) return { ...about, verdict: 'broken', knownFailure: reasonFor(faults) };
    if (!objection && tested.byScenarios + tested.byReferee > 0)
      return { ...about, verdict: 'held' };
    return { ...about, verdict: 'untested', isObscured: !!objection || failed.length > 0 };
  });
}

/** Their numbers, in order. */
export function findingsBehind(failures: readonly { finding?: number }[]): number[] {
  return [...new Set(failures.flatMap(({ finding }) => finding ?? []))].sort((a, b) => a - b);
}

/** Whether a scenario keeps the run from passing, unless it is a known failure. */
export function fellShort({ outcome, waived }: ScenarioResult): boolean {
  return (outcome === 'failed' || outcome === 'unsupported') && waived === undefined;
}

/** No reading of an open point excuses what the referee objects to, so then one of ours gates after all. */
export function isFreeDecision(
  { decision, record, uri }: ScenarioResult,
  { decisionsGate }: Pick<Examined, 'decisionsGate'>,
): boolean {
  return decision && !decisionsGate && !(record?.evidence?.charge && isShipped(uri));
}

export function speaksAgainst({ outcome, isMistaken }: ScenarioResult): boolean {
  return outcome === 'failed' && !isMistaken;
}

export function earnsPass({ outcome, record }: ScenarioResult): boolean {
  return outcome === 'passed' && record !== undefined && record.checks > 0 && !record.usedVegaSteps;
}

/** The list's reasons, if it excuses every one of these. */
function reasonFor(faults: readonly { knownFailure?: string }[]): string | undefined {
  const reasons = faults.map(({ knownFailure }) => knownFailure);
  const excused = reasons.length > 0 && !reasons.includes(undefined);
  return excused ? [...new Set(reasons)].join('; ') : undefined;
}

function verdictOnScenarios(
  scenarios: readonly ScenarioResult[],
  criterion?: Criterion,
): CriterionVerdict {
  const outcomes = new Set(scenarios.map(({ outcome }) => outcome));
  if (scenarios.some(speaksAgainst)) return 'failed';
  if (outcomes.has('failed') || outcomes.has('driver-fault') || outcomes.has('not-run')) {
    return 'inconclusive';
  }
  const lacks = scenarios.flatMap((scenario) => lackOf(scenario) ?? []);
  if (criterion && lacks.some((capability) => needs(criterion, capability))) return 'unsupported';
  if (scenarios.some(earnsPass)) return 'passed';
  return outcomes.has('unsupported') ? 'unsupported' : 'uncovered';
}

/** The capability for want of which a scenario stopped. */
export function lackOf({ outcome, record }: ScenarioResult): Capability | undefined {
  return outcome === 'unsupported' && record?.limit === undefined ? record?.unsupported : undefined;
}
