// One market of a log: its facts go to the referee, to its chart, and to the count of what was judged.
import type { MarketFact } from '../observe/facts.js';
import type { LogListener } from '../observe/log/logged-market.js';
import { LogMarketReader } from '../observe/log/market-reader.js';
import type { Definition, LogEvent } from '../observe/log/reader.js';
import type { Timeline } from '../observe/log/timeline.js';
import type { Referee } from '../referee/referee.js';
import { Coverage } from './coverage.js';
import type { Rulings, MarketRecord } from './rulings.js';
import { Picture } from './picture.js';

export class LogMarket implements LogListener {
  readonly reader: LogMarketReader;
  readonly picture: Picture;
  private readonly coverage: Coverage;

  constructor(
    definition: Definition,
    private readonly referee: Referee,
    readonly place: Rulings,
    private readonly timeline: Timeline,
    keepsHistory: boolean,
  ) {
    this.reader = new LogMarketReader(definition, this, timeline);
    const model = referee.modelOf(this.reader.market);
    this.picture = new Picture(model, keepsHistory);
    this.coverage = new Coverage(model);
  }

  read(event: LogEvent): void {
    this.reader.read(event);
    this.picture.followAuctions();
  }

  hearLine(event: LogEvent): void {
    this.coverage.hearLine(event);
  }

  hear(fact: MarketFact): void {
    const { coverage, place } = this;
    const { doubts } = place;
    this.picture.hear(fact);
    if (fact.kind === 'auction-reviewed' && fact.hasEnded)
      coverage.hearEnd(fact.uncrossing, place.line);
    this.referee.hear(fact, this.reader.market);
    coverage.hear(fact, place.line, place.doubts > doubts);
  }

  finish(): MarketRecord {
    const { reader, coverage, timeline } = this;
    const { market, triggers } = reader.market.terms;
    reader.finish();
    coverage.finish(timeline.hasSeparateRuns ? 0 : timeline.latestMs);
    this.picture.followAuctions(true);
    const { prices, judged, shareInGaps } = coverage;
    const isWatched = triggers.length > 0 || prices > 0;
    const shortfall = isWatched ? (reader.doubt ?? coverage.shortfall()) : undefined;
    const objectedUnder = [...this.picture.objectedUnder];
    return { market, prices, judged, shareInGaps, objectedUnder, shortfall };
  }
}
