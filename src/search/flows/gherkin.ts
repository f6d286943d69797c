// A flow as a feature file.
import { drawTable } from '../../../support/table.js';
import { printable } from '../../text/printable.js';
import type { Instruction, Row, Step } from './step.js';

export interface Line extends Step {
  readonly keyword: 'Given' | 'When' | 'Then';
  /** The one that the step calls "the market". */
  readonly market?: string;
  /** A column that only these rows fill must be there too, to say that it is empty. */
  readonly otherRows?: readonly Row[];
}

export interface FeatureParts {
  readonly tags: readonly string[];
  readonly title: string;
  readonly scenario: string;
  readonly script: readonly (Instruction | Line)[];
  /** It may hold a driver's text, which must not become a step. */
  readonly comment?: readonly string[];
}

export const BROKEN_DRIVER = 'The driver breaks at the last of these requests';

export function featureText({ tags, title, scenario, script, comment = [] }: FeatureParts): string {
  const remarks = comment.flatMap((line) => printable(line).split('\n'));
  const body = [...drawScript(script), ...remarks.map((line) => `# ${line}`)].map(
    (line) => `    ${line}\n`,
  );
  return `${tags.join(' ')}\nFeature: ${title}\n\n  Scenario: ${scenario}\n${body.join('')}`;
}

export function drawScript(script: FeatureParts['script']): string[] {
  return linesOf(script).flatMap((line, index, lines) =>
    draw(line, lines[index - 1]?.keyword === line.keyword ? 'And' : line.keyword),
  );
}

/** It turns to each market that a step is about. */
export function linesOf(script: FeatureParts['script']): Line[] {
  let current: string | undefined;
  return script.flatMap((part): Line[] => {
    const about = 'commands' in part ? part.commands[0]! : part;
    const market = 'market' in about ? about.market : undefined;
    const isNew = 'op' in about && about.op === 'createMarket';
    const keyword = current === undefined ? 'Given' : 'When';
    const lines: Line[] =
      'steps' in part ? part.steps.map((step) => ({ ...step, keyword })) : [part];
    if (market !== undefined && market !== current && !isNew) {
      lines.unshift({ keyword: 'When', text: `we turn to the market "${market}"` });
    }
    current = market ?? current;
    return lines;
  });
}

export function draw(
  { text, rows, otherRows = [] }: Omit<Line, 'keyword'>,
  keyword: string,
): string[] {
  if (!rows) return [`${keyword} ${text}`];
  const all = [...rows, ...otherRows];
  const names = new Set(all.flatMap((row) => Object.keys(row)));
  const header = [...names].filter((name) => all.some((row) => row[name] !== undefined));
  const table = drawTable([header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]);
  return [`${keyword} ${text}`, ...table.split('\n').map((line) => `  ${line}`)];
}
