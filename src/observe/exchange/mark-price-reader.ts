// Reads mark prices. They are taken on the venue's word, since the spec has no method for them.
import type { MarkPriceMethod } from '../../protocol/messages.js';
import type { CheckedPrice } from '../facts.js';
import type { Market } from '../market.js';
import { isSame, priceOf, type Price } from '../prices.js';
import type { Outcome } from './step.js';

export class MarkPriceReader {
  private method: MarkPriceMethod = { kind: 'last-trade' };
  /** The value of a lone oracle, until the block in which it came is over. */
  private dueCandidate: Price | undefined;

  constructor(private readonly market: Market) {}

  get isComposite(): boolean {
    return this.method.kind !== 'last-trade';
  }

  update(method: MarkPriceMethod = this.method): void {
    this.method = method;
    this.market.markPriceMethod = method.kind;
    this.dueCandidate = undefined;
  }

  /** The candidates that may have been made in this step. */
  candidatesIn({ fills, announced }: Outcome): readonly CheckedPrice[] {
    if (this.isComposite) return announced.length > 0 ? announced : ['unseen'];
    return [fills.at(-1), this.market.lastTrade].filter((each) => each !== undefined);
  }

  /** They are exempt if an auction that no trigger took part in has set them. */
  read(outcome: Outcome, areExempt: boolean): void {
    const { market } = this;
    if (!areExempt && this.mayHideUncrossing(outcome)) market.unmarkedUncrossing = undefined;
    if (!areExempt && this.mayHideRepeat(outcome)) market.tellMarkPrice(market.markPrice!);
    for (const price of outcome.marks) market.tellMarkPrice(price, areExempt);
  }

  /** One candidate needs no method: that of a lone oracle, which is due by the block's end. */
  awaitCandidate({ command, action, refusal, auction, network }: Outcome): void {
    const { market, method, dueCandidate: price } = this;
    // Only a frequency of 0 says when a candidate is due.
    if (auction || network.markPriceFrequencyMs !== 0 || command?.op === 'beginBlock') {
      this.dueCandidate = undefined;
    } else if (action?.kind === 'oracle-price' && !refusal && 'sources' in method) {
      const isLone = method.sources.length === 1 && +method.sources[0]!.weight > 0;
      this.dueCandidate = isLone ? priceOf(action.price) : undefined;
    } else if (command?.op === 'endBlock' && price && !isSame(price, market.markPrice)) {
      market.tell({ kind: 'candidate-dropped', price });
    }
  }

  /** With no events, a later candidate may have taken its place before the next view. */
  private mayHideUncrossing({ command, claims, marks }: Outcome): boolean {
    const { auction, unmarkedUncrossing, lastTrade, markPrice } = this.market;
    const mayHaveMarked = marks.length > 0 || command?.op === 'endBlock';
    if (claims.hasEvents || !unmarkedUncrossing || auction || !mayHaveMarked) return false;
    const hasTradedSince = !isSame(lastTrade, unmarkedUncrossing);
    return this.isComposite || (hasTradedSince && isSame(lastTrade, marks.at(-1) ?? markPrice));
  }

  /** With no events, a mark price that is set to what it was cannot be told from none. */
  private mayHideRepeat({ command, fills, marks, claims }: Outcome): boolean {
    const { markPrice, lastTrade } = this.market;
    if (claims.hasEvents || !markPrice || !command || marks.length > 0) return false;
    if (command.op === 'restart') return false;
    const isDue = command.op === 'endBlock' || fills.length > 0;
    return this.isComposite || (isDue && isSame(markPrice, lastTrade));
  }
}
