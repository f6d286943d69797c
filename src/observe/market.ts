// How one market stands by the facts so far. Every source tells its facts through here.
import type { MarkPriceMethod } from '../protocol/messages.js';
import type { AuctionStart, Fact, MarketFact } from './facts.js';
import { isSame, type Price } from './prices.js';
import { changed, type MarketTerms } from './terms.js';

export interface Listener {
  /** The market stands as it did before the fact, but at the fact's time. */
  hear(fact: MarketFact, market: Market): void;
  hearProposal?(fact: Fact<'proposal'>): void;
}

export interface Auction extends Pick<AuctionStart, 'cause' | 'startMs'> {
  /** As the venue last gave it. */
  endMs: number | undefined;
  /** Each minimum length that the network has had since the start. */
  readonly minimumsMs: number[];
  /** Whether a trigger started or extended it. */
  isProtective: boolean;
}

export class Market {
  /** How many the venue had when this one was created. */
  earlierMarkets = 0;
  /** How far an auction's length, and the age of a mark price, may be from what the times give. */
  doubt = { lengthMs: 0, ageMs: 0 };
  markPriceMethod: MarkPriceMethod['kind'] | undefined;
  auction: Auction | undefined;
  markPrice: Price | undefined;
  /** A protective auction uncrossed at this, and it has not been seen as the mark price since. */
  unmarkedUncrossing: Price | undefined;
  /** The network's trades since `lastTrade` that a venue may take for its last traded price. */
  networkTrades: readonly Price[] = [];
  private lastTradeOfParties: Price | undefined;

  constructor(
    public terms: MarketTerms,
    public nowMs: number,
    readonly listener: Listener,
  ) {}

  /** The network's trades aside. */
  get lastTrade(): Price | undefined {
    return this.lastTradeOfParties;
  }

  set lastTrade(price: Price | undefined) {
    this.lastTradeOfParties = price;
    if (this.networkTrades.length > 0) this.networkTrades = [];
  }

  /** Under each reading of `last-traded-price`. With no trade between parties, it is unknown. */
  get lastTradedPrices(): Price[] {
    return this.lastTrade ? [this.lastTrade, ...this.networkTrades] : [];
  }

  tell(fact: MarketFact): void {
    this.listener.hear(fact, this);
    this.remember(fact);
  }

  tellMarkPrice(price: Price, isExempt = false): void {
    this.tell({ kind: 'mark-price', price, isNew: !isSame(price, this.markPrice), isExempt });
  }

  private remember(fact: MarketFact): void {
    switch (fact.kind) {
      case 'trade':
        if (fact.isEarlierFill !== true) this.lastTrade = fact.price;
        return;
      case 'transaction':
        if (fact.fills.length > 0) this.lastTrade = fact.fills.at(-1);
        return;
      case 'mark-price':
        this.markPrice = fact.price;
        if (fact.isNew || fact.isExempt) this.unmarkedUncrossing = undefined;
        return;
      case 'block-ended':
      case 'gap':
        this.unmarkedUncrossing = undefined;
        return;
      case 'created':
      case 'updated':
        this.terms = changed(this.terms, fact.kind === 'created' ? fact : fact.changes);
        return;
      case 'auction-started': {
        const { cause, startMs, endMs, minimumMs } = fact;
        const isProtective = cause === 'price';
        this.auction = { cause, startMs, endMs, minimumsMs: [minimumMs], isProtective };
        return;
      }
      case 'auction-held':
        this.auction!.isProtective = true;
        return;
      case 'auction-obscured':
      case 'auction-reviewed':
        this.auction!.endMs = fact.endMs;
        if ('hasEnded' in fact && fact.hasEnded) this.endAuction(this.auction!, fact);
    }
  }

  private endAuction(
    auction: Auction,
    { uncrossing, openingMark }: Fact<'auction-reviewed'>,
  ): void {
    this.auction = undefined;
    if (uncrossing) this.lastTrade = uncrossing;
    if (auction.cause === 'opening') this.markPrice = openingMark;
    else if (auction.isProtective) {
      this.unmarkedUncrossing = isSame(uncrossing, this.markPrice) ? undefined : uncrossing;
    }
  }
}

/** An end that is shown stands for the one that is due, or for the minimum length if that is later. */
export function mayShow(
  { startMs, minimumsMs }: Pick<Auction, 'startMs' | 'minimumsMs'>,
  dueMs: number,
  shownMs: number | undefined,
): boolean {
  if (shownMs === undefined || shownMs === dueMs) return true;
  return shownMs > dueMs && minimumsMs.includes(shownMs - startMs);
}

export function kindOfAuction(cause: string | undefined): Auction['cause'] {
  return cause === 'opening' || cause === 'price' ? cause : 'other';
}
