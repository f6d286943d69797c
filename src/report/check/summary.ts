// The result for a terminal, and as JSON.
import { oneLine, printable } from '../../text/printable.js';
import { requirements } from '../../spec/requirements.js';
import type { CheckResult, RequirementResult } from '../../check/result.js';
import { figure, many } from '../../text/wording.js';
import { alignedTable, paragraphs, titled, widest } from '../../text/layout.js';
import { findingJson, findingLines } from '../findings.js';
import { asidesOf, gravestMarkets, placeOf, toldOf, whatWasRead } from './wording.js';

export const RESULT_VERSION = 1;
const SHOWN_OBJECTIONS = 3;
const SHOWN_MARKETS = 10;

export function summary(result: CheckResult, isVerbose = false): string {
  const { file, headline, problems, warnings, unjudged, untested } = result;
  const tested = result.requirements.filter(({ verdict }) => verdict !== 'untested');
  const sections = [
    [`${oneLine(file, 1000)}: ${whatWasRead(result)}.`],
    ...toldOf(result).map((told) => findingLines(told)),
    ...tested
      .filter(({ knownFailure }) => isVerbose || knownFailure !== undefined)
      .map(objectionLines),
    listed(
      'Put to the test',
      (isVerbose ? tested : []).map(({ tested, name, objectionCount: count }) => [
        tested,
        count > 0 ? `${name} (${many(count, 'objection')})` : name,
      ]),
    ),
    listed(
      'Could not be judged',
      unjudged.map(({ count, what, firstLine }) => [count, `${what} (first on line ${firstLine})`]),
    ),
    marketLines(result),
    [
      `${tested.length} of ${result.requirements.length} requirements were put to the test.`,
      ...untested,
    ],
    [...warnings.map((warning) => `Warning: ${warning}`), ...problems, `${headline.join('')}.`],
  ];
  return printable(paragraphs(sections));
}

function marketLines(result: CheckResult): string[] {
  const shown = gravestMarkets(result, SHOWN_MARKETS);
  const lines = alignedTable(
    shown.map(([{ market }, ...words]) => [oneLine(market, 40), ...words]),
  );
  const more = result.markets.length - shown.length;
  if (more > 0) lines.push(`and ${figure(more)} more, in check.json`);
  return titled('Markets:', lines);
}

function objectionLines(result: RequirementResult): string[] {
  const { name, objections, objectionCount, knownFailure } = result;
  if (objectionCount === 0) return [];
  const more = objectionCount - SHOWN_OBJECTIONS;
  return [
    `${name}: ${many(objectionCount, 'objection')}${knownFailure === undefined ? '' : `, a known failure (${knownFailure})`}`,
    `  ${requirements[name].wording}`,
    ...objections
      .slice(0, SHOWN_OBJECTIONS)
      .flatMap((objection) => [
        `  - ${placeOf(objection)}`,
        ...[objection.message, ...asidesOf(objection)].map((text) => `    ${text}`),
      ]),
    ...(more > 0 ? [`  - and ${figure(more)} more`] : []),
  ];
}

function listed(title: string, rows: readonly [count: number, what: string][]): string[] {
  const width = widest(rows.map(([count]) => figure(count)));
  const lines = rows.map(([count, what]) => `${figure(count).padStart(width)}  ${what}`);
  return titled(`${title}:`, lines);
}

export function resultJson(result: CheckResult): string {
  const { provenance, file, conclusion, problems, warnings, unjudged } = result;
  const { kind, events, markets, implementation, driverFaults } = result.recording;
  const document = {
    version: RESULT_VERSION,
    provenance,
    recording: { file, kind, events, markets, implementation, driverFaults: driverFaults?.count },
    ...{ conclusion, headline: result.headline.join(''), problems, warnings },
    findings: toldOf(result).map((told) => ({
      ...findingJson(told),
      line: told.finding.example.line,
      count: told.finding.count,
      markets: told.finding.markets,
    })),
    requirements: result.requirements.map((each) => ({
      ...each,
      objections: each.objections.map(
        ({ requirement, product, closeUp, circumstances, traits, ...rest }) => rest,
      ),
    })),
    unjudged,
    markets: result.markets,
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
