import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../text/printable.js';
import { WriteFailure } from './errors.js';

/** Records a line sent (`>`), a line received (`<`) or a fault (`!`). It never throws. */
export type Trace = (mark: '>' | '<' | '!', text: string) => void;

/** Empties the file. A command calls it once, before any session appends to it. */
export function startTrace(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  } catch (error) {
    throw new WriteFailure(whyUnwritten(file, error));
  }
}

/** Each line is written at once, so that the trace of a run that was killed is whole. */
export function traceTo(file: string, onFailure: (message: string) => void): Trace {
  const worker = process.env.CUCUMBER_WORKER_ID;
  const prefix = worker === undefined ? '' : `[${worker}] `;
  return (mark, text) => {
    const lines = text.split('\n').map((line) => `${prefix}${mark} ${line}\n`);
    try {
      appendFileSync(file, lines.join(''));
    } catch (error) {
      onFailure(whyUnwritten(file, error));
    }
  };
}

function whyUnwritten(file: string, error: unknown): string {
  return `cannot write the trace to ${file}: ${messageOf(error)}`;
}
