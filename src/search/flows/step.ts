import type { TextColumns } from '../../../support/expect.js';
import { isNumber, seconds } from '../../../support/values.js';
import { plain, secondsOf } from '../../text/numbers.js';
import type { Command } from '../../protocol/messages.js';

export type Row = Readonly<Record<string, string | undefined>>;

/** A step of our vocabulary, without its keyword. */
export interface Step {
  readonly text: string;
  readonly rows?: readonly Row[];
  /** The order of the rows does not count when two sides are compared. */
  readonly isUnordered?: boolean;
}

/** Something done to a venue: the commands, and the steps that would send exactly those. */
export interface Instruction {
  readonly steps: readonly Step[];
  /** The reference can refuse only the last. */
  readonly commands: readonly Command[];
  /** A view after each command would take time in the square of their number. */
  readonly isBulk?: boolean;
}

/** As a step would have them: each value in one spelling, and durations with their unit. */
export function written(columns: TextColumns, rows: readonly Row[]): Row[] {
  return rows.map((row) => {
    const cells = Object.entries(columns).map(([name, reader]) => {
      const value = isNumber(reader) ? plain(row[name]) : row[name];
      return [name, value && reader === seconds ? `${value}s` : value] as const;
    });
    return Object.fromEntries(cells);
  });
}

export function instruction(text: string, command: Command, rows?: readonly Row[]): Instruction {
  return { steps: [{ text, rows }], commands: [command] };
}

export function pass(ms: number, nowMs: number, restarts = false): Instruction {
  const passing = ms > 0 && `${secondsOf(ms)}s ${ms === 1000 ? 'passes' : 'pass'}`;
  const parts = [restarts && 'the venue restarts', passing].filter(Boolean);
  return {
    steps: [{ text: parts.join(' and ') || 'the block ends' }],
    commands: [
      { op: 'endBlock' },
      ...(restarts ? [{ op: 'restart' } as const] : []),
      { op: 'beginBlock', time: secondsOf(nowMs + ms) },
    ],
  };
}
