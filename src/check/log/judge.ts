// Judges a log, with a referee for each of its markets.
import { quoted } from '../../printable.js';
import type { Objection } from '../../referee/findings.js';
import { Docket, type Judge, type Place, type Recording } from '../docket.js';
import { BadLine } from '../lines.js';
import { MarketLog } from './market-log.js';
import { LogReader } from './reader.js';

const MOST_MARKETS = 10_000;

export class LogJudge implements Judge {
  readonly docket = new Docket((objection) => this.placeOf(objection));
  private readonly reader = new LogReader();
  private readonly markets = new Map<string, MarketLog>();
  private events = 0;

  line(text: string, number: number, unfinished: boolean): void {
    const event = this.reader.read(text, number, unfinished);
    if (!event) return;
    const market = this.markets.get(event.market);
    if (event.kind === 'market') {
      if (market) return market.redefine(event);
      if (this.markets.size === MOST_MARKETS) {
        throw new BadLine(`a log may have ${MOST_MARKETS} markets: split it by market`);
      }
      this.markets.set(event.market, new MarketLog(event, this.docket));
    } else if (market) {
      market.hear(event);
      this.events++;
    } else {
      throw new BadLine(
        `the market ${quoted(event.market)} is not defined: put its "market" line above this one`,
      );
    }
  }

  finish(): Recording {
    const markets = [...this.markets.values()];
    for (const market of markets) market.finish();
    return {
      kind: 'log',
      events: this.events,
      markets: markets.length,
      problems: markets.flatMap(({ lacksMarkPrices, market }) =>
        lacksMarkPrices
          ? `The log gives ${quoted(market.terms.market)} no mark price, and its bounds rest on them. Export them too.`
          : [],
      ),
      warnings: markets.flatMap(({ market: { triggers, terms } }) =>
        triggers.length === 0 ? `${quoted(terms.market)} is left with no trigger to keep to.` : [],
      ),
      pictures: markets.map(({ picture }) => picture),
    };
  }

  private placeOf(objection: Objection): Place {
    const market = this.markets.get(objection.market!)!;
    return { line: this.docket.line, picture: market.picture, doubt: market.doubtAbout(objection) };
  }
}
