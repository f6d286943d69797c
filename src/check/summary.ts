// The result for a terminal, and as JSON.
import { oneLine, printable } from '../printable.js';
import { requirements } from '../requirements/requirements.js';
import type { CheckResult, RequirementResult } from './result.js';
import { asidesOf, figure, HEADLINES, many, placeOf, whatWasRead } from './wording.js';

export const RESULT_VERSION = 1;
const SHOWN_OBJECTIONS = 3;

export function summary(result: CheckResult): string {
  const { file, conclusion, problems, warnings, unjudged } = result;
  const tested = result.requirements.filter(({ verdict }) => verdict !== 'untested');
  const untested = result.requirements.length - tested.length;
  const sections = [
    [`${oneLine(file, 1000)}: ${whatWasRead(result)}.`],
    ...tested.map(objectionLines),
    listed(
      'Put to the test',
      tested.map(({ tested, name, objectionCount: count }) => [
        tested,
        count > 0 ? `${name} (${many(count, 'objection')})` : name,
      ]),
    ),
    listed(
      'Could not be judged',
      unjudged.map(({ count, what, firstLine }) => [count, `${what} (first on line ${firstLine})`]),
    ),
    [
      `${tested.length} of ${result.requirements.length} requirements were put to the test${untested > 0 ? '. The rest are not shown to hold' : ''}.`,
      ...warnings.map((warning) => `Warning: ${warning}`),
      ...problems,
      `${HEADLINES[conclusion]}.`,
    ],
  ];
  return printable(
    sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n'),
  );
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
  const width = Math.max(...rows.map(([count]) => figure(count).length));
  const lines = rows.map(([count, what]) => `  ${figure(count).padStart(width)}  ${what}`);
  return lines.length > 0 ? [`${title}:`, ...lines] : [];
}

export function resultJson(result: CheckResult): string {
  const { provenance, file, conclusion, problems, warnings, unjudged } = result;
  const { kind, events, markets, implementation, driverFaults } = result.recording;
  const document = {
    version: RESULT_VERSION,
    provenance,
    recording: { file, kind, events, markets, implementation, driverFaults: driverFaults?.count },
    ...{ conclusion, problems, warnings },
    requirements: result.requirements.map((each) => ({
      ...each,
      objections: each.objections.map(({ requirement, product, closeUp, ...rest }) => rest),
    })),
    unjudged,
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
