// What a recording may hold, so that none fills the heap or takes for ever.
import { BadLine } from './lines.js';
import { figure } from '../text/wording.js';
import { excessIn } from '../text/json-size.js';

export const MOST_MARKETS = 10_000;
/** Twice what the spec allows of one kind. Following an auction takes their square. */
export const MOST_TRIGGERS = 200;
const MOST_TRIGGERS_IN_ALL = 200_000;
const MOST_VALUES = 200_000;
const MOST_DEPTH = 64;

/** The triggers of all the markets that are being followed. */
export class TriggerCount {
  private count = 0;

  add(more: number): void {
    this.count += more;
    if (this.count <= MOST_TRIGGERS_IN_ALL) return;
    throw new BadLine(
      `the markets of a recording may have ${figure(MOST_TRIGGERS_IN_ALL)} triggers in all: split it by market`,
    );
  }
}

/** Call it before parsing, since JSON takes many times its length in memory. */
export function requireModestJson(text: string): void {
  // So short a line is harmless however it is nested.
  if (text.length < 1000) return;
  const excess = excessIn(text, { depth: MOST_DEPTH, values: MOST_VALUES });
  if (excess === 'depth') throw new BadLine(`the JSON is nested over ${MOST_DEPTH} deep`);
  if (excess) throw new BadLine(`the line has over ${figure(MOST_VALUES)} values`);
}
