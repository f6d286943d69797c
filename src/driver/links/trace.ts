import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../usage-error.js';
import { messageOf } from '../../printable.js';

/** Records a line sent (`>`), a line received (`<`) or a fault (`!`). */
export type Trace = (mark: '>' | '<' | '!', text: string) => void;

/** Empties the file. A command calls it once, before any session appends to it. */
export function startTrace(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  } catch (error) {
    throw new UsageError(`cannot write the trace to ${file}: ${messageOf(error)}`);
  }
}

/** Each line is written at once, so that the trace of a run that was killed is whole. */
export function traceTo(file: string): Trace {
  const worker = process.env.CUCUMBER_WORKER_ID;
  const prefix = worker === undefined ? '' : `[${worker}] `;
  return (mark, text) => {
    const lines = text.split('\n').map((line) => `${prefix}${mark} ${line}\n`);
    appendFileSync(file, lines.join(''));
  };
}
