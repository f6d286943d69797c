// junit.xml. It holds a failure or an error exactly when the run's exit code is not 0.
import xmlbuilder, { type XMLElement } from 'xmlbuilder';
import type { ObjectionResult, RunResult, ScenarioResult } from '../verdict/run-result.js';
import { placeOf, titleOf } from '../verdict/scenarios.js';
import { excerpt, printable } from '../text/printable.js';
import { groupBy } from '../text/lists.js';
import { attachmentLines, explanation, objectionText } from './explanation.js';
import * as summary from './summary.js';

interface TestCase {
  readonly suite: string;
  readonly attributes: Readonly<{ name: string } & Record<string, string>>;
  readonly seconds?: number;
  readonly output?: readonly string[];
  readonly problem?: { kind: 'failure' | 'error' | 'skipped'; message: string; detail: string };
}

export function junitReport(result: RunResult): string {
  const names = uniqueNames(result.scenarios);
  const cases = [
    ...result.scenarios.map((each, index) =>
      withFinding(scenarioCase(each, names[index]!), each, result),
    ),
    ...result.objections.map((each) => withFinding(objectionCase(each), each, result)),
  ];
  const isRed = cases.some(({ problem }) => problem && problem.kind !== 'skipped');
  if (result.grounds.some(({ isSummary }) => !isSummary) || (!isRed && result.exitCode !== 0)) {
    cases.push(runCase(result));
  }

  const root = xmlbuilder.create('testsuites', { encoding: 'UTF-8' });
  root.att({ name: '0032-PRIM', ...counts(cases) });
  for (const [name, own] of groupBy(cases, ({ suite }) => suite)) {
    const suite = root.ele('testsuite', { name: xmlSafe(name), ...counts(own) });
    // Jenkins's schema allows these on a suite, and not on the root.
    suite.att('skipped', count(own, 'skipped'));
    if (result.provenance) suite.att('timestamp', result.provenance.madeAt.replace('Z', ''));
    if (own[0] === cases[0]) addProperties(suite, result);
    for (const testCase of own) addCase(suite, testCase);
  }
  return `${root.end({ pretty: true })}\n`;
}

/** A CI system shows messages in a list, where failures of one cause should read alike. */
function withFinding(
  testCase: TestCase,
  { finding: number }: { finding?: number },
  { findings }: RunResult,
): TestCase {
  const [finding, { problem }] = [number && findings[number - 1], testCase];
  if (!finding || !problem) return testCase;
  const heading = `Finding ${number}: ${finding.summary}`;
  const repeat = finding.command ? `\nIts shortest case: ${finding.command}` : '';
  const message = `${heading} ${problem.message}`;
  return {
    ...testCase,
    problem: { ...problem, message, detail: `${problem.detail}\n\n${heading}${repeat}` },
  };
}

/** Some CI systems count equal names once. A place is added only where it is needed, as lines move. */
function uniqueNames(scenarios: readonly ScenarioResult[]): string[] {
  const names = scenarios.map((scenario) => {
    const protections = scenario.protections.map((name) => `protection:${name}`);
    return xmlSafe([...scenario.criteria, ...protections, titleOf(scenario)].join(' '));
  });
  const keyOf = (name: string): string => name.replace(/\s+/g, ' ').trim();
  const uses = groupBy(names, keyOf);
  return names.map((name, index) =>
    name !== '' && uses.get(keyOf(name))!.length === 1
      ? name
      : `${name} (${placeOf(scenarios[index]!)})`.trim(),
  );
}

function scenarioCase(scenario: ScenarioResult, name: string): TestCase {
  const { feature, uri, line, durationSeconds, record } = scenario;
  return {
    suite: uri,
    attributes: { classname: feature, name, file: uri, line: String(line) },
    seconds: durationSeconds,
    output: [
      ...(record?.notModelled ?? []).map((check) => `Not modelled: ${check}`),
      ...attachmentLines(scenario),
    ],
    problem: problemOf(scenario),
  };
}

function problemOf(scenario: ScenarioResult): TestCase['problem'] {
  const { outcome, waived, knownFailure } = scenario;
  if (outcome === 'passed') return undefined;
  const [message, detail] = [gistOf(scenario), explanation(scenario)];
  if (knownFailure !== undefined) return known(knownFailure, detail);
  if (waived === 'decision')
    return { kind: 'skipped', message: 'A decision that does not gate', detail };
  if (waived || outcome === 'not-run') return { kind: 'skipped', message, detail };
  return { kind: outcome === 'driver-fault' ? 'error' : 'failure', message, detail };
}

/** Our checks give both values in their first line. Others, such as Node's, give them below it. */
function gistOf({ message = '', record }: ScenarioResult): string {
  const [first = ''] = message.split('\n', 1);
  return record?.mismatch ? first : excerpt(message.replace(/\s+/g, ' '));
}

function known(reason: string, detail: string): TestCase['problem'] {
  return { kind: 'skipped', message: `Known failure: ${reason}`, detail };
}

function objectionCase(objection: ObjectionResult): TestCase {
  const { requirement, criteria, message, knownFailure, feature } = objection;
  const detail = `${objectionText(objection)}\n\n${feature}`;
  return {
    suite: 'The referee',
    attributes: {
      classname: 'The referee',
      name: [...criteria, `requirement:${requirement}`].join(' '),
    },
    problem:
      knownFailure === undefined
        ? { kind: 'failure', message, detail }
        : known(knownFailure, detail),
  };
}

function runCase(result: RunResult): TestCase {
  const { problems, grounds, conclusion } = result;
  const cause = grounds.find(({ isSummary }) => !isSummary)?.text ?? problems[0];
  return {
    suite: 'prim run',
    attributes: { classname: 'prim run', name: 'The run as a whole' },
    problem: {
      kind: conclusion === 'driver-fault' ? 'error' : 'failure',
      message: `${summary.headline(result)}. ${cause?.split('\n', 1)[0]}`,
      detail: problems.join('\n'),
    },
  };
}

function count(cases: readonly TestCase[], kind: string): number {
  return cases.filter(({ problem }) => problem?.kind === kind).length;
}

function counts(cases: readonly TestCase[]): object {
  return {
    tests: cases.length,
    failures: count(cases, 'failure'),
    errors: count(cases, 'error'),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

function addProperties(suite: XMLElement, result: RunResult): void {
  const properties = suite.ele('properties');
  const add = (name: string, value: string): void =>
    void properties.ele('property', { name, value: xmlSafe(value) });
  add('verdict', summary.headline(result));
  for (const { number, summary: text } of result.findings) add(`finding:${number}`, text);
  add('implementation', summary.implementationOf(result));
  add('rules', result.rules);
  for (const [name, value] of Object.entries(summary.origin(result)))
    add(name.toLowerCase(), value);
  add('exploration', summary.explorationSentence(result));
  if (summary.limits(result).length > 0) add('limits', summary.limits(result).join('; '));
  if (result.untested.length > 0) add('untested', result.untested.join(' '));
  if (result.warnings.length > 0) add('warnings', result.warnings.join('; '));
  for (const requirement of summary.requirementsShown(result)) {
    const verdict = summary.verdictInWords(requirement);
    add(`requirement:${requirement.name}`, `${verdict}. ${summary.timesTested(requirement)}`);
  }
}

function addCase(suite: XMLElement, testCase: TestCase): void {
  const { attributes, seconds = 0, problem, output = [] } = testCase;
  const element = suite.ele('testcase');
  for (const [name, value] of Object.entries(attributes)) element.att(name, xmlSafe(value));
  element.att('time', seconds.toFixed(3));
  if (problem) {
    element.ele(problem.kind, { message: xmlSafe(problem.message) }, xmlSafe(problem.detail));
  }
  if (output.length > 0) element.ele('system-out', xmlSafe(output.join('\n')));
}

/** XML has no way to write control characters, or half of a surrogate pair. */
function xmlSafe(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
