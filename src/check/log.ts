// Judges a log.
import { MOST_MARKETS, TriggerCount } from '../observe/limits.js';
import { BadLine } from '../observe/lines.js';
import { LogMarketReader } from '../observe/log/market-reader.js';
import { marketsCalled } from '../protocol/own-market.js';
import { LogReader, type Definition } from '../observe/log/reader.js';
import { Timeline } from '../observe/log/timeline.js';
import { millisecondsOf } from '../text/numbers.js';
import { many } from '../text/wording.js';
import { quoted } from '../text/printable.js';
import { namingFew } from '../text/lists.js';
import { Referee } from '../referee/referee.js';
import type { Charge } from '../verdict/blame.js';
import { Rulings, type Judge, type Judging, type Place, type Recording } from './rulings.js';
import { MARKETS_WITH_HISTORY, RecordedMarket } from './recorded-market.js';

const NAMED_MARKETS = 5;

type LogMarket = RecordedMarket<LogMarketReader>;

export class LogJudge implements Judge {
  readonly rulings: Rulings = new Rulings(
    (objection) => this.placeOf(objection),
    (objection) => this.markets.get(objection.market!)!.excuses(objection),
  );
  private readonly referee = new Referee(this.rulings);
  private readonly reader = new LogReader();
  private readonly markets = new Map<string, LogMarket>();
  private readonly timeline = new Timeline();
  private readonly triggers = new TriggerCount();
  private events = 0;

  constructor(private readonly judging: Judging = {}) {}

  line(text: string, number: number, unfinished: boolean): void {
    const event = this.reader.read(text, number, unfinished);
    if (!event) return this.timeline.hearHeader();
    if (event.kind === 'market') return void this.define(event);
    const { reader, picture } = this.markets.get(event.market) ?? this.defineFromFile(event.market);
    const triggers = event.terms?.triggers;
    if (triggers) this.triggers.add(triggers.length - reader.market.terms.triggers.length);
    this.timeline.hear(event);
    reader.read(event);
    picture.followAuctions();
    this.events++;
  }

  private define(definition: Definition): LogMarket {
    const { markets, timeline, referee, rulings } = this;
    timeline.hearDefinition(definition.market);
    const known = markets.get(definition.market);
    known?.reader.redefine(definition);
    if (known) return known;
    if (markets.size === MOST_MARKETS) {
      throw new BadLine(`a log may have ${MOST_MARKETS} markets: split it by market`);
    }
    this.triggers.add(definition.triggers!.length);
    const market = new RecordedMarket(
      { kind: 'log', referee, rulings, isComplete: this.judging.isComplete },
      (listener) => new LogMarketReader(definition, listener, timeline),
      markets.size < MARKETS_WITH_HISTORY,
    );
    markets.set(definition.market, market);
    return market;
  }

  private defineFromFile(market: string): LogMarket {
    const [own, rival] = marketsCalled(market, this.judging.markets ?? []);
    if (own && !rival)
      return this.define({ ...own, kind: 'market', market, assetDecimals: undefined });
    const cure = rival
      ? '--pick one of those that go by that name'
      : 'give a --market-file that has it';
    throw new BadLine(
      `the market ${quoted(market)} is not defined: put its "market" line above this one, or ${cure}`,
    );
  }

  finish(): Recording {
    const markets = [...this.markets.values()];
    const readers = markets.map(({ reader }) => reader);
    const endMs = this.timeline.hasSeparateRuns ? 0 : this.timeline.latestMs;
    const byMarket = markets.map((market) => {
      market.reader.finish();
      return market.finish(endMs);
    });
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
