// Price auctions that outlast their end. One ends with the venue's next block, however late that is,
// so only a line from in between shows that it was kept waiting.
import { lengthOf } from '../../text/durations.js';
import type { LoggedMarket } from './logged-market.js';
import { NEAR_MS, PLAIN_MS, type Sign, type Timeline, type Wait } from './timeline.js';
import type { LogEvent } from './reader.js';

/** A venue that ends an auction within this of its time has plainly not kept it waiting. */
const PROMPT_MS = 1000;
/** Longer than a wait for a block, and than the exports of one venue's markets lie apart. */
const LONG_MS = 3_600_000;

export class Overruns {
  /** Why the log cannot tell whether one was kept waiting, with the cure. */
  doubt: string | undefined;
  /** How many ended late or not at all, with nothing to say that the venue ran meanwhile. */
  unexplained = 0;
  private wait: Wait | undefined;
  private ownSign: Sign | undefined;
  private readonly silent: { readonly wait: Wait; readonly end: Sign }[] = [];

  constructor(
    private readonly market: LoggedMarket,
    private readonly timeline: Timeline,
  ) {}

  /** With no time, nothing is due. */
  expect(dueMs: number | undefined, line: number): void {
    if (dueMs === this.wait?.dueMs) return;
    if (this.wait) this.timeline.forget(this.wait);
    this.wait = dueMs === undefined ? dueMs : this.timeline.watch(dueMs, line);
    this.ownSign = undefined;
  }

  /** Give it each of the market's own lines, before the line has its effect. */
  hear(event: LogEvent): void {
    const { wait } = this;
    if (!wait) return;
    const { kind, timeMs, line } = event;
    if (kind === 'gap') {
      // The end may be in the gap, and so before any line of another market.
      if (this.ownSign) this.tell(wait, this.ownSign, 'had not ended by the next gap', wait.line);
    } else if (kind.startsWith('auction') || kind === 'settlement') this.judgeEnd(wait, event);
    else {
      if (timeMs > wait.dueMs + PLAIN_MS) this.ownSign ??= { timeMs, line };
      return;
    }
    this.expect(undefined, line);
  }

  finish(): void {
    const { wait, timeline } = this;
    for (const { wait, end } of this.silent) {
      if (this.doubt) break;
      if (timeline.stoodStill(this.market.terms.market, wait, end)) this.unexplained++;
      else this.doubt = late(wait, end, UNTOLD);
    }
    if (!wait) return;
    const { dueMs, line, plain } = wait;
    const { latestMs } = timeline;
    const wentOn =
      plain && wait.isInOrder && latestMs > Math.max(dueMs + LONG_MS, plain.timeMs + PLAIN_MS);
    const sign = this.ownSign ?? (wentOn && !timeline.isByMarket ? plain : undefined);
    if (sign) return this.tell(wait, sign, 'never ended', line);
    if (latestMs <= dueMs + PLAIN_MS) return;
    if (timeline.hasSeparateRuns) this.unexplained++;
    else {
      this.doubt ??= `The price auction of line ${line} has no end, though other markets go on for ${lengthOf(latestMs - dueMs)} after it was due. Export every market up to the same moment, in the order of time.`;
    }
  }

  private judgeEnd(wait: Wait, end: LogEvent): void {
    const lateMs = end.timeMs - wait.dueMs;
    if (lateMs <= PROMPT_MS) return;
    const isBefore = (sign: Sign | undefined, marginMs: number): sign is Sign =>
      sign !== undefined && sign.timeMs < end.timeMs - marginMs;
    const sign = [wait.plain, this.ownSign].find((each) => isBefore(each, PLAIN_MS));
    if (sign) {
      const outcome = end.kind === 'auction-extended' ? 'was extended' : 'ended';
      return this.tell(wait, sign, `${outcome} ${lengthOf(lateMs)} later`, end.line, end.timeMs);
    }
    this.market.cannotTell('why price auctions ended some time after their planned end', end.line);
    if (isBefore(wait.near, NEAR_MS)) {
      const why = `, and line ${wait.near.line} shows the venue running just before. Take all times from the clock by which the venue decided.`;
      this.doubt ??= late(wait, end, why);
    } else if (lateMs > LONG_MS) this.silent.push({ wait, end });
    else if (lateMs > PLAIN_MS) this.unexplained++;
  }

  private tell(
    { dueMs }: Wait,
    sign: Sign,
    outcome: string,
    line: number,
    timeMs = sign.timeMs,
  ): void {
    const signs = { signMs: sign.timeMs, signLine: sign.line };
    this.market.tellAt(line, { kind: 'auction-overran', dueMs, outcome, timeMs, ...signs });
  }
}

const UNTOLD =
  ', and the log does not show whether the venue ran meanwhile. Give its other markets too, in the order of time, or put a "gap" line where it was down.';

function late({ line, dueMs }: Wait, end: Sign, why: string): string {
  return `The price auction of line ${line} ran ${lengthOf(end.timeMs - dueMs)} past its end${why}`;
}
