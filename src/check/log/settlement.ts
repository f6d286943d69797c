// A market's end. After it, the one thing that the spec forbids is a price auction.
import type { MarketReferee } from '../../referee/market-referee.js';
import type { Price } from '../../referee/prices.js';
import type { Rulings } from '../../referee/rulings.js';
import type { LogEvent } from './reader.js';

export class Settlement {
  private isUnderTest: boolean;

  constructor(
    private readonly referee: MarketReferee,
    private readonly rulings: Rulings,
    private readonly price: Price | undefined,
  ) {
    this.isUnderTest = price !== undefined && referee.market.overallStanding(price) === 'outside';
    referee.market.auction = undefined;
  }

  hear({ kind, cause }: LogEvent): void {
    if (kind !== 'auction-started' || cause !== 'price') {
      return this.rulings.cannotJudge('events after a settlement');
    }
    const message = 'A price auction started, though the market had been settled.';
    this.referee.rule('settlement-unchecked', { message, price: this.price?.text });
    this.isUnderTest = false;
  }

  finish(): void {
    this.referee.rule('settlement-unchecked', this.isUnderTest);
  }
}
