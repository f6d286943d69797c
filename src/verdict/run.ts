// From what a run found to its result.
import type { Implementation } from '../protocol/messages.js';
import { claims } from '../protocol/needs.js';
import { counted, findingsNumbered } from '../text/wording.js';
import { shortCode } from '../spec/criteria.js';
import {
  fellShort,
  findingsBehind,
  judgeCriteria,
  judgeProtections,
  judgeRequirements,
} from './judgements.js';
import { file } from './findings/filing.js';
import { acceptedBy } from './known-failures/earlier-lists.js';
import type { KnownFailures } from './known-failures/list.js';
import { reviewList } from './known-failures/review.js';
import { judgedIn, leftOut, whyNothingWasJudged, whyUntested } from './left-out.js';
import { unplayed } from './own-markets.js';
import { problems, type Problem } from './result.js';
import type {
  CriterionResult,
  Examined,
  RequirementResult,
  RunResult,
  Shortfalls,
} from './run-result.js';
import { failedStep } from './scenarios.js';
import { withVerdict } from './verdict.js';
import { waive } from './waivers.js';

export function shortfallsOf(examined: Examined): Shortfalls {
  const objections =
    examined.exploration?.objections.map((each) => ({ ...each, criteria: [] })) ?? [];
  return { scenarios: waive(examined), objections };
}

export function conclude(examined: Examined, list?: KnownFailures): RunResult {
  const { provenance, rules, partial, leftOutByRules, decisionsGate, exploration } = examined;
  const found = shortfallsOf(examined);
  const judged = judgedIn(examined);
  const accepted = list && acceptedBy(list, found, examined);
  const filing = {
    evidence: exploration?.evidence,
    repeat: examined.repeat,
    countsLacks: judged > 0,
  };
  const excused = file(accepted ?? found, filing);
  const { scenarios, objections, findings, known } = excused;
  const criteria = judgeCriteria(scenarios, objections, examined);
  const requirements = judgeRequirements(excused, [...findings, ...known], exploration?.tested).map(
    (requirement) => ({ ...requirement, whyUntested: whyUntested(requirement, examined) }),
  );
  const implementation = scenarios.find((s) => s.record?.implementation)?.record?.implementation;
  const review = list && reviewList(list, found, examined);
  const { reservations, warnings } = leftOut(excused, examined);

  // To lack what the criteria demand is to fall short of them, once the venue was seen at work.
  const lack = judged > 0 ? 'breach' : 'unjudged';
  const fault = exploration?.driverFault;
  const grounds = [
    ...problemsOfShortfalls(excused, lack, list),
    ...problems('driver-fault', fault && `Exploration met a fault of the driver: ${fault}`),
    ...(partial ? [] : problemsOfCoverage(criteria, lack)),
    ...problems(lack, ...unclaimed(examined, implementation, list)),
    ...problems('unjudged', examined.strict && !partial && unaccepted(requirements, list)),
    ...problems('unjudged', exploration?.shortfall),
    ...unplayed(exploration?.markets),
    ...problems('list', ...(review?.problems ?? [])),
    ...problems('scenario', ...examined.errors),
    ...problems('unjudged', judged === 0 && whyNothingWasJudged(scenarios)),
  ];

  return withVerdict({
    source: 'run',
    provenance,
    judged,
    grounds,
    warnings: [
      ...(examined.warnings ?? []),
      ...warnings,
      ...(review?.warnings ?? []),
      ...(accepted?.warnings ?? []),
    ],
    findings,
    requirements,
    reservations,
    scope: [
      ...(examined.isReference ? ['only the reference was tested, as no driver was given'] : []),
      ...(partial ? ['a partial run, judged only on the chosen scenarios'] : []),
    ],
    implementation,
    rules,
    partial,
    leftOutByRules,
    exploration,
    whyUnexplored: examined.whyUnexplored,
    objections,
    criteria,
    protections: judgeProtections(scenarios),
    decisions: scenarios.filter(({ decision }) => decision),
    decisionsGate,
    scenarios,
  });
}

function problemsOfShortfalls(
  { scenarios, objections }: Shortfalls,
  lack: Problem['kind'],
  list: KnownFailures | undefined,
): Problem[] {
  const unlisted = list ? `, with no entry in ${list.file}` : '';
  const counting = scenarios.filter((s) => s.waived === undefined && s.knownFailure === undefined);
  const states = counting.map(({ outcome, isMistaken }) => (isMistaken ? 'mistaken' : outcome));
  const mistaken = counting.find(({ isMistaken }) => isMistaken);
  const toMend = mistaken && `${mistaken.uri}:${(failedStep(mistaken) ?? mistaken).line}`;
  const sentence = (kind: Problem['kind'], state: (typeof states)[0], what: string): Problem[] => {
    const { length } = states.filter((each) => each === state);
    return problems(kind, length > 0 && `${counted(length, 'scenario')} ${what}.`);
  };
  const numbers = findingsBehind(objections);
  const objected = problems(
    'breach',
    numbers.length > 0 &&
      `Generated flows failed, because of ${findingsNumbered(numbers)}${unlisted}.`,
  );
  return [
    ...sentence('driver-fault', 'driver-fault', 'met a fault of the driver'),
    ...sentence('unjudged', 'not-run', 'did not run'),
    ...sentence('breach', 'failed', `failed${unlisted}`),
    ...sentence('scenario', 'mistaken', `cannot run as written. Mend ${toMend}`),
    ...sentence(
      lack,
      'unsupported',
      `needed a capability that the implementation lacks${unlisted}`,
    ),
    ...objected,
  ].map((problem) => ({ ...problem, isSummary: true }));
}

/** What a full run needs, and no list can excuse. */
function problemsOfCoverage(
  criteria: readonly CriterionResult[],
  lack: Problem['kind'],
): Problem[] {
  const uncovered = criteria.filter(
    ({ verdict, scenarios }) =>
      verdict === 'uncovered' || (verdict === 'unsupported' && !scenarios.some(fellShort)),
  );
  const codes = uncovered.map(({ code }) => shortCode(code)).join(', ');
  const mayPass = criteria.some(({ verdict }) => ['passed', 'inconclusive'].includes(verdict));
  const nonePassed = 'No criterion passed, which no list of known failures can accept.';
  return [
    ...problems('unjudged', codes && `No scenario covers ${codes}.`),
    ...problems(lack, !mayPass && nonePassed),
  ];
}

function isListed(list: KnownFailures | undefined, kind: string, name: string): boolean {
  return (list?.entries ?? []).some(
    ({ subject, seen }) =>
      subject.kind === kind && 'name' in subject && subject.name === name && seen === undefined,
  );
}

/** A scenario may stop for want of another capability first, or none may ask for this one. */
function unclaimed(
  { required = [] }: Examined,
  implementation: Implementation | undefined,
  list: KnownFailures | undefined,
): string[] {
  return [...new Set(required)]
    .filter((name) => implementation && !claims(implementation.capabilities, name))
    .filter((name) => !isListed(list, 'capability', name))
    .map((name) => `The run requires the capability ${name}, which the implementation lacks.`);
}

function unaccepted(
  requirements: readonly RequirementResult[],
  list: KnownFailures | undefined,
): string | undefined {
  const names = requirements
    .filter(
      ({ name, whyUntested, isObscured }) =>
        whyUntested && !isObscured && !isListed(list, 'requirement', name),
    )
    .map(({ name }) => name);
  if (names.length === 0) return undefined;
  return `--strict needs a test of ${names.join(', ')}. To go without one, list it as a known failure: requirement:${names[0]} | the reason`;
}
