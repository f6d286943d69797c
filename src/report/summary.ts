// What several reports say alike.
import type { Judgement, RunResult, ScenarioResult } from '../criteria/results.js';
import { failedStep } from '../criteria/scenarios.js';
import { lackOf } from '../criteria/verdicts.js';
import { counted } from '../wording.js';

export interface Totals {
  readonly passed: number;
  readonly failed: number;
  /** Whatever was neither shown to pass nor shown to fail. */
  readonly skipped: number;
}

const CONCLUSIONS: Readonly<Record<RunResult['conclusion'], string>> = {
  conforms: 'Conforms',
  'does-not-conform': 'Does not conform',
  'driver-fault': 'No verdict: the driver broke',
};

export function totals({ scenarios, criteria, partial }: RunResult): {
  scenarios: Totals;
  criteria: Totals;
} {
  // A full run needs every criterion, so there "0 failed" must not hide an uncovered one.
  const verdicts = criteria.map(({ verdict }) =>
    verdict === 'uncovered' && !partial ? 'failed' : verdict,
  );
  return { scenarios: tally(scenarios.map(({ outcome }) => outcome)), criteria: tally(verdicts) };
}

export function tally(states: readonly string[]): Totals {
  const passed = states.filter((state) => state === 'passed').length;
  const failed = states.filter((state) => state === 'failed').length;
  return { passed, failed, skipped: states.length - passed - failed };
}

export function totalsLine(what: string, { passed, failed, skipped }: Totals): string {
  return `${what}: ${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

/** What keeps a run that conforms from being a clean pass. */
export function reservations(result: RunResult): string[] {
  if (result.conclusion !== 'conforms') return [];
  const known = result.scenarios.filter(({ knownFailure }) => knownFailure !== undefined).length;
  const { total } = notModelled(result);
  return [
    ...(known > 0 ? [`known failures in ${counted(known, 'scenario')}`] : []),
    ...(total > 0 ? [`${counted(total, 'check')} not modelled`] : []),
  ];
}

/** Such a run exits 0 whatever the implementation does. */
export function judgedNothing({ conclusion, scenarios, decisionsGate }: RunResult): boolean {
  const isFree = (s: ScenarioResult): boolean => s.decision && !decisionsGate;
  return (
    conclusion === 'conforms' && scenarios.every((s) => s.outcome === 'unsupported' || isFree(s))
  );
}

/** The verdict, and what qualifies it. */
export function headlineParts(result: RunResult): [verdict: string, caveat: string] {
  if (judgedNothing(result)) {
    return [
      'No verdict:',
      result.scenarios.every(({ outcome }) => outcome === 'unsupported')
        ? ' the implementation supports none of the chosen scenarios'
        : ' only decisions ran, and they gate only with --strict',
    ];
  }
  const butFor = reservations(result).join(' and ');
  return [
    CONCLUSIONS[result.conclusion] + (butFor && ','),
    (butFor && ` but for ${butFor}`) +
      (result.partial ? ' (a partial run, judged only on the chosen scenarios)' : ''),
  ];
}

export function headline(result: RunResult): string {
  return headlineParts(result).join('');
}

export function whatWasTested({ implementation, rules, leftOutByRules }: RunResult): string {
  const name = implementation && `${implementation.name} ${implementation.version}`;
  const leftOut =
    leftOutByRules > 0 ? `, which leave out ${counted(leftOutByRules, 'scenario')}` : '';
  return `${name ?? 'An implementation that did not say hello'}, under the rules ${rules}${leftOut}`;
}

export function verdictInWords({ verdict, knownFailure }: Judgement): string {
  return verdict.replace('-', ' ') + (knownFailure === undefined ? '' : ' (known)');
}

export function placeOf({ uri, line }: ScenarioResult): string {
  return `${uri}:${line}`;
}

/** Whether a scenario that did not pass is let off: it is listed, or is a decision that is free. */
export function isAccepted(scenario: ScenarioResult): boolean {
  return scenario.knownFailure !== undefined || scenario.waived !== undefined;
}

/** The scenarios that a reader has to look into, and the driver's faults. */
export function failuresOf(result: RunResult): ScenarioResult[] {
  return result.scenarios.filter(
    (s) => s.outcome === 'driver-fault' || (s.outcome === 'failed' && !isAccepted(s)),
  );
}

/** The step at which a scenario stopped, and why. */
export function explanation(scenario: ScenarioResult): string {
  const { message = '' } = scenario;
  const step = failedStep(scenario);
  return step ? `${step.keyword} ${step.text} (line ${step.line})\n${message}` : message;
}

export function missingCapabilities({ scenarios }: RunResult): string[] {
  const needs = scenarios.flatMap((scenario) => lackOf(scenario) ?? []);
  return [...new Set(needs)].map(
    (name) => `${name} (${counted(needs.filter((need) => need === name).length, 'scenario')})`,
  );
}

export function notModelled({ scenarios }: RunResult): {
  total: number;
  sentence: string;
  places: { scenario: ScenarioResult; checks: string }[];
} {
  const countIn = ({ record }: ScenarioResult): number => record?.notModelled.length ?? 0;
  const affected = scenarios.filter((scenario) => countIn(scenario) > 0);
  const total = affected.reduce((sum, scenario) => sum + countIn(scenario), 0);
  return {
    total,
    sentence:
      `${counted(total, 'check')} in ${counted(affected.length, 'scenario')} ` +
      `${total === 1 ? 'was' : 'were'} not made (money, or cells that Vega ignores). --strict fails them.`,
    places: affected.map((scenario) => ({
      scenario,
      checks:
        counted(countIn(scenario), 'check') + (scenario.record?.checks ? '' : ', and no other,'),
    })),
  };
}

export function decisionsSentence({ decisions, decisionsGate }: RunResult): string {
  const held = decisions.filter(({ outcome }) => outcome === 'passed').length;
  return (
    `${held} of ${counted(decisions.length, 'scenario')} passed. They count for no criterion` +
    (decisionsGate ? ', but this run needs them.' : ', and gate only with --strict.')
  );
}
