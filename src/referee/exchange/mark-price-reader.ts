// Reads mark prices. The referee has no method of its own, so it takes them on the venue's word.
import type { MarkPriceMethod } from '../../driver/protocol/messages.js';
import type { Checked } from '../courses.js';
import type { MarketReferee } from '../market-referee.js';
import { isSame, priceOf, type Price } from '../prices.js';
import { candidateIgnored, uncrossingPriceIgnored } from '../rules/mark-prices.js';
import type { Seen } from './step.js';

export class MarkPriceReader {
  private method: MarkPriceMethod = { kind: 'last-trade' };
  /** The value of a lone oracle, until the block in which it came is over. */
  private dueCandidate: Price | undefined;

  constructor(private readonly referee: MarketReferee) {}

  get isComposite(): boolean {
    return this.method.kind !== 'last-trade';
  }

  update(method: MarkPriceMethod = this.method): void {
    this.method = method;
    this.dueCandidate = undefined;
  }

  /** The candidates that may have been made in this step. */
  candidatesIn({ fills, announced }: Seen): readonly Checked[] {
    if (this.isComposite) return announced.length > 0 ? announced : ['unseen'];
    return [fills.at(-1), this.referee.market.lastTrade].filter((each) => each !== undefined);
  }

  read(seen: Seen): void {
    if (this.mayHideUncrossingPrice(seen)) this.referee.market.owedMarkPrice = undefined;
    for (const price of [...this.unannounced(seen), ...seen.marks]) this.referee.markPrice(price);
  }

  /** The mark price that an auction of another kind leaves is not held to the bounds. */
  take({ marks }: Seen): void {
    const { market } = this.referee;
    for (const price of marks) market.history.record(market.nowMs, price, true);
    market.markPrice = marks.at(-1) ?? market.markPrice;
    if (marks.length > 0) market.owedMarkPrice = undefined;
  }

  /** One candidate needs no method: that of a lone oracle, which is due by the block's end. */
  awaitCandidate({ command, action, refusal, auction, network }: Seen): void {
    const { referee, method, dueCandidate } = this;
    if (auction || !network.marksEveryBlock || command?.op === 'beginBlock') {
      this.dueCandidate = undefined;
    } else if (action?.kind === 'oracle-price' && !refusal && 'sources' in method) {
      const isLone = method.sources.length === 1 && +method.sources[0]!.weight > 0;
      this.dueCandidate = isLone ? priceOf(action.price) : undefined;
    } else if (command?.op === 'endBlock' && dueCandidate) {
      if (isSame(dueCandidate, referee.market.markPrice)) return;
      referee.rule('mark-price-checked', candidateIgnored(referee.market, dueCandidate));
    }
  }

  /** It may wait for the end of the block, but no longer (`uncrossing-mark-timing`). */
  awaitUncrossingPrice({ command }: Seen): void {
    const { market } = this.referee;
    if (command?.op !== 'endBlock' || market.auction) return;
    this.referee.rule('uncrossing-mark-price', uncrossingPriceIgnored(market));
    market.owedMarkPrice = undefined;
  }

  /** With no events, a later candidate may have taken its place before the next view. */
  private mayHideUncrossingPrice({ command, network, marks }: Seen): boolean {
    const { auction, owedMarkPrice, lastTrade, markPrice } = this.referee.market;
    const mayHaveMarked = marks.length > 0 || command?.op === 'endBlock';
    if (network.hasEvents || !owedMarkPrice || auction || !mayHaveMarked) return false;
    const hasTradedSince = !isSame(lastTrade, owedMarkPrice);
    return this.isComposite || (hasTradedSince && isSame(lastTrade, marks.at(-1) ?? markPrice));
  }

  /** With no events, a mark price that is set to what it was cannot be told from none. */
  private unannounced({ command, fills, marks, network }: Seen): Price[] {
    const { markPrice, lastTrade } = this.referee.market;
    if (network.hasEvents || !markPrice || !command || marks.length > 0) return [];
    const isDue = command.op === 'endBlock' || fills.length > 0;
    return this.isComposite || (isDue && isSame(markPrice, lastTrade)) ? [markPrice] : [];
  }
}
