// A flow with restarts between its blocks, and without.
import type { Flow } from './flow.js';

/** Two waits in three have one, so that some restarts follow each other and some follow a long stretch. */
export function withRestarts(flow: Flow, turn: number): Flow {
  let waits = turn;
  const moves = flow.moves.map((move) =>
    move.kind === 'wait' ? { ...move, restarts: waits++ % 3 > 0 } : move,
  );
  return { ...flow, moves };
}

/** Undefined if it has none. */
export function withoutRestarts(flow: Flow): Flow | undefined {
  if (!flow.moves.some((move) => move.kind === 'wait' && move.restarts)) return undefined;
  const moves = flow.moves.map((move) =>
    move.kind === 'wait' ? { ...move, restarts: false } : move,
  );
  return { ...flow, moves };
}
