// A recording does not show where rows are missing, but a long wait for a mark price is a sign of it.
import { duration } from '../../text/durations.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { Market } from '../market.js';
import { isSame, type Price } from '../prices.js';

const ENOUGH_FOR_A_PACE = 10;
const TIMES_THE_USUAL_WAIT = 10;
const TIMES_THE_LONGEST_WAIT = 2;
/** One silence raises what is usual by no more than this, so that a second like it still stands out. */
const MOST_GROWTH = 4;
const LEAST_WAIT_MS = 1000;

export interface Silence {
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
  /** Those that stand out so far that no finding may rest on them. */
  private suspects: Silence[] = [];
  private longestWaitMs = 0;
  /** From a trade at a new price to the next mark price. */
  private longestLagMs: number | undefined;
  private unmarkedSinceMs: number | undefined;

  /** A log's missing lines may be those of an auction, where tables have a list of their own. */
  constructor(
    private readonly market: Market,
    private readonly source = { mayHideAuctions: true },
  ) {}

  hearTrade(price: Price): void {
    if (isSame(price, this.market.markPrice)) this.unmarkedSinceMs = undefined;
    else this.unmarkedSinceMs ??= this.market.nowMs;
  }

  hearMark(timeMs: number, line: number): void {
    this.endWait(timeMs);
    if (this.marks > 0)
      this.longestWaitMs = grown(this.longestWaitMs, timeMs - this.lastMs, this.marks);
    if (this.unmarkedSinceMs !== undefined)
      this.longestLagMs = grown(this.longestLagMs ?? 0, timeMs - this.unmarkedSinceMs, this.marks);
    if (this.marks++ === 0) this.firstMs = timeMs;
    this.beginWait(timeMs, line);
  }

  /** An auction explains a wait. */
  hearAuctionEnd(startMs: number, line: number): void {
    this.endWait(startMs);
    this.firstMs += this.market.nowMs - this.lastMs;
    this.beginWait(this.market.nowMs, line);
  }

  /** The one in which the true reference for this horizon may lie, if rows are missing there. */
  hiding(horizonMs: number): Silence | undefined {
    const { nowMs, auction, doubt } = this.market;
    const untilMs = auction?.startMs ?? nowMs;
    const running = this.isSuspect(untilMs) && this.until(untilMs);
    if (!running && this.suspects.length === 0) return undefined;
    const [earliestMs, latestMs] = [
      untilMs - horizonMs - doubt.ageMs,
      nowMs - horizonMs + doubt.ageMs,
    ];
    return [...this.suspects, ...(running ? [running] : [])].find(
      (each) =>
        earliestMs < each.untilMs &&
        (latestMs > each.untilMs - each.lengthMs || this.mayHideAuction(each)),
    );
  }

  /** Says so, if the reference for this horizon may date from a wait that is at all unusual. */
  doubt(horizonMs: number): string | undefined {
    const { nowMs, auction } = this.market;
    const untilMs = auction?.startMs ?? nowMs;
    const silence = this.isLong(untilMs) ? this.until(untilMs) : this.latest;
    if (!silence || nowMs - silence.untilMs > horizonMs) return undefined;
    const length = duration(silence.lengthMs / 1000);
    return `The log has no mark price for ${length} after line ${silence.afterLine}. If lines are missing there, put a "gap" line in their place.`;
  }

  private beginWait(timeMs: number, line: number): void {
    this.lastMs = timeMs;
    this.lastLine = line;
    this.unmarkedSinceMs = undefined;
  }

  private endWait(untilMs: number): void {
    if (this.isLong(untilMs)) this.latest = this.until(untilMs);
    if (!this.isSuspect(untilMs)) return;
    const horizonsMs = this.market.terms.triggers.map(({ horizon }) => millisecondsOf(horizon));
    const sinceMs = untilMs - Math.max(...horizonsMs) - this.market.doubt.ageMs;
    this.suspects = [
      ...this.suspects.filter((each) => each.untilMs >= sinceMs),
      this.until(untilMs),
    ];
  }

  private until(untilMs: number): Silence {
    return { afterLine: this.lastLine, lengthMs: untilMs - this.lastMs, untilMs };
  }

  private isLong(untilMs: number): boolean {
    const { marks, firstMs, lastMs, market } = this;
    const lengthMs = untilMs - lastMs;
    return marks >= ENOUGH_FOR_A_PACE
      ? lengthMs > (TIMES_THE_USUAL_WAIT * (lastMs - firstMs)) / marks
      : marks > 0 &&
          market.terms.triggers.some(({ horizon }) => lengthMs > millisecondsOf(horizon));
  }

  /** It is far longer than any before it, or trades went on and were left unmarked as never before. */
  private isSuspect(untilMs: number): boolean {
    const { marks, lastMs, longestWaitMs, longestLagMs, unmarkedSinceMs = untilMs } = this;
    const lagMs = Math.max(longestLagMs ?? Infinity, LEAST_WAIT_MS);
    if (untilMs - unmarkedSinceMs > TIMES_THE_USUAL_WAIT * lagMs) return true;
    const waitMs = Math.max(longestWaitMs, LEAST_WAIT_MS);
    const isLongest = untilMs - lastMs > TIMES_THE_LONGEST_WAIT * waitMs;
    return isLongest && marks >= ENOUGH_FOR_A_PACE && this.isLong(untilMs);
  }

  private mayHideAuction({ lengthMs }: Silence): boolean {
    const { triggers } = this.market.terms;
    return (
      this.source.mayHideAuctions &&
      triggers.some(({ extension }) => lengthMs > millisecondsOf(extension))
    );
  }
}

function grown(longestMs: number, ms: number, marks: number): number {
  const mostMs = marks < ENOUGH_FOR_A_PACE ? ms : MOST_GROWTH * Math.max(longestMs, LEAST_WAIT_MS);
  return Math.max(longestMs, Math.min(ms, mostMs));
}
