// A log does not show where lines are missing, but a long wait for a mark price is a sign of it.
import { duration } from '../../text/durations.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { Market } from '../market.js';

const ENOUGH_FOR_A_PACE = 10;
const TIMES_THE_USUAL_WAIT = 10;

interface Silence {
  readonly afterLine: number;
  readonly lengthMs: number;
  readonly untilMs: number;
}

export class Silences {
  private marks = 0;
  private firstMs = 0;
  private lastMs = 0;
  private lastLine = 0;
  private latest: Silence | undefined;

  constructor(private readonly market: Market) {}

  hearMark(timeMs: number, line: number): void {
    this.latest = this.until(timeMs) ?? this.latest;
    if (this.marks++ === 0) this.firstMs = timeMs;
    this.lastMs = timeMs;
    this.lastLine = line;
  }

  /** An auction explains a wait. */
  hearAuctionEnd(startMs: number, line: number): void {
    this.latest = this.until(startMs) ?? this.latest;
    this.firstMs += this.market.nowMs - this.lastMs;
    this.lastMs = this.market.nowMs;
    this.lastLine = line;
  }

  /** Says so, if the reference for this horizon may date from a silence. */
  doubt(horizonMs: number): string | undefined {
    const { nowMs, auction } = this.market;
    const silence = this.until(auction?.startMs ?? nowMs) ?? this.latest;
    if (!silence || nowMs - silence.untilMs > horizonMs) return undefined;
    const length = duration(silence.lengthMs / 1000);
    return `The log has no mark price for ${length} after line ${silence.afterLine}. If lines are missing there, put a "gap" line in their place.`;
  }

  private until(untilMs: number): Silence | undefined {
    const { marks, firstMs, lastMs, market } = this;
    const lengthMs = untilMs - lastMs;
    const isLong =
      marks >= ENOUGH_FOR_A_PACE
        ? lengthMs > (TIMES_THE_USUAL_WAIT * (lastMs - firstMs)) / marks
        : marks > 0 &&
          market.terms.triggers.some(({ horizon }) => lengthMs > millisecondsOf(horizon));
    return isLong ? { afterLine: this.lastLine, lengthMs, untilMs } : undefined;
  }
}
