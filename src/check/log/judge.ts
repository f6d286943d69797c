// Judges a log, with a referee for each of its markets.
import { quoted } from '../../printable.js';
import type { Objection } from '../../referee/findings.js';
import { Docket, type Judge, type Place, type Recording } from '../docket.js';
import { BadLine } from '../lines.js';
import { MarketLog } from './market-log.js';
import { LogReader } from './reader.js';

const MOST_MARKETS = 10_000;
const NAMED_MARKETS = 5;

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
      problems: [
        ...about(
          markets.filter(({ lacksMarkPrices }) => lacksMarkPrices),
          (names) =>
            `The log has no mark price of ${names}. Bounds rest on them, so export them too.`,
        ),
        ...about(
          markets.filter(({ lacksOrders }) => lacksOrders),
          (names) =>
            `A trade of ${names} is outside the bounds, which is allowed only if its order went on to trade inside them. Give each trade its "order".`,
        ),
      ],
      warnings: [
        ...about(
          markets.filter(({ hasTrades }) => !hasTrades),
          (names) => `The log has no trade of ${names}.`,
        ),
        ...about(
          markets.filter(({ market }) => market.triggers.length === 0),
          (names) => `No trigger watches ${names}.`,
        ),
      ],
      pictures: markets.map(({ picture }) => picture),
    };
  }

  private placeOf(objection: Objection): Place {
    const market = this.markets.get(objection.market!)!;
    return { line: this.docket.line, picture: market.picture, doubt: market.doubtAbout(objection) };
  }
}

function about(markets: readonly MarketLog[], sentence: (names: string) => string): string[] {
  const names = markets.slice(0, NAMED_MARKETS).map(({ market }) => quoted(market.terms.market));
  const more = markets.length - names.length;
  return names.length > 0
    ? [sentence(names.join(', ') + (more > 0 ? ` and ${more} more` : ''))]
    : [];
}
