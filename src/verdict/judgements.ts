// From scenarios and objections to the verdict on each criterion, protection and requirement.
import type { Capability, RuleSet } from '../protocol/terms.js';
import { REQUIREMENT_NAMES, requirements } from '../spec/requirements.js';
import {
  appliesUnder,
  catalogue,
  criteriaServedBy,
  needs,
  protections,
  type Criterion,
} from '../spec/criteria.js';
import type { ExploredObjection } from './exploration.js';
import type {
  CriterionResult,
  ObjectionResult,
  ProtectionResult,
  RequirementResult,
  ScenarioResult,
  CriterionVerdict,
} from './run-result.js';
import { requirementsOf } from './tags.js';
import type { Tested } from './tally.js';

/** An objection that names no product lies in the network, and so concerns both. */
export function judgeObjection(objection: ExploredObjection): ObjectionResult {
  const { requirement, products } = objection;
  const failed = criteriaServedBy(requirement).filter(
    ({ product }) => products.length === 0 || products.includes(product),
  );
  return { ...objection, criteria: failed.map(({ code }) => code) };
}

export function judgeCriteria(
  all: readonly ScenarioResult[],
  allObjections: readonly ObjectionResult[],
  rules: RuleSet,
): CriterionResult[] {
  const served = REQUIREMENT_NAMES.map((name) => ({ name, criteria: criteriaServedBy(name) }));
  return catalogue.map((criterion) => {
    const names = served.filter(({ criteria }) => criteria.includes(criterion)).map((r) => r.name);
    const about = { ...criterion, requirements: names };
    if (!appliesUnder(rules, criterion.code)) {
      return { ...about, verdict: 'not-applicable', scenarios: [], objections: [] };
    }
    const scenarios = all.filter(({ criteria }) => criteria.includes(criterion.code));
    const objections = allObjections.filter(({ criteria }) => criteria.includes(criterion.code));
    const verdict = objections.length > 0 ? 'failed' : verdictOnScenarios(scenarios, criterion);
    const faults = verdict === 'passed' ? [] : [...scenarios.filter(fellShort), ...objections];
    return { ...about, verdict, knownFailure: reasonFor(faults), scenarios, objections };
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

export function judgeRequirements(
  all: readonly ScenarioResult[],
  objections: readonly ObjectionResult[],
  byReferee: Tested = {},
): RequirementResult[] {
  const shown = all.map(({ tags }) => requirementsOf(tags));
  return REQUIREMENT_NAMES.map((name) => {
    const scenarios = all.filter((_, index) => shown[index]!.includes(name));
    const objection = objections.find(({ requirement }) => requirement === name);
    const failed = scenarios.filter(speaksAgainst);
    const faults = objection ? [...failed, objection] : failed;
    const tested = {
      byScenarios: failed.length + scenarios.filter(earnsPass).length,
      byReferee: byReferee[name] ?? 0,
    };
    const unbroken = tested.byScenarios + tested.byReferee > 0 ? 'held' : 'untested';
    const verdict = faults.length > 0 ? 'broken' : unbroken;
    const knownFailure = reasonFor(faults);
    return { name, ...requirements[name], verdict, knownFailure, scenarios, tested, objection };
  });
}

/** Whether a scenario keeps the run from passing, unless it is a known failure. */
export function fellShort({ outcome, waived }: ScenarioResult): boolean {
  return (outcome === 'failed' || outcome === 'unsupported') && waived === undefined;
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
