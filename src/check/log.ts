// Judges a log.
import { MOST_MARKETS, TriggerCount } from '../observe/limits.js';
import { BadLine } from '../observe/lines.js';
import { LogReader } from '../observe/log/reader.js';
import { Timeline } from '../observe/log/timeline.js';
import { millisecondsOf } from '../text/numbers.js';
import { many } from '../text/wording.js';
import { quoted } from '../text/printable.js';
import { namingFew } from '../text/lists.js';
import { Referee } from '../referee/referee.js';
import type { Charge } from '../verdict/blame.js';
import { Rulings, type Judge, type Place, type Recording } from './rulings.js';
import { LogMarket } from './log-market.js';

const MARKETS_WITH_HISTORY = 100;
const NAMED_MARKETS = 5;

export class LogJudge implements Judge {
  readonly rulings = new Rulings((objection) => this.placeOf(objection));
  private readonly referee = new Referee(this.rulings);
  private readonly reader = new LogReader();
  private readonly markets = new Map<string, LogMarket>();
  private readonly timeline = new Timeline();
  private readonly triggers = new TriggerCount();
  private events = 0;

  line(text: string, number: number, unfinished: boolean): void {
    const event = this.reader.read(text, number, unfinished);
    if (!event) return this.timeline.hearHeader();
    const market = this.markets.get(event.market);
    if (event.kind === 'market') {
      this.timeline.hearDefinition(event.market);
      if (market) return market.reader.redefine(event);
      if (this.markets.size === MOST_MARKETS) {
        throw new BadLine(`a log may have ${MOST_MARKETS} markets: split it by market`);
      }
      this.triggers.add(event.triggers!.length);
      const keepsHistory = this.markets.size < MARKETS_WITH_HISTORY;
      this.markets.set(
        event.market,
        new LogMarket(event, this.referee, this.rulings, this.timeline, keepsHistory),
      );
    } else if (market) {
      const triggers = event.terms?.triggers;
      if (triggers) this.triggers.add(triggers.length - market.reader.market.terms.triggers.length);
      this.timeline.hear(event);
      market.read(event);
      this.events++;
    } else {
      throw new BadLine(
        `the market ${quoted(event.market)} is not defined: put its "market" line above this one`,
      );
    }
  }

  finish(): Recording {
    const markets = [...this.markets.values()];
    const readers = markets.map(({ reader }) => reader);
    const byMarket = markets.map((market) => market.finish());
    const late = readers.reduce((sum, { overruns }) => sum + overruns.unexplained, 0);
    return {
      kind: 'log',
      events: this.events,
      markets: markets.length,
      byMarket,
      reservations: late > 0 ? [`${many(late, 'price auction')} not seen to end on time`] : [],
      warnings: [
        ...about(
          readers.filter(({ overruns }) => overruns.unexplained > 0),
          (names) =>
            `A price auction of ${names} outlasts its end, and the log does not show the venue running meanwhile.`,
        ),
        ...about(
          readers.filter(({ hasTrades }) => !hasTrades),
          (names) => `The log has no trade of ${names}.`,
        ),
        ...about(
          readers.filter(({ market }) => market.terms.triggers.length === 0),
          (names) => `No trigger watches ${names}.`,
        ),
      ],
      pictures: markets.map(({ picture }) => picture),
    };
  }

  private placeOf({ market: name, reference, trigger }: Charge): Place {
    const { reader, picture } = this.markets.get(name!)!;
    const doubt =
      reference && trigger && reader.doubtAboutReference(millisecondsOf(trigger.horizon));
    return { line: this.rulings.line, picture, doubt };
  }
}

function about(
  markets: readonly LogMarket['reader'][],
  sentence: (names: string) => string,
): string[] {
  const names = markets.map(({ market }) => quoted(market.terms.market));
  return names.length > 0 ? [sentence(namingFew(names, NAMED_MARKETS))] : [];
}
