// What the lines of all markets together show of when the venue was running.
import type { LogEvent } from './reader.js';

/** A line this far from both ends of a wait may be from another block. */
export const NEAR_MS = 5000;
/** One this far surely is, though markets be served in turn or stamped by different clocks. */
export const PLAIN_MS = 30_000;

/** A line that shows the venue running. */
export interface Sign {
  readonly timeMs: number;
  readonly line: number;
}

/** The wait for a price auction's end, with the first signs from after it was due. */
export interface Wait {
  readonly dueMs: number;
  readonly line: number;
  near?: Sign;
  plain?: Sign;
  /** From its line to the plain sign, the log kept to the order of time. */
  isInOrder?: boolean;
}

/** Where a market's events begin and end. */
export interface Extent {
  readonly firstLine: number;
  lastLine: number;
  lastMs: number;
}

const nextMs = ({ dueMs, near }: Wait): number => dueMs + (near ? PLAIN_MS : NEAR_MS);

export class Timeline {
  latestMs = -Infinity;
  /** Each market's events stand together, right below its definition. */
  isByMarket = true;
  /** The one that is due soonest comes last. */
  private readonly waits: Wait[] = [];
  private readonly extents = new Map<string, Extent>();
  private extent: Extent | undefined;
  private market: string | undefined;
  private defined: string | undefined;
  private lastMs = -Infinity;
  private hasGoneBack = false;
  private isJoined = false;
  /** The last at which the log left the order of time. */
  private disorderLine = 0;

  /** As a simulator writes them, one after another, each on a clock of its own. */
  get hasSeparateRuns(): boolean {
    return this.isByMarket && this.hasGoneBack && !this.isJoined;
  }

  hearHeader(): void {
    this.isJoined = this.defined !== undefined;
  }

  hearDefinition(market: string): void {
    this.defined = market;
    if (market !== this.market) this.market = undefined;
  }

  hear({ kind, market, timeMs, line }: LogEvent): void {
    if (kind === 'gap') return;
    if (market !== this.market) this.turnTo(market, line);
    this.extent!.lastLine = line;
    this.extent!.lastMs = timeMs;
    if (timeMs < this.lastMs) {
      this.hasGoneBack = true;
      if (timeMs < this.lastMs - PLAIN_MS) this.disorderLine = line;
    } else if (timeMs > this.latestMs) this.latestMs = timeMs;
    this.lastMs = timeMs;

    const { waits } = this;
    while (waits.length > 0 && timeMs > nextMs(waits[waits.length - 1]!)) {
      const wait = waits.pop()!;
      if (wait.near) {
        wait.plain = { timeMs, line };
        wait.isInOrder = this.disorderLine <= wait.line;
      } else {
        wait.near = { timeMs, line };
        this.queue(wait);
      }
    }
  }

  watch(dueMs: number, line: number): Wait {
    const wait = { dueMs, line };
    this.queue(wait);
    return wait;
  }

  forget(wait: Wait): void {
    if (!wait.plain) this.waits.splice(this.waits.lastIndexOf(wait), 1);
  }

  /** For a wait with no sign in it: whether another market fell silent too, and came back. */
  stoodStill(market: string, { line }: Wait, end: Sign): boolean {
    if (this.disorderLine > line) return false;
    for (const [name, { firstLine, lastLine, lastMs }] of this.extents) {
      const spansIt = firstLine < line && lastLine > line && lastMs >= end.timeMs - PLAIN_MS;
      if (spansIt && name !== market) return true;
    }
    return false;
  }

  private turnTo(market: string, line: number): void {
    this.isByMarket &&= market === this.defined;
    this.market = market;
    this.extent = this.extents.get(market);
    if (this.extent) return;
    this.extent = { firstLine: line, lastLine: line, lastMs: 0 };
    this.extents.set(market, this.extent);
  }

  private queue(wait: Wait): void {
    const after = this.waits.findLastIndex((each) => nextMs(each) >= nextMs(wait));
    this.waits.splice(after + 1, 0, wait);
  }
}
