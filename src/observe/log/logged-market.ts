// A market of a log, whose facts each have their line.
import type { MarketFact } from '../facts.js';
import { Market, type Listener } from '../market.js';
import type { MarketTerms } from '../terms.js';
import type { LogEvent } from './reader.js';

export interface LogListener extends Listener {
  /** It is shared by all markets, and holds the line of the fact that is being told. */
  readonly place: { file?: string; line: number };
  /** Each line until a settlement, before its facts. */
  hearLine(event: LogEvent): void;
}

export class LoggedMarket extends Market {
  constructor(
    terms: MarketTerms,
    override readonly listener: LogListener,
  ) {
    super(terms, -Infinity, listener);
  }

  /** A line may wait for its market's next, so facts do not come in the order of their lines. */
  tellAt(line: number, fact: MarketFact): void {
    const { place } = this.listener;
    const present = place.line;
    place.line = line;
    this.tell(fact);
    place.line = present;
  }

  cannotTell(what: string, line = this.listener.place.line): void {
    this.tellAt(line, { kind: 'unclear', what });
  }
}
