import type { Frame } from '../../../verdict/scenario-record.js';

/**
 * The frames of one market that deserve a column: those in which it changed, the last of each
 * wait, and the failing step's.
 */
export function columnsOf(frames: readonly Frame[], failedStep?: number): Frame[] {
  const columns: Frame[] = [];
  for (const frame of frames) {
    const last = columns.at(-1);
    if (!last || hasChanged(last, frame)) {
      columns.push(frame);
    } else if (frame.step === last.step) {
      columns[columns.length - 1] = { ...last, timeSeconds: frame.timeSeconds };
    } else if (frame.timeSeconds !== last.timeSeconds || frame.step === failedStep) {
      columns.push(frame);
    }
  }
  const last = columns.at(-1);
  if (last && failedStep !== undefined && last.step < failedStep) {
    columns.push({ ...last, step: failedStep, trades: [] });
  }
  return columns;
}

function hasChanged(before: Frame, after: Frame): boolean {
  return (
    after.trades.length > 0 ||
    after.mode !== before.mode ||
    after.markPrice !== before.markPrice ||
    after.auction?.cause !== before.auction?.cause ||
    after.auction?.extendedBy !== before.auction?.extendedBy ||
    after.auction?.end !== before.auction?.end ||
    after.auction?.indicativePrice !== before.auction?.indicativePrice ||
    after.bounds.length !== before.bounds.length ||
    after.bounds.some(
      ({ min, max }, index) =>
        min !== before.bounds[index]?.min || max !== before.bounds[index].max,
    )
  );
}
