// Reads a recording in one file, of either kind, and has the referee judge it.
import { UsageError } from '../text/usage-error.js';
import type { Rulings, Judge, Judging, Recording } from './rulings.js';
import { nameOf, readLines } from '../observe/lines.js';
import { LogJudge } from './log.js';
import { TRACE_LINE, TraceJudge } from './trace.js';

export interface Judged extends Recording {
  readonly file: string;
  readonly rulings: Rulings;
}

export async function judgeRecording(path: string, judging: Judging = {}): Promise<Judged> {
  const { accepted, progress } = judging;
  let judge: Judge | undefined;
  await readLines(path, {
    line(text, number, unfinished) {
      if (!judge) {
        judge = TRACE_LINE.test(text) ? new TraceJudge() : new LogJudge(judging);
        if (accepted) judge.rulings.isAccepted = (name) => accepted.has(name);
      }
      judge.line(text, number, unfinished);
    },
    progress,
  });
  if (!judge) throw new UsageError(`${nameOf(path)}: the file is empty`);
  return { ...judge.finish(), file: nameOf(path), rulings: judge.rulings };
}
