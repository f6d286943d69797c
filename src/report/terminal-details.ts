// What `prim run` prints on request: every failure, every story and the tables.
import { shortCode, sideBySide } from '../spec/criteria.js';
import type { CriterionResult, RunResult, ScenarioResult } from '../verdict/run-result.js';
import { placeOf, titleOf } from '../verdict/scenarios.js';
import { firstFew } from '../text/lists.js';
import { findingsNumbered } from '../text/wording.js';
import { excerpt, printable } from '../text/printable.js';
import { alignedTable, titled, widest } from '../text/layout.js';
import { requirements as catalogue } from '../spec/requirements.js';
import { explanation, objectionText, stepByStep } from './explanation.js';
import * as summary from './summary.js';
import { standingInWords } from './totals.js';

export const FAILURES_EXPLAINED = 3;
const FAILURES_NAMED = 10;
/** Vega's scenarios often have a paragraph for a name. */
const NAME_IN_BRIEF = 60;
const [RED, GREEN, YELLOW] = [31, 32, 33];
const COLOURS: Record<string, number> = {
  ...{ passed: GREEN, held: GREEN, conforms: GREEN },
  ...{ failed: RED, broken: RED, 'does-not-conform': RED, 'driver-fault': RED },
};

/** In the colour of a verdict. */
type Paint = (verdict: string, text: string) => string;

export function painter(hasColour = false): Paint {
  return (verdict, text) =>
    hasColour ? `\x1b[${COLOURS[verdict] ?? YELLOW}m${text}\x1b[0m` : text;
}

export function tables(result: RunResult, paint: Paint): string[][] {
  return [
    objections(result),
    knownFailures(result),
    notModelled(result),
    decisions(result),
    titled('Missing capabilities', summary.missingCapabilities(result)),
    titled(`Limits of the implementation. ${summary.LIMITS}`, summary.limits(result).map(whole)),
    protections(result, paint),
    requirements(result),
    result.exploration ? [summary.explorationSentence(result)] : [],
  ];
}

export function origin(result: RunResult): string[] {
  const { Made, Suite, Commit, Seed, ...long } = summary.origin(result);
  if (Made === undefined) return [];
  const lines = Object.entries(long).map((fact) => fact.join(': '));
  return [`Made: ${Made}, by ${Suite}, at commit ${Commit}, with seed ${Seed}`, ...lines];
}

export function whole(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

function nameOf(scenario: ScenarioResult, length = Infinity): string {
  return whole(`${placeOf(scenario)}  ${excerpt(titleOf(scenario), length)}`);
}

/** The bar keeps a driver's words from passing for a line of ours. */
function barred(heading: string, text: string, index: number): string[] {
  const lines = printable(text).split('\n');
  return [...(index > 0 ? [''] : []), heading, ...lines.map((line) => `  │ ${line}`)];
}

function headingOf(scenario: ScenarioResult): string {
  const whose = scenario.isMistaken
    ? ', by a mistake in the scenario'
    : summary.becauseOf(scenario);
  return `${standingInWords(scenario)}${whose}: ${nameOf(scenario)}`;
}

/** Unless `all` are wanted, only those that are no finding's: faults of the driver, and mistakes in scenarios. */
export function failures(result: RunResult, all = false): string[] {
  const failed = summary.failuresOf(result).filter(({ finding }) => all || finding === undefined);
  const explained = failed.slice(0, all ? undefined : FAILURES_EXPLAINED);
  const rest = failed.slice(explained.length).map(headingOf);
  return titled('Failures', [
    ...explained.flatMap((scenario, index) =>
      barred(headingOf(scenario), explanation(scenario), index),
    ),
    ...firstFew(rest, FAILURES_NAMED, (count) => `and ${count} more, which the reports explain`),
  ]);
}

export function stories({ scenarios }: RunResult): string[] {
  const lines = scenarios.flatMap((each, index) =>
    barred(headingOf(each), stepByStep(each), index),
  );
  return titled('Step by step', lines);
}

function objections(result: RunResult): string[] {
  const lines = result.objections.flatMap((objection, index) => {
    const { requirement, knownFailure } = objection;
    const known = knownFailure === undefined ? '' : ` (known: ${whole(knownFailure)})`;
    const heading = `${requirement}${known}${summary.becauseOf(objection)}: ${catalogue[requirement].wording}`;
    return barred(heading, objectionText(objection), index);
  });
  return titled('Generated flows that failed', lines);
}

function knownFailures({ scenarios }: RunResult): string[] {
  const lines = scenarios.flatMap((scenario) =>
    scenario.outcome === 'failed' && scenario.knownFailure !== undefined
      ? [`${nameOf(scenario)}: ${whole(scenario.knownFailure)}`]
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
    return paint(one.verdict, summary.verdictInWords(one).padEnd(width));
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

function requirements(result: RunResult): string[] {
  const shown = summary.requirementsShown(result);
  const [headings, ...lines] = alignedTable([
    ['Requirement', 'Verdict', 'Tests by scenarios', 'By generated flows'],
    ...shown.map((each) => [
      each.name,
      summary.verdictInWords(each),
      String(each.tested.byScenarios),
      String(each.tested.byReferee),
    ]),
  ]);
  return titled('Requirements', shown.length > 0 ? [headings!, ...lines] : []);
}

export function criteriaMap({ criteria, partial }: RunResult, paint: Paint): string[] {
  const rows = sideBySide(criteria).filter(
    ({ future, spot }) =>
      !partial ||
      [future, spot].some((each) => each && !each.isUnchosen && each.verdict !== 'not-applicable'),
  );
  const shown = rows.flatMap(({ future, spot }) => (spot ? [future, spot] : [future]));
  const verdict = verdictColumn(shown, paint);
  const cell = (one?: CriterionResult): string =>
    `${one ? shortCode(one.code) : '   '} ${verdict(one)}`;
  const lines = rows.map(({ future, spot }) => {
    const numbers = [...new Set([...future.findings, ...(spot?.findings ?? [])])];
    const why = numbers.length > 0 ? ` (because of ${findingsNumbered(numbers)})` : '';
    return `${cell(future)}  ${cell(spot)}  ${future.summary}${why}`;
  });
  return titled('Criteria of 0032-PRIM, futures beside spot', lines);
}
