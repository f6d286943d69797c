// Whether a run conforms, and if not, why.
import type { Implementation } from '../driver/protocol/messages.js';
import { claims } from '../driver/protocol/needs.js';
import { counted } from '../wording.js';
import { shortCode } from './catalogue.js';
import type { Findings } from './findings.js';
import { excuse, type Shortfalls } from './known-failures/excuses.js';
import type { KnownFailures } from './known-failures/list.js';
import { reviewList } from './known-failures/review.js';
import type { CriterionResult, Outcome, RunResult, ScenarioResult } from './results.js';
import {
  fellShort,
  judgeCriteria,
  judgeObjection,
  judgeProtections,
  judgeRequirements,
} from './verdicts.js';
import { waive } from './waivers.js';

export type { Findings };

export function shortfallsOf(findings: Findings): Shortfalls {
  const objections = findings.exploration?.objections.map(judgeObjection) ?? [];
  return { scenarios: waive(findings), objections };
}

export function conclude(findings: Findings, list?: KnownFailures): RunResult {
  const { provenance, rules, partial, leftOutByRules, decisionsGate, exploration } = findings;
  const found = shortfallsOf(findings);
  const { scenarios, objections } = list ? excuse(found, list, rules) : found;
  const criteria = judgeCriteria(scenarios, objections, rules);
  const implementation = scenarios.find((s) => s.record?.implementation)?.record?.implementation;
  const review = list && reviewList(list, found, findings);

  const unlisted = list ? `, with no entry in ${list.file}` : '';
  const problemsOfTheRun = [
    ...(exploration?.driverFault === undefined
      ? []
      : [`Exploration met a fault of the driver: ${exploration.driverFault}`]),
    ...(partial ? [] : problemsOfCoverage(criteria)),
    ...unclaimed(findings, implementation, list),
    ...(review?.problems ?? []),
    ...findings.errors,
  ];
  const problems = [
    ...problemsOfScenarios(scenarios, unlisted),
    ...objections
      .filter(({ knownFailure }) => knownFailure === undefined)
      .map(({ requirement }) => `The referee objects under ${requirement}${unlisted}.`),
    ...problemsOfTheRun,
  ];
  const driverBroke =
    exploration?.driverFault !== undefined || scenarios.some((s) => s.outcome === 'driver-fault');
  const judged = problems.length > 0 ? 'does-not-conform' : 'conforms';

  return {
    provenance,
    implementation,
    rules,
    partial,
    leftOutByRules,
    conclusion: driverBroke ? 'driver-fault' : judged,
    problems,
    problemsOfTheRun,
    warnings: review?.warnings ?? [],
    exploration,
    objections,
    requirements: judgeRequirements(scenarios, objections, exploration?.tested),
    criteria,
    protections: judgeProtections(scenarios),
    decisions: scenarios.filter(({ decision }) => decision),
    decisionsGate,
    scenarios,
  };
}

function problemsOfScenarios(scenarios: readonly ScenarioResult[], unlisted: string): string[] {
  const counting = scenarios.filter((s) => s.waived === undefined && s.knownFailure === undefined);
  const sentence = (outcome: Outcome, what: string): string[] => {
    const { length } = counting.filter((scenario) => scenario.outcome === outcome);
    return length > 0 ? [`${counted(length, 'scenario')} ${what}.`] : [];
  };
  return [
    ...sentence('driver-fault', 'met a fault of the driver'),
    ...sentence('not-run', 'did not run'),
    ...sentence('failed', `failed${unlisted}`),
    ...sentence('unsupported', `needed a capability that the implementation lacks${unlisted}`),
  ];
}

/** What a full run needs, and no list can excuse. */
function problemsOfCoverage(criteria: readonly CriterionResult[]): string[] {
  const uncovered = criteria.filter(
    ({ verdict, scenarios }) =>
      verdict === 'uncovered' || (verdict === 'unsupported' && !scenarios.some(fellShort)),
  );
  const codes = uncovered.map(({ code }) => shortCode(code)).join(', ');
  const mayPass = criteria.some(({ verdict }) => ['passed', 'inconclusive'].includes(verdict));
  return [
    ...(codes === '' ? [] : [`No scenario covers ${codes}.`]),
    ...(mayPass ? [] : ['No criterion passed, which no list of known failures can accept.']),
  ];
}

/** A scenario may stop for want of another capability first, or none may ask for this one. */
function unclaimed(
  { required = [] }: Findings,
  implementation: Implementation | undefined,
  list: KnownFailures | undefined,
): string[] {
  const listed = list?.entries.map(({ subject }) => subject.kind === 'capability' && subject.name);
  return [...new Set(required)]
    .filter((name) => implementation && !claims(implementation.capabilities, name))
    .filter((name) => !listed?.includes(name))
    .map((name) => `The run requires the capability ${name}, which the implementation lacks.`);
}
