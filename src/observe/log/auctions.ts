// The lines of a log that start, extend and end one market's auctions.
import { BadLine } from '../lines.js';
import { kindOfAuction, type Auction } from '../market.js';
import { millisecondsOf } from '../../text/numbers.js';
import type { LoggedMarket } from './logged-market.js';
import type { LogEvent } from './reader.js';

export class Auctions {
  /** Whether one may be running that began before the log did, or in a gap. */
  mayBeUnseen = true;
  startLine = 0;
  /** When the running auction's period is over, at the latest. Unknown unless only triggers hold it. */
  private periodEndMs: number | undefined;
  /** For one whose planned end is not given, and which any trigger may have started. */
  private earliestEndMs = 0;
  private isBatch = false;

  constructor(
    private readonly market: LoggedMarket,
    public minimumMs: number,
  ) {}

  start({ cause, timeMs, endMs, price, line }: LogEvent): void {
    const { market, minimumMs } = this;
    // Another auction takes the place of a batch, which then has no end.
    const replacesBatch = market.auction !== undefined && this.isBatch && cause !== 'batch';
    this.isBatch = cause === 'batch';
    if (market.auction && !replacesBatch) {
      throw new BadLine(
        `the auction of line ${this.startLine} has not ended: give its end, write "auction-extended" here, or put a "gap" line where lines are missing`,
      );
    }
    if (endMs !== undefined && endMs < timeMs) {
      throw new BadLine('the auction\'s "end" is before its "time": give a time, not a length');
    }
    const start = { cause: kindOfAuction(cause), startMs: timeMs, endMs, minimumMs };
    market.tell({ kind: 'auction-started', ...start, prelude: { prices: [price ?? 'unseen'] } });
    this.periodEndMs = cause === 'price' ? (endMs ?? this.longestFrom(timeMs)) : undefined;
    const [shortestMs = 0] = this.extensionsMs().sort((a, b) => a - b);
    this.earliestEndMs = timeMs + shortestMs;
    this.startLine = line;
    this.mayBeUnseen = false;
  }

  /** When a price auction must end or be extended. */
  get dueMs(): number | undefined {
    const { auction } = this.market;
    if (auction?.cause !== 'price' || this.periodEndMs === undefined) return undefined;
    const { startMs, minimumsMs } = auction;
    return minimumsMs.reduce((dueMs, ms) => Math.max(dueMs, startMs + ms), this.periodEndMs);
  }

  extend(event: LogEvent): void {
    const { market } = this;
    const { cause, timeMs, price } = event;
    const auction = this.running(event);
    const endMs = cause === 'price' ? event.endMs : undefined;
    const isTriggers = cause === 'price' && this.periodEndMs !== undefined;
    // A late block may give an end that has passed, and leave it to the next.
    this.periodEndMs = isTriggers ? Math.max(endMs ?? this.longestFrom(timeMs), timeMs) : undefined;
    if (cause === 'price' && auction.cause !== 'opening') auction.isProtective = true;
    const hasNewEnd = auction.cause === 'price' && endMs !== undefined;
    if (hasNewEnd && !price) market.cannotTell('the cause of extensions whose price was not given');
    market.tell(
      hasNewEnd && auction.endMs !== undefined
        ? { kind: 'auction-reviewed', prices: [price ?? 'unseen'], hasEnded: false, endMs }
        : { kind: 'auction-obscured', endMs },
    );
  }

  end(event: LogEvent): Auction {
    const { market } = this;
    const { price: uncrossing } = event;
    const auction = this.running(event);
    const wasEndUntold = auction.cause === 'price' && auction.endMs === undefined;
    if (wasEndUntold) {
      market.cannotTell('the exact length of price auctions whose planned end was not given');
    }
    const ending = { hasEnded: true, uncrossing, wasEndUntold, openingMark: market.markPrice };
    market.tell({ kind: 'auction-reviewed', prices: [uncrossing ?? 'none'], ...ending });
    return auction;
  }

  mayEndBy(timeMs: number): boolean {
    const { cause, endMs = this.earliestEndMs } = this.market.auction!;
    return cause !== 'price' || endMs <= timeMs;
  }

  /** With no planned end, every trigger may yet add its extension, on top of the minimum. */
  private longestFrom(timeMs: number): number {
    return this.extensionsMs().reduce((sum, ms) => sum + ms, timeMs + this.minimumMs);
  }

  private extensionsMs(): number[] {
    return this.market.terms.triggers.map(({ extension }) => millisecondsOf(extension));
  }

  private running({ kind, cause, timeMs, line }: LogEvent): Auction {
    const { market } = this;
    if (market.auction) return market.auction;
    if (!this.mayBeUnseen) {
      throw new BadLine(
        'no auction is running: give its start, or put a "gap" line where lines are missing',
      );
    }
    market.cannotTell('auctions whose start is not in the log');
    // The cause of an extension need not be that of the auction.
    const ended = kind === 'auction-ended' ? cause : undefined;
    market.tell({ kind: 'gap' });
    const unseen = { startMs: timeMs, endMs: undefined, minimumMs: 0, isUnderWay: true };
    market.tell({
      kind: 'auction-started',
      cause: ended === 'opening' ? ended : 'other',
      ...unseen,
    });
    this.startLine = line;
    this.mayBeUnseen = false;
    return Object.assign(market.auction!, { isProtective: ended === 'price' });
  }
}
