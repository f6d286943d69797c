// One market of a log or of tables: its facts go to the referee, to its chart, and to the count of what was judged.
import type { MarketFact } from '../observe/facts.js';
import type { LoggedMarket, LogListener } from '../observe/log/logged-market.js';
import type { LogEvent } from '../observe/log/reader.js';
import type { Silence, Silences } from '../observe/log/silences.js';
import { priceOf } from '../observe/prices.js';
import type { Referee } from '../referee/referee.js';
import type { Objection } from '../referee/ruling.js';
import { duration } from '../text/durations.js';
import { millisecondsOf } from '../text/numbers.js';
import { Coverage } from './coverage.js';
import { Picture } from './picture.js';
import { whereIn, type MarketRecord, type Rulings } from './rulings.js';

export interface MarketSource {
  readonly market: LoggedMarket;
  readonly silences: Silences;
  /** Why it says too little of the market, with the cure. */
  readonly doubt: string | undefined;
}

export interface Hearing {
  readonly kind: 'log' | 'tables';
  readonly referee: Referee;
  readonly rulings: Rulings;
  /** The user vouches that no row is missing. */
  readonly isComplete?: boolean;
}

/** A chart of the whole history is large, so only the first markets have one. */
export const MARKETS_WITH_HISTORY = 100;

export class RecordedMarket<Source extends MarketSource> implements LogListener {
  readonly reader: Source;
  readonly picture: Picture;
  readonly place: Rulings;
  private readonly coverage: Coverage;
  private hiddenBreach: string | undefined;

  constructor(
    private readonly hearing: Hearing,
    open: (listener: LogListener) => Source,
    keepsHistory: boolean,
  ) {
    this.place = hearing.rulings;
    this.reader = open(this);
    const model = hearing.referee.modelOf(this.reader.market);
    this.picture = new Picture(model, keepsHistory);
    this.coverage = new Coverage(model, hearing.kind, (horizonMs) => !!this.hiding(horizonMs));
  }

  hearLine(event: LogEvent): void {
    this.coverage.hearLine(event);
  }

  hear(fact: MarketFact): void {
    const { coverage, place } = this;
    const { doubts } = place;
    this.picture.hear(fact);
    if (fact.kind === 'auction-reviewed' && fact.hasEnded) coverage.hearEnd(fact.uncrossing, place);
    this.hearing.referee.hear(fact, this.reader.market);
    coverage.hear(fact, place, place.doubts > doubts);
  }

  /** Whether it rests on a reference that missing rows would change. Then it is no objection, and no pass either. */
  excuses({ trigger, reference, price, message }: Objection): boolean {
    const { model } = this.picture;
    const silence = trigger && reference && this.hiding(millisecondsOf(trigger.horizon));
    const standsAnyway = (): boolean =>
      !model.auction &&
      model.triggers.some(
        (each) =>
          !!price &&
          !this.hiding(each.horizonMs) &&
          model.standing(priceOf(price), each) === 'outside',
      );
    if (!silence || standsAnyway()) return false;
    const cure = this.hearing.kind === 'log' ? 'put a "gap" line there' : 'export them';
    this.hiddenBreach ??=
      `On ${whereIn(this.place)}: ${message} But it has no mark price for ${duration(silence.lengthMs / 1000)} ` +
      `after line ${silence.afterLine}. If some are missing, ${cure}. If none is, give --complete.`;
    return true;
  }

  finish(endMs = 0): MarketRecord {
    const { reader, coverage } = this;
    const { market, triggers } = reader.market.terms;
    coverage.finish(endMs);
    this.picture.followAuctions(true);
    const { prices, judged, shareInGaps } = coverage;
    const isWatched = triggers.length > 0 || prices > 0;
    const shortfall = isWatched
      ? (reader.doubt ?? this.hiddenBreach ?? coverage.shortfall())
      : undefined;
    const objectedUnder = [...this.picture.objectedUnder];
    return {
      market,
      prices,
      judged,
      shareInGaps,
      objectedUnder,
      shortfall,
      triggers: coverage.byTrigger(),
    };
  }

  private hiding(horizonMs: number): Silence | undefined {
    return this.hearing.isComplete ? undefined : this.reader.silences.hiding(horizonMs);
  }
}
