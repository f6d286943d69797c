// The lines of a log that start, extend and end one market's auctions.
import { firstCourses, isSurelyFresh } from '../../referee/courses.js';
import type { MarketReferee } from '../../referee/market-referee.js';
import type { Auction, Course } from '../../referee/market.js';
import type { Price } from '../../referee/prices.js';
import type { Rulings } from '../../referee/rulings.js';
import { lengthOf } from '../../referee/wording.js';
import { BadLine } from '../lines.js';
import type { LogEvent } from './reader.js';

export class Auctions {
  /** Whether one may be running that began before the log did, or in a gap. */
  mayBeUnseen = true;
  startLine = 0;
  /** When the running auction's period is over, at the latest. Unknown unless only triggers hold it. */
  private periodEndMs: number | undefined;
  private isBatch = false;
  /** How a price auction may have begun, for when the log does not give all its planned ends. */
  private beginnings: readonly Course[] = [];

  constructor(
    private readonly referee: MarketReferee,
    private readonly rulings: Rulings,
    public minimumMs: number,
  ) {}

  start({ cause, timeMs, endMs, price, line }: LogEvent): void {
    const { referee, minimumMs } = this;
    const { market } = referee;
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
    const prices = [price ?? ('unseen' as const)];
    referee.startAuction({ cause: kindOf(cause), startMs: timeMs, endMs, minimumMs }, { prices });
    this.beginnings = cause === 'price' ? firstCourses(market, market.auction!, prices) : [];
    this.periodEndMs = cause === 'price' ? (endMs ?? this.longestFrom(timeMs)) : undefined;
    this.startLine = line;
    this.mayBeUnseen = false;
  }

  /** When a price auction must end or be extended. */
  get dueMs(): number | undefined {
    const { auction } = this.referee.market;
    if (auction?.cause !== 'price' || this.periodEndMs === undefined) return undefined;
    const { startMs, minimumsMs } = auction;
    return minimumsMs.reduce((dueMs, ms) => Math.max(dueMs, startMs + ms), this.periodEndMs);
  }

  extend(event: LogEvent): void {
    const { cause, timeMs, endMs, price } = event;
    const auction = this.running(event);
    const isTriggers = cause === 'price' && this.periodEndMs !== undefined;
    // A late block may give an end that has passed, and leave it to the next.
    const periodEndMs = Math.max(endMs ?? this.longestFrom(timeMs), timeMs);
    this.periodEndMs = isTriggers ? periodEndMs : undefined;
    if (cause === 'price' && auction.cause !== 'opening') auction.isProtective = true;
    if (auction.cause === 'price' && cause === 'price' && endMs !== undefined) {
      if (!price) this.rulings.cannotJudge('the cause of extensions whose price was not given');
      if (auction.endMs !== undefined) {
        return this.referee.review({ prices: [price ?? 'unseen'], hasEnded: false, endMs });
      }
    }
    auction.courses = undefined;
    auction.endMs = cause === 'price' ? endMs : undefined;
  }

  end(event: LogEvent): Auction {
    const { price: uncrossing } = event;
    const { referee, rulings } = this;
    const { market } = referee;
    const auction = this.running(event);
    if (auction.cause === 'price' && auction.endMs === undefined) {
      rulings.cannotJudge('the exact length of price auctions whose planned end was not given');
      this.judgeLeastLength(auction, uncrossing);
    }
    referee.review(
      { prices: [uncrossing ?? 'none'], hasEnded: true, uncrossing },
      market.markPrice,
    );
    return auction;
  }

  mayEndBy(timeMs: number): boolean {
    const { cause, endMs } = this.referee.market.auction!;
    if (cause !== 'price') return true;
    if (endMs !== undefined) return endMs <= timeMs;
    return this.beginnings.length === 0 || this.beginnings.some(({ dueMs }) => dueMs <= timeMs);
  }

  /** With no planned end, every trigger may yet add its extension, on top of the minimum. */
  private longestFrom(timeMs: number): number {
    const { triggers } = this.referee.market;
    return triggers.reduce((ms, each) => ms + each.extensionMs, timeMs + this.minimumMs);
  }

  /** It lasts the extension that began it, and that of each trigger that its last price breaches. */
  private judgeLeastLength(auction: Auction, uncrossing: Price | undefined): void {
    const { market } = this.referee;
    if (this.beginnings.length === 0) return;
    const breached = market.triggers.filter(
      (trigger) =>
        uncrossing &&
        !auction.update &&
        isSurelyFresh(market, auction, trigger) &&
        market.standing(uncrossing, trigger, auction.startMs) === 'outside',
    );
    const lengthsMs = this.beginnings.map(({ fired, periodsMs }) =>
      breached.reduce(
        (sum, each) => sum + (fired.includes(each) ? 0 : each.extensionMs),
        periodsMs,
      ),
    );
    const [lengthMs, leastMs] = [market.nowMs - auction.startMs, Math.min(...lengthsMs)];
    if (lengthMs >= leastMs) return;
    const wasCut = this.beginnings.every(({ periodsMs }) => lengthMs < periodsMs);
    this.referee.rule(wasCut ? 'auction-length' : 'auction-extension', {
      message: `A price auction ended after ${lengthOf(lengthMs)}, and the triggers that were breached give it at least ${lengthOf(leastMs)}.`,
      price: uncrossing?.text,
    });
  }

  private running({ kind, cause, timeMs, line }: LogEvent): Auction {
    const { market } = this.referee;
    if (market.auction) return market.auction;
    if (!this.mayBeUnseen) {
      throw new BadLine(
        'no auction is running: give its start, or put a "gap" line where lines are missing',
      );
    }
    this.rulings.cannotJudge('auctions whose start is not in the log');
    // The cause of an extension need not be that of the auction.
    const ended = kind === 'auction-ended' ? cause : undefined;
    this.referee.loseTrack();
    this.referee.startAuction({
      ...{ cause: ended === 'opening' ? ended : 'other', startMs: timeMs },
      ...{ endMs: undefined, minimumMs: 0 },
    });
    this.startLine = line;
    this.mayBeUnseen = false;
    return Object.assign(market.auction!, { update: 'unsure', isProtective: ended === 'price' });
  }
}

function kindOf(cause: LogEvent['cause']): Auction['cause'] {
  return cause === 'opening' || cause === 'price' ? cause : 'other';
}
