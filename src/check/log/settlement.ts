// A market's end. After it, the one thing that the spec forbids is a price auction.
import type { MarketReferee } from '../../referee/market-referee.js';
import type { Rulings } from '../../referee/rulings.js';
import type { Coverage } from './coverage.js';
import { SPREAD_MS } from './holding.js';
import type { LogEvent } from './reader.js';

export class Settlement {
  private isUnderTest: boolean;

  constructor(
    private readonly referee: MarketReferee,
    private readonly rulings: Rulings,
    private readonly coverage: Coverage,
    private readonly event: LogEvent,
  ) {
    const { price } = event;
    this.isUnderTest = price !== undefined && referee.market.overallStanding(price) === 'outside';
    referee.market.auction = undefined;
  }

  hear({ kind, cause, timeMs, isNetworks }: LogEvent): void {
    const tradesOn = kind === 'trade' && !isNetworks && timeMs > this.event.timeMs + SPREAD_MS;
    if (tradesOn) this.coverage.missed('settlement');
    if (kind !== 'auction-started' || cause !== 'price') {
      return this.rulings.cannotJudge('events after a settlement');
    }
    const message = 'A price auction started, though the market had been settled.';
    this.referee.rule('settlement-unchecked', { message, price: this.event.price?.text });
    this.isUnderTest = false;
  }

  finish(): void {
    this.referee.rule('settlement-unchecked', this.isUnderTest);
  }
}
