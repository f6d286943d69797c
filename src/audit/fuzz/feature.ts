// A play as a feature file, which passes on the reference.
import { drawTable } from '../../../support/table.js';
import { printable } from '../../printable.js';
import type { RuleSet } from '../../driver/protocol/terms.js';
import type { Check } from './checks.js';
import type { Play } from './play.js';
import type { Row, Step } from './step.js';

export interface Origin {
  readonly rules: RuleSet;
  readonly seed: number;
}

interface Line extends Step {
  readonly keyword: 'Given' | 'When' | 'Then';
  /** A column that only these rows fill must be there too, to say that it is empty. */
  readonly otherRows?: readonly Row[];
}

export function featureOf(play: Play, { rules, seed }: Origin): string {
  const { difference, fault } = play;
  const title = difference
    ? `The reference and the driver differ on ${difference.expected.topic}`
    : fault
      ? 'The driver breaks at the last of these requests'
      : 'A flow on which both sides agree';
  const steps = linesOf(play).flatMap((line, index, lines) =>
    draw(line, lines[index - 1]?.keyword === line.keyword ? 'And' : line.keyword),
  );
  const instead = difference && [
    'The driver shows instead:',
    ...draw(difference.actual ?? { text: 'nothing of the kind' }, ' '),
  ];
  return [
    `@rules:${rules}`,
    `Feature: Found by prim fuzz with the seed ${seed}`,
    '',
    `  Scenario: ${title}`,
    ...steps.map((line) => `    ${line}`),
    ...(instead ? printable(instead.join('\n')).split('\n') : []).map((line) => `    # ${line}`),
    '',
  ].join('\n');
}

export function stepCount(play: Play): number {
  return linesOf(play).length;
}

function linesOf(play: Play): Line[] {
  const lines: Line[] = [];
  let current: string | undefined;
  const turnTo = (market: string | undefined): void => {
    if (market === undefined || market === current) return;
    lines.push({ keyword: 'When', text: `we turn to the market "${market}"` });
    current = market;
  };

  for (const { act, refusal } of play.turns) {
    const keyword = current === undefined ? 'Given' : 'When';
    const command = act.commands[0]!;
    if (command.op === 'createMarket') current = command.market;
    else if ('market' in command) turnTo(command.market);
    lines.push(...act.steps.map((step): Line => ({ ...step, keyword })));
    if (refusal) lines.push({ ...refusal, keyword: 'Then' });
  }

  const last = lastCheck(play);
  turnTo(last?.market);
  const otherRows = play.difference?.actual?.rows;
  return last ? [...lines, { ...last, keyword: 'Then', otherRows }] : lines;
}

/** None is needed if the flow ends in a refusal, which is checked in any case. */
function lastCheck({ turns, difference, checks }: Play): Check | undefined {
  if (difference && difference.expected.topic !== 'the outcome') return difference.expected;
  const { act, refusal } = turns.at(-1)!;
  if (refusal) return undefined;
  // A step that lets time pass fails by itself if it is refused, and leaves no outcome to check.
  const wanted = act.commands[0]?.op === 'endBlock' ? 'the mode' : 'the outcome';
  return checks().find(({ topic }) => topic === wanted);
}

function draw({ text, rows, otherRows = [] }: Omit<Line, 'keyword'>, keyword: string): string[] {
  if (!rows) return [`${keyword} ${text}`];
  const all = [...rows, ...otherRows];
  const names = new Set(all.flatMap((row) => Object.keys(row)));
  const header = [...names].filter((name) => all.some((row) => row[name] !== undefined));
  const table = drawTable([header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]);
  return [`${keyword} ${text}`, ...table.split('\n').map((line) => `  ${line}`)];
}
