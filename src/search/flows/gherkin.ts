// Acts as the lines of a scenario.
import { drawTable } from '../../../support/table.js';
import { printable } from '../../text/printable.js';
import type { Act, Row, Step } from './step.js';

export interface Line extends Step {
  readonly keyword: 'Given' | 'When' | 'Then';
  /** A column that only these rows fill must be there too, to say that it is empty. */
  readonly otherRows?: readonly Row[];
}

export class Script {
  readonly lines: Line[] = [];
  /** The one that steps call "the market". */
  private market: string | undefined;

  act({ steps, commands: [command] }: Act): void {
    const keyword = this.market === undefined ? 'Given' : 'When';
    if (command?.op === 'createMarket') this.market = command.market;
    else if (command && 'market' in command) this.turnTo(command.market);
    this.lines.push(...steps.map((step): Line => ({ ...step, keyword })));
  }

  turnTo(market: string | undefined): void {
    if (market === undefined || market === this.market) return;
    this.lines.push({ keyword: 'When', text: `we turn to the market "${market}"` });
    this.market = market;
  }

  /** The comment may hold a driver's text, which must not become a step. */
  feature(
    tags: readonly string[],
    title: string,
    scenario: string,
    comment: readonly string[],
  ): string {
    const steps = this.lines.flatMap((line, index, lines) =>
      draw(line, lines[index - 1]?.keyword === line.keyword ? 'And' : line.keyword),
    );
    const remarks = comment.flatMap((line) => printable(line).split('\n'));
    return [
      tags.join(' '),
      `Feature: ${title}`,
      '',
      `  Scenario: ${scenario}`,
      ...[...steps, ...remarks.map((line) => `# ${line}`)].map((line) => `    ${line}`),
      '',
    ].join('\n');
  }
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
