// Prices inside an auction that may be over. If the line that ends it was lost, they are no
// breach, but neither was any of them held to its bounds.
import { SPREAD_MS } from './holding.js';
import type { LoggedMarket } from './logged-market.js';
import type { LogEvent } from './reader.js';

export class Strays {
  /** Of the running auction, the first of each kind. */
  private pending: LogEvent[] = [];
  private startLine = 0;
  private earlier: string | undefined;

  constructor(private readonly market: LoggedMarket) {}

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
    const what =
      this.market.auction!.cause === 'price'
        ? 'prices in price auctions that may be over'
        : 'trades in auctions that no trigger started';
    this.market.tell({ kind: 'unclear', what, price: event.price, needs: 'auction' });
    this.startLine = startLine;
    if (!this.pending.some(({ kind }) => kind === event.kind)) this.pending.push(event);
  }

  /** Give it each line that extends or closes an auction, before the line has its effect. */
  hearTurn({ kind, timeMs }: LogEvent): void {
    const [first] = this.pending;
    if (!first) return;
    const wasRunning = kind === 'auction-ended' || kind === 'auction-extended';
    if (wasRunning && this.market.auction!.cause === 'price') {
      for (const event of this.pending) this.tell(event);
    } else {
      this.finish();
      // Closer to the end, they were an uncrossing at several prices.
      if (kind !== 'auction-ended' || timeMs - first.timeMs > SPREAD_MS) this.earlier = this.doubt;
    }
    this.pending = [];
  }

  /** No line will now show whether the auction was running. */
  finish(): void {
    for (const event of this.pending) this.tell(event, event.timeMs);
  }

  tell({ kind, timeMs, line, price }: LogEvent, mayHaveEndedByMs?: number): void {
    if (this.market.auction!.cause !== 'price') return;
    const of = kind === 'trade' ? kind : 'mark-price';
    this.market.tellAt(line, {
      kind: 'price-in-auction',
      of,
      price: price!,
      timeMs,
      mayHaveEndedByMs,
    });
  }
}
