// Prices inside an auction that may be over. If the line that ends it was lost, they are no
// breach, but neither was any of them held to its bounds.
import type { Market } from '../../referee/market.js';
import type { Docket } from '../docket.js';
import { SPREAD_MS } from './holding.js';
import type { LogEvent } from './reader.js';

export class Strays {
  /** Of the running auction, the first of each kind. */
  private pending: LogEvent[] = [];
  private startLine = 0;
  private earlier: string | undefined;

  constructor(
    private readonly market: Market,
    private readonly docket: Docket,
  ) {}

  get arePending(): boolean {
    return this.pending.length > 0;
  }

  /** Why the market can have no verdict, with the cure. */
  get doubt(): string | undefined {
    const [first] = this.pending;
    if (this.earlier || !first) return this.earlier;
    return `From line ${first.line}, it has prices inside the auction of line ${this.startLine}, where none can be judged. Give that auction its "auction-ended" line, or put a "gap" line where lines are missing.`;
  }

  add(event: LogEvent, startLine: number): void {
    this.docket.cannotJudge(
      this.market.auction!.cause === 'price'
        ? 'prices in price auctions that may be over'
        : 'trades in auctions that no trigger started',
    );
    this.startLine = startLine;
    if (!this.pending.some(({ kind }) => kind === event.kind)) this.pending.push(event);
  }

  /** Give it each line that extends or closes an auction, before the line has its effect. */
  hearTurn({ kind, timeMs, line }: LogEvent): void {
    const [first] = this.pending;
    if (!first) return;
    const wasRunning = kind === 'auction-ended' || kind === 'auction-extended';
    if (wasRunning && this.market.auction!.cause === 'price') {
      for (const event of this.pending) this.object(event);
      this.docket.line = line;
    } else if (kind !== 'auction-ended' || timeMs - first.timeMs > SPREAD_MS) {
      // Closer to the end, they were an uncrossing at several prices.
      this.earlier = this.doubt;
    }
    this.pending = [];
  }

  /** For a price in a price auction that was surely running. */
  object({ kind, timeMs, line, price }: LogEvent): void {
    const { text } = price!;
    const [requirement, message] =
      kind === 'trade'
        ? (['auction-length', `A trade was made at ${text} while a price auction ran.`] as const)
        : (['mark-price-in-auction', `The mark price became ${text} in a price auction.`] as const);
    const where = { nowMs: timeMs, terms: this.market.terms };
    this.docket.line = line;
    this.docket.note(requirement, { message, price: text }, where);
  }
}
