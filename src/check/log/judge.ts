// Judges a log, with a referee for each of its markets.
import { quoted } from '../../printable.js';
import type { Objection } from '../../referee/findings.js';
import { Docket, type Judge, type Place, type Recording } from '../docket.js';
import { MOST_MARKETS, TriggerCount } from '../limits.js';
import { BadLine } from '../lines.js';
import { many } from '../figures.js';
import { MarketLog } from './market-log.js';
import { LogReader } from './reader.js';
import { Timeline } from './timeline.js';

const SKETCHED_MARKETS = 100;
const NAMED_MARKETS = 5;

export class LogJudge implements Judge {
  readonly docket = new Docket((objection) => this.placeOf(objection));
  private readonly reader = new LogReader();
  private readonly markets = new Map<string, MarketLog>();
  private readonly timeline = new Timeline();
  private readonly triggers = new TriggerCount();
  private events = 0;

  line(text: string, number: number, unfinished: boolean): void {
    const event = this.reader.read(text, number, unfinished);
    if (!event) return this.timeline.hearHeader();
    const market = this.markets.get(event.market);
    if (event.kind === 'market') {
      this.timeline.hearDefinition(event.market);
      if (market) return market.redefine(event);
      if (this.markets.size === MOST_MARKETS) {
        throw new BadLine(`a log may have ${MOST_MARKETS} markets: split it by market`);
      }
      this.triggers.add(event.triggers!.length);
      const isSketched = this.markets.size < SKETCHED_MARKETS;
      this.markets.set(event.market, new MarketLog(event, this.docket, this.timeline, isSketched));
    } else if (market) {
      const triggers = event.terms?.triggers;
      if (triggers) this.triggers.add(triggers.length - market.market.triggers.length);
      this.timeline.hear(event);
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
    const hasTrades = markets.some((market) => market.hasTrades);
    const byMarket = markets.map((market) => market.finish(hasTrades));
    const late = markets.reduce((sum, { overruns }) => sum + overruns.unexplained, 0);
    return {
      kind: 'log',
      events: this.events,
      markets: markets.length,
      byMarket,
      problems: [],
      reservations: late > 0 ? [`${many(late, 'price auction')} not seen to end on time`] : [],
      warnings: [
        ...about(
          markets.filter(({ overruns }) => overruns.unexplained > 0),
          (names) =>
            `A price auction of ${names} outlasts its end, and the log does not show the venue running meanwhile.`,
        ),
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
    market.objectedUnder.add(objection.requirement);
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
