// A play as a feature file, which passes on the reference.
import { drawTable } from '../../../support/table.js';
import { printable } from '../../driver/errors.js';
import type { RuleSet } from '../../driver/terms.js';
import type { Play, Turn } from './play.js';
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
    ? `The reference and the driver differ on ${difference.topic}`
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

function linesOf({ turns, difference }: Play): Line[] {
  const creation = turns.findIndex(({ act }) => act.commands[0]?.op === 'createMarket');
  const lines = turns.flatMap((turn, index): Line[] => {
    const keyword = index <= creation || creation < 0 ? 'Given' : 'When';
    const acting = turn.act.steps.map((step) => ({ ...step, keyword }) as const);
    return turn.isRefused ? [...acting, check(turn, 'the outcome')] : acting;
  });

  const last = turns.at(-1)!;
  if (difference && difference.topic !== 'the outcome') {
    return [...lines, { ...check(last, difference.topic), otherRows: difference.actual?.rows }];
  }
  if (last.isRefused) return lines;
  // A step that lets time pass fails by itself if it is refused, and leaves no outcome to check.
  const passesTime = last.act.commands[0]?.op === 'endBlock';
  return [...lines, check(last, passesTime ? 'the mode' : 'the outcome')];
}

function check({ checks }: Turn, topic: string): Line {
  return { keyword: 'Then', ...checks.get(topic)! };
}

function draw({ text, rows, otherRows = [] }: Omit<Line, 'keyword'>, keyword: string): string[] {
  if (!rows) return [`${keyword} ${text}`];
  const all = [...rows, ...otherRows];
  const names = new Set(all.flatMap((row) => Object.keys(row)));
  const header = [...names].filter((name) => all.some((row) => row[name] !== undefined));
  const table = drawTable([header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]);
  return [`${keyword} ${text}`, ...table.split('\n').map((line) => `  ${line}`)];
}
