// junit.xml. It holds a failure or an error exactly when the run's exit code is not 0.
import xmlbuilder, { type XMLElement } from 'xmlbuilder';
import type { RunResult, ScenarioResult } from '../criteria/results.js';
import { titleOf } from '../criteria/scenarios.js';
import { printable } from '../printable.js';
import { explanation, headline, isAccepted } from './summary.js';

interface TestCase {
  readonly attributes: Readonly<Record<string, string>>;
  readonly seconds: number;
  readonly notModelled?: readonly string[];
  readonly problem?: { kind: 'failure' | 'error' | 'skipped'; message: string; detail: string };
}

export function junitReport(result: RunResult): string {
  const suites = new Map<string, TestCase[]>();
  for (const scenario of result.scenarios) {
    if (!suites.has(scenario.uri)) suites.set(scenario.uri, []);
    suites.get(scenario.uri)!.push(scenarioCase(scenario));
  }
  // An uncovered criterion or a stale entry fails the run, though no scenario does.
  const shown = [...suites.values()].flat().some(({ problem }) => isRed(problem));
  if (!shown && result.conclusion !== 'conforms') suites.set('prim run', [runCase(result)]);

  const root = xmlbuilder.create('testsuites', { encoding: 'UTF-8' });
  root.att({ name: '0032-PRIM', ...counts([...suites.values()].flat()) });
  for (const [name, cases] of suites) {
    const suite = root.ele('testsuite', { name: xmlSafe(name), ...counts(cases) });
    for (const testCase of cases) addCase(suite, testCase);
  }
  return `${root.end({ pretty: true })}\n`;
}

function isRed(problem: TestCase['problem']): boolean {
  return problem !== undefined && problem.kind !== 'skipped';
}

function scenarioCase(scenario: ScenarioResult): TestCase {
  const { feature, criteria, protections, uri, line, durationSeconds } = scenario;
  const name = [
    ...criteria,
    ...protections.map((each) => `protection:${each}`),
    titleOf(scenario),
  ].join(' ');
  return {
    attributes: { classname: feature, name, file: uri, line: String(line) },
    seconds: durationSeconds,
    notModelled: scenario.record?.notModelled,
    problem: problemOf(scenario),
  };
}

function problemOf(scenario: ScenarioResult): TestCase['problem'] {
  const { outcome, knownFailure, message = '' } = scenario;
  if (outcome === 'passed') return undefined;
  const detail = explanation(scenario);
  if (isAccepted(scenario)) {
    const why = knownFailure ? `Known failure: ${knownFailure}` : 'A decision that does not gate';
    return { kind: 'skipped', message: why, detail };
  }
  const kind = outcome === 'driver-fault' ? 'error' : outcome === 'not-run' ? 'skipped' : 'failure';
  return { kind, message: message.split('\n', 1)[0]!, detail };
}

function runCase(result: RunResult): TestCase {
  return {
    attributes: { classname: 'prim run', name: 'The run as a whole' },
    seconds: 0,
    problem: { kind: 'failure', message: headline(result), detail: result.problems.join('\n') },
  };
}

function counts(cases: readonly TestCase[]): object {
  const count = (kind: string): number => cases.filter((c) => c.problem?.kind === kind).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

function addCase(
  suite: XMLElement,
  { attributes, seconds, problem, notModelled = [] }: TestCase,
): void {
  const element = suite.ele('testcase');
  for (const [name, value] of Object.entries(attributes)) element.att(name, xmlSafe(value));
  element.att('time', seconds.toFixed(3));
  if (problem) {
    element.ele(problem.kind, { message: xmlSafe(problem.message) }, xmlSafe(problem.detail));
  }
  const lines = notModelled.map((check) => `Not modelled: ${check}`);
  if (lines.length > 0) element.ele('system-out', xmlSafe(lines.join('\n')));
}

/** XML has no way to write control characters, or half of a surrogate pair. */
function xmlSafe(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
