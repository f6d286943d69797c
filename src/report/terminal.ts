import { shortCode, sideBySide } from '../criteria/catalogue.js';
import type { CriterionResult, Judgement, RunResult, ScenarioResult } from '../criteria/results.js';
import { titleOf } from '../criteria/scenarios.js';
import { excerpt, printable } from '../printable.js';
import * as summary from './summary.js';

const FAILURES_EXPLAINED = 25;
/** Vega's scenarios often have a paragraph for a name. */
const NAME_IN_BRIEF = 60;
const [RED, GREEN, YELLOW] = [31, 32, 33];

export interface TerminalOptions {
  /** Lines to show before the conclusion. */
  readonly notes?: readonly string[];
  readonly colour?: boolean;
}

type Paint = (code: number, text: string) => string;

export function terminalReport(result: RunResult, options: TerminalOptions = {}): string {
  const paint: Paint = (code, text) => (options.colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const { scenarios, criteria } = summary.totals(result);
  const sections = [
    [oneLine(`Tested: ${summary.whatWasTested(result)}`)],
    failures(result),
    knownFailures(result),
    notModelled(result),
    decisions(result),
    titled('Missing capabilities', summary.missingCapabilities(result)),
    protections(result, paint),
    criteriaMap(result, paint),
    [
      ...(options.notes ?? []).map(oneLine),
      paint(result.conclusion === 'conforms' ? GREEN : RED, `${summary.headline(result)}.`),
      ...result.problems.map((problem) => `  ${oneLine(problem)}`),
      summary.totalsLine('scenarios', scenarios),
      summary.totalsLine('criteria', criteria),
    ],
  ];
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${blocks.join('\n\n')}\n`;
}

function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`.trimEnd())] : [];
}

function nameOf(scenario: ScenarioResult, length = Infinity): string {
  return oneLine(`${summary.placeOf(scenario)}  ${excerpt(titleOf(scenario), length)}`);
}

function failures(result: RunResult): string[] {
  const failed = summary.failuresOf(result);
  const lines = failed.flatMap((scenario, index) => {
    const name = `${scenario.outcome.replace('-', ' ')}: ${nameOf(scenario)}`;
    if (index >= FAILURES_EXPLAINED) return [name];
    // The bar keeps a driver's words from passing for a line of ours, or for a command to CI.
    const why = printable(summary.explanation(scenario)).split('\n');
    return [...(index > 0 ? [''] : []), name, ...why.map((line) => `  │ ${line}`)];
  });
  if (failed.length > FAILURES_EXPLAINED) lines.push('The reports explain every one.');
  return titled('Failures', lines);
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
  const others = result.decisions.filter(({ outcome }) => outcome === 'failed');
  return [
    `Decisions: ${summary.decisionsSentence(result)}`,
    ...others.map((scenario) => `  decided otherwise: ${nameOf(scenario)}`),
  ];
}

/** Writes verdicts in a column that is as wide as the widest of them. */
function verdictColumn(all: readonly Judgement[], paint: Paint): (one?: Judgement) => string {
  const width = Math.max(...all.map((judgement) => summary.verdictInWords(judgement).length));
  return (one) => {
    if (!one) return ' '.repeat(width);
    const colour = { passed: GREEN, failed: RED }[one.verdict as string] ?? YELLOW;
    return paint(colour, summary.verdictInWords(one).padEnd(width));
  };
}

function protections(result: RunResult, paint: Paint): string[] {
  const verdict = verdictColumn(result.protections, paint);
  const width = Math.max(...result.protections.map(({ name }) => name.length));
  const lines = result.protections.map(
    (p) => `${p.name.padEnd(width)} ${verdict(p)}  ${p.summary}`,
  );
  return titled('Protections', lines);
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
