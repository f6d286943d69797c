import { shortCode, sideBySide } from '../spec/criteria.js';
import type { CriterionResult, RunResult, ScenarioResult } from '../verdict/run-result.js';
import { placeOf, titleOf } from '../verdict/scenarios.js';
import { excerpt, printable } from '../text/printable.js';
import { paragraphs, titled, widest } from '../text/layout.js';
import { requirements as catalogue } from '../spec/requirements.js';
import { explanation, objectionText, stepByStep } from './explanation.js';
import * as summary from './summary.js';
import { standingInWords, totalsLines } from './totals.js';

const FAILURES_EXPLAINED = 25;
/** Vega's scenarios often have a paragraph for a name. */
const NAME_IN_BRIEF = 60;
const [RED, GREEN, YELLOW] = [31, 32, 33];
const COLOURS: Record<string, number> = {
  ...{ passed: GREEN, held: GREEN, conforms: GREEN },
  ...{ failed: RED, broken: RED, 'does-not-conform': RED, 'driver-fault': RED },
};

export interface TerminalOptions {
  /** Lines to show before the conclusion. */
  readonly notes?: readonly string[];
  readonly colour?: boolean;
  /** Tell every scenario's story, step by step. */
  readonly explain?: boolean;
}

type Paint = (code: number, text: string) => string;

export function terminalReport(result: RunResult, options: TerminalOptions = {}): string {
  const paint: Paint = (code, text) => (options.colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const sections = [
    [`Tested: ${summary.whatWasTested(result)}`, ...origin(result)].map(oneLine),
    options.explain ? stories(result) : failures(result),
    objections(result),
    knownFailures(result),
    notModelled(result),
    decisions(result),
    titled('Missing capabilities', summary.missingCapabilities(result)),
    titled(`Limits of the implementation. ${summary.LIMITS}`, summary.limits(result).map(oneLine)),
    protections(result, paint),
    requirements(result, paint),
    criteriaMap(result, paint),
    [
      ...(result.exploration ? [summary.explorationSentence(result)] : []),
      ...(options.notes ?? []).map(oneLine),
      ...result.warnings.map((warning) => paint(YELLOW, oneLine(`warning: ${warning}`))),
      paint(COLOURS[result.conclusion] ?? YELLOW, `${summary.headline(result)}.`),
      ...[...result.problems, ...result.untested].map(
        (text) => `  ${printable(text).replaceAll('\n', '\n  │ ')}`,
      ),
      ...totalsLines(result),
    ],
  ];
  return `${paragraphs(sections)}\n`;
}

function origin(result: RunResult): string[] {
  const { Made, Suite, Commit, Seed, ...long } = summary.origin(result);
  if (Made === undefined) return [];
  const lines = Object.entries(long).map((fact) => fact.join(': '));
  return [`Made: ${Made}, by ${Suite}, at commit ${Commit}, with seed ${Seed}`, ...lines];
}

function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

function nameOf(scenario: ScenarioResult, length = Infinity): string {
  return oneLine(`${placeOf(scenario)}  ${excerpt(titleOf(scenario), length)}`);
}

/** The bar keeps a driver's words from passing for a line of ours. */
function barred(heading: string, text: string, index: number): string[] {
  const lines = printable(text).split('\n');
  return [...(index > 0 ? [''] : []), heading, ...lines.map((line) => `  │ ${line}`)];
}

function headingOf(scenario: ScenarioResult): string {
  const whose = scenario.isMistaken ? ', by a mistake in the scenario' : '';
  return `${standingInWords(scenario)}${whose}: ${nameOf(scenario)}`;
}

function failures(result: RunResult): string[] {
  const failed = summary.failuresOf(result);
  const lines = failed.flatMap((scenario, index) =>
    index < FAILURES_EXPLAINED
      ? barred(headingOf(scenario), explanation(scenario), index)
      : headingOf(scenario),
  );
  if (failed.length > FAILURES_EXPLAINED) lines.push('The reports explain every one.');
  return titled('Failures', lines);
}

function stories({ scenarios }: RunResult): string[] {
  const lines = scenarios.flatMap((each, index) =>
    barred(headingOf(each), stepByStep(each), index),
  );
  return titled('Step by step', lines);
}

function objections(result: RunResult): string[] {
  const lines = result.objections.flatMap((objection, index) => {
    const { requirement, knownFailure } = objection;
    const known = knownFailure === undefined ? '' : ` (known: ${oneLine(knownFailure)})`;
    const heading = `${requirement}${known}: ${catalogue[requirement].wording}`;
    return barred(heading, objectionText(objection), index);
  });
  return titled("The referee's objections", lines);
}

function knownFailures({ scenarios }: RunResult): string[] {
  const lines = scenarios.flatMap((scenario) =>
    scenario.outcome === 'failed' && scenario.knownFailure !== undefined
      ? [`${nameOf(scenario)}: ${oneLine(scenario.knownFailure)}`]
      : [],
  );
  return titled('Known failures', lines);
}

function notModelled(result: RunResult): string[] {
  const { sentence, places } = summary.notModelled(result);
  const lines = places.map(
    ({ scenario, checks }) => `${checks} in ${nameOf(scenario, NAME_IN_BRIEF)}`,
  );
  return titled(`Not modelled: ${sentence}`, lines);
}

function decisions(result: RunResult): string[] {
  if (result.decisions.length === 0) return [];
  const others = result.decisions.filter(({ waived }) => waived === 'decision');
  return [
    `Decisions: ${summary.decisionsSentence(result)}`,
    ...others.map((scenario) => `  decided otherwise: ${nameOf(scenario)}`),
  ];
}

/** Writes verdicts in a column that is as wide as the widest of them. */
function verdictColumn(
  all: readonly summary.Judged[],
  paint: Paint,
): (one?: summary.Judged) => string {
  const width = widest(all.map(summary.verdictInWords));
  return (one) => {
    if (!one) return ' '.repeat(width);
    const colour = COLOURS[one.verdict] ?? YELLOW;
    return paint(colour, summary.verdictInWords(one).padEnd(width));
  };
}

function protections(result: RunResult, paint: Paint): string[] {
  const verdict = verdictColumn(result.protections, paint);
  const width = widest(result.protections.map(({ name }) => name));
  const lines = result.protections.map(
    (p) => `${p.name.padEnd(width)} ${verdict(p)}  ${p.summary}`,
  );
  return titled('Protections', lines);
}

function requirements(result: RunResult, paint: Paint): string[] {
  const shown = summary.requirementsShown(result);
  const verdict = verdictColumn(shown, paint);
  const width = widest(shown.map(({ name }) => name));
  const lines = shown.map((requirement) => {
    const { byScenarios, byReferee } = requirement.tested;
    const times = [byScenarios, byReferee].map((count) => String(count).padStart(6)).join(' ');
    return `${requirement.name.padEnd(width)} ${verdict(requirement)} ${times}`;
  });
  return titled(
    'Requirements, and how often scenarios and the referee put each to the test',
    lines,
  );
}

function criteriaMap({ criteria, partial }: RunResult, paint: Paint): string[] {
  const rows = sideBySide(criteria).filter(
    ({ future, spot }) => !partial || future.scenarios.length + (spot?.scenarios.length ?? 0) > 0,
  );
  const shown = rows.flatMap(({ future, spot }) => (spot ? [future, spot] : [future]));
  const verdict = verdictColumn(shown, paint);
  const cell = (one?: CriterionResult): string =>
    `${one ? shortCode(one.code) : '   '} ${verdict(one)}`;
  const lines = rows.map(({ future, spot }) => `${cell(future)}  ${cell(spot)}  ${future.summary}`);
  return titled('Criteria of 0032-PRIM, futures beside spot', lines);
}
