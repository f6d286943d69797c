// The result for a terminal, and as JSON.
import { oneLine, printable } from '../../text/printable.js';
import { requirements } from '../../spec/requirements.js';
import type { HaltRecord } from '../../check/halts.js';
import type { CheckResult, MarketResult, RequirementResult } from '../../check/result.js';
import { whereIn } from '../../check/rulings.js';
import { moment } from '../../text/durations.js';
import { firstFew } from '../../text/lists.js';
import { triggerLabel } from '../../text/triggers.js';
import { figure, many } from '../../text/wording.js';
import { alignedTable, paragraphs, titled, widest } from '../../text/layout.js';
import { findingJson, findingLines } from '../findings.js';
import { accountOf, asidesOf, gravestMarkets, lengthOfHalt, placeOf } from './wording.js';
import { reachOf, toldOf, whatWasRead } from './wording.js';

export const RESULT_VERSION = 1;
const SHOWN_OBJECTIONS = 3;
const SHOWN_MARKETS = 10;
const SHOWN_DETAILS = 6;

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
      unjudged.map(({ count, what, file, firstLine: line }) => [
        count,
        `${what} (first on ${whereIn({ file, line })})`,
      ]),
    ),
    marketLines(result),
    ...gravestMarkets(result, isVerbose ? Infinity : 1).map(([market]) =>
      detailLines(market, isVerbose),
    ),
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

/** Its triggers, unless all were judged alike, and its halts. */
function detailLines(
  { market, triggers, halts = [], judged }: MarketResult,
  isVerbose: boolean,
): string[] {
  const few = (lines: string[]): readonly string[] =>
    isVerbose ? lines : firstFew(lines, SHOWN_DETAILS);
  const differ = isVerbose || triggers.some((each) => each.judged !== judged);
  const reaches = differ ? triggers.map((each) => [triggerLabel(each.trigger), reachOf(each)]) : [];
  const isOdd = ({ status }: HaltRecord): boolean =>
    status === 'missed' || status === 'unexplained';
  const inOrder =
    halts.length > SHOWN_DETAILS ? halts.toSorted((a, b) => +isOdd(b) - +isOdd(a)) : halts;
  const accounts = inOrder.map((halt) => [
    moment(halt.startMs / 1000),
    lengthOfHalt(halt),
    accountOf(halt),
  ]);
  return [
    ...titled(`Triggers of ${oneLine(market, 40)}:`, few(alignedTable(reaches))),
    ...titled(`Halts of ${oneLine(market, 40)}:`, few(alignedTable(accounts))),
  ];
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
  const { kind, events, markets, implementation, driverFaults, precisionMs } = result.recording;
  const document = {
    version: RESULT_VERSION,
    provenance,
    recording: {
      file,
      kind,
      events,
      markets,
      implementation,
      driverFaults: driverFaults?.count,
      precisionMs,
    },
    ...{ conclusion, headline: result.headline.join(''), problems, warnings },
    findings: toldOf(result).map((told) => ({
      ...findingJson(told),
      file: told.finding.example.file,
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
