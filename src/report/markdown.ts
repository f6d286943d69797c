// criteria.md, for a CI job's summary.
import { shortCode, sideBySide } from '../criteria/catalogue.js';
import type { CriterionResult, Judgement, RunResult, ScenarioResult } from '../criteria/results.js';
import { titleOf } from '../criteria/scenarios.js';
import { excerpt } from '../printable.js';
import * as summary from './summary.js';

// GitHub drops a summary of more than 1 MiB.
const MAX_ITEMS = 50;
const MAX_NAME = 300;
const MAX_EXPLANATION = 2000;

const MARKS: Readonly<Record<string, string>> = {
  passed: '✅',
  failed: '❌',
  'not-applicable': '➖',
};

export function markdownReport(result: RunResult): string {
  const { scenarios, criteria } = summary.totals(result);
  const { sentence, places } = summary.notModelled(result);
  const known = result.scenarios.filter(({ knownFailure }) => knownFailure !== undefined);
  const otherwise = result.decisions.filter(({ outcome }) => outcome === 'failed');
  const blocks = [
    `# 0032-PRIM: ${summary.headline(result)}`,
    `Tested: ${text(summary.whatWasTested(result))}.`,
    list([
      summary.totalsLine('scenarios', scenarios),
      summary.totalsLine('criteria', criteria),
      ...result.problems.map(text),
    ]),
    section('Criteria', criteriaTable(result)),
    section('Protections', protectionsTable(result)),
    section('Failures', capped(summary.failuresOf(result).map(failure)).join('\n\n')),
    section('Missing capabilities', list(summary.missingCapabilities(result))),
    section('Known failures', list(known.map((s) => `${nameOf(s)}: ${text(s.knownFailure!)}`))),
    result.decisions.length > 0 && section('Decisions', summary.decisionsSentence(result)),
    list(otherwise.map((scenario) => `Decided otherwise: ${nameOf(scenario)}`)),
    places.length > 0 && section('Not modelled', sentence),
    list(places.map(({ scenario, checks }) => `${checks} in ${nameOf(scenario)}`)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Anyone's words, on one line, with nothing left that Markdown or HTML would act on. */
function text(words: string): string {
  return excerpt(words, MAX_NAME)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[&<>]/g, (mark) => ({ '&': '&amp;', '<': '&lt;' })[mark] ?? '&gt;')
    .replace(/[\\`*_[\]|~#$@!]|:(?=[/a-z])|(?<=www)\.|^[-+]|(?<=^\d+)[.)]/gi, '\\$&');
}

function fenced(words: string): string {
  const shown = excerpt(words, MAX_EXPLANATION);
  const longestRun = Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}text\n${shown}\n${fence}`;
}

function section(title: string, body: string): string {
  return body && `## ${title}\n\n${body}`;
}

function capped(items: readonly string[]): readonly string[] {
  const more = items.length - MAX_ITEMS;
  return more > 0 ? [...items.slice(0, MAX_ITEMS), `${more} more are in criteria.json.`] : items;
}

function list(items: readonly string[]): string {
  return capped(items)
    .map((item) => `- ${item}`)
    .join('\n');
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function verdict(judgement: Judgement): string {
  return `${MARKS[judgement.verdict] ?? '⚠️'} ${summary.verdictInWords(judgement)}`;
}

function criteriaTable({ criteria }: RunResult): string {
  const cell = (one?: CriterionResult): string =>
    one ? `${shortCode(one.code)} ${verdict(one)}` : '';
  return table(
    ['Future', 'Spot', 'Criterion'],
    sideBySide(criteria).map(({ future, spot }) => [cell(future), cell(spot), future.summary]),
  );
}

function protectionsTable({ protections }: RunResult): string {
  return table(
    ['Protection', 'Verdict', 'Rule'],
    protections.map((protection) => [protection.name, verdict(protection), protection.summary]),
  );
}

function nameOf(scenario: ScenarioResult): string {
  return `${text(titleOf(scenario))} (${text(summary.placeOf(scenario))})`;
}

function failure(scenario: ScenarioResult): string {
  const kind = scenario.outcome === 'failed' ? 'Failed' : 'Driver fault';
  return `**${kind}:** ${nameOf(scenario)}\n\n${fenced(summary.explanation(scenario))}`;
}
