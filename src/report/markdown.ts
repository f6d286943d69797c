// criteria.md, for a CI job's summary.
import { linkTo, shortCode, sideBySide } from '../spec/criteria.js';
import type { CriterionResult, RunResult, ScenarioResult } from '../verdict/run-result.js';
import { placeOf, titleOf } from '../verdict/scenarios.js';
import { specLink } from '../spec/requirements.js';
import { findingsNumbered } from '../text/wording.js';
import { explanation } from './explanation.js';
import { expectedBy, groundsOf, linkOf, told, type Told } from './findings.js';
import { capped, fenced, list, section, table, text } from './markdown-syntax.js';
import { outcomeOf, TRIGGER_HEADINGS, triggerCells } from './own-markets.js';
import type { MarketTrial } from '../verdict/exploration.js';
import * as summary from './summary.js';
import { totalsLines } from './totals.js';

const MAX_FACT = 2000;

const MARKS: Readonly<Record<string, string>> = {
  passed: '✅',
  held: '✅',
  failed: '❌',
  broken: '❌',
  'not-applicable': '➖',
  'not-chosen': '➖',
};

export function markdownReport(result: RunResult): string {
  const { sentence, places } = summary.notModelled(result);
  const known = [...result.scenarios, ...result.objections].filter(
    ({ knownFailure }) => knownFailure !== undefined,
  );
  const otherwise = result.decisions.filter(({ waived }) => waived === 'decision');
  const limits = summary.limits(result).map((limit) => text(limit));
  const blocks = [
    `# 0032-PRIM: ${summary.headline(result)}`,
    `Tested: ${text(summary.whatWasTested(result))}.`,
    list([
      ...totalsLines(result),
      ...[...result.problems, ...result.untested].map((line) => text(line, MAX_FACT)),
    ]),
    section('Findings', capped(result.findings.map(told).map(finding)).join('\n\n')),
    section('Warnings', list(result.warnings.map((warning) => text(warning)))),
    section('Criteria', criteriaTable(result)),
    section(
      'Your markets',
      capped((result.exploration?.markets ?? []).map(ownMarket)).join('\n\n'),
    ),
    section(
      'Failures',
      capped(
        summary
          .failuresOf(result)
          .filter((each) => !each.finding)
          .map(failure),
      ).join('\n\n'),
    ),
    section(
      'Scenarios of each finding',
      list(
        result.findings
          .flatMap(({ scenarios }) => scenarios)
          .map((each) => `${nameOf(each)}${summary.becauseOf(each)}`),
      ),
    ),
    section('Requirements', summary.explorationSentence(result)),
    requirementsTable(result),
    section('Protections', protectionsTable(result)),
    section('Missing capabilities', list(summary.missingCapabilities(result))),
    limits.length > 0 && section('Limits of the implementation', summary.LIMITS),
    list(limits),
    section(
      'Known failures',
      list(
        known.map(
          (each) =>
            `${'uri' in each ? nameOf(each) : `requirement:${each.requirement}`}: ${reason(each.knownFailure!)}`,
        ),
      ),
    ),
    result.decisions.length > 0 && section('Decisions', summary.decisionsSentence(result)),
    list(otherwise.map((scenario) => `Decided otherwise: ${nameOf(scenario)}`)),
    places.length > 0 && section('Not modelled', sentence),
    list(places.map(({ scenario, checks }) => `${checks} in ${nameOf(scenario)}`)),
    section('This report', originList(result)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** It follows other words, so a sign at its start cannot begin a list. */
function reason(words: string): string {
  return text(words, MAX_FACT).replace(/^\\(?=[-+])/, '');
}

function originList(result: RunResult): string {
  const facts = Object.entries(summary.origin(result));
  return list(facts.map(([name, value]) => `${name}: ${text(value, MAX_FACT)}`));
}

function verdict(judgement: summary.Judged): string {
  return `${MARKS[summary.statusOf(judgement)] ?? '⚠️'} ${summary.verdictInWords(judgement)}`;
}

function criteriaTable({ criteria }: RunResult): string {
  const cell = (one?: CriterionResult): string =>
    one
      ? `${shortCode(one.code)} ${verdict(one)}${one.findings.length > 0 ? `, because of ${findingsNumbered(one.findings)}` : ''}`
      : '';
  return table(
    ['Future', 'Spot', 'Criterion', 'Requirements'],
    sideBySide(criteria).map(({ future, spot }) => [
      cell(future),
      cell(spot),
      `[${future.summary}](${linkTo(future.code)})`,
      future.requirements.join(', '),
    ]),
  );
}

function requirementsTable(result: RunResult): string {
  return table(
    ['Requirement', 'Verdict', 'Tests by scenarios', 'By generated flows', 'Rule'],
    summary
      .requirementsShown(result)
      .map((requirement) => [
        `[${requirement.name}](${specLink(requirement.section)})`,
        verdict(requirement),
        String(requirement.tested.byScenarios),
        String(requirement.tested.byReferee),
        requirement.wording,
      ]),
  );
}

function protectionsTable({ protections }: RunResult): string {
  return table(
    ['Protection', 'Verdict', 'Rule'],
    protections.map((protection) => [protection.name, verdict(protection), protection.summary]),
  );
}

function nameOf(scenario: ScenarioResult): string {
  return `${text(titleOf(scenario))} (${text(placeOf(scenario))})`;
}

function failure(scenario: ScenarioResult): string {
  const kind = scenario.isMistaken ? 'A mistake in the scenario' : 'Driver fault';
  return `**${kind}:** ${nameOf(scenario)}\n\n${fenced(explanation(scenario))}`;
}

function finding({ number, finding: found, example, reach, command }: Told): string {
  const facts = [
    groundsOf(found),
    found.requirement && `Breaks: [${found.breaks.join(', ')}](${linkOf(found)})`,
    expectedBy(found) && `Expected: ${expectedBy(found)}`,
    `Fails: ${text(reach, MAX_FACT)}`,
    `Case: ${text(example.place)}`,
  ];
  return [
    `### Finding ${number}: ${text(found.summary, MAX_FACT)}`,
    list(facts.filter((fact) => typeof fact === 'string')),
    fenced(example.steps.join('\n')),
    `Seen:\n\n${fenced(example.seen)}`,
    ...(command ? [`To repeat it:\n\n${fenced(command)}`] : []),
  ].join('\n\n');
}

function ownMarket(market: MarketTrial): string {
  const rows = market.triggers.map((each) => triggerCells(each).map((cell) => text(cell)));
  return `### ${text(market.name)}\n\nAround ${market.price}: ${text(outcomeOf(market))}\n\n${table(TRIGGER_HEADINGS, rows)}`;
}
