// The referee's rulings on a recording, each with its line. Only the first few objections are kept.
import { excerpt } from '../printable.js';
import type { Objection } from '../referee/findings.js';
import { Rulings } from '../referee/rulings.js';
import type { RequirementName } from '../requirements/requirements.js';
import type { CloseUp, Picture } from './picture.js';

export const KEPT_OBJECTIONS = 20;
/** The share of a market's prices, or of a trace's, that a pass needs. */
export const LEAST_JUDGED = 0.5;
const LONGEST_MESSAGE = 1000;

/** Where in the recording an objection lies. */
export interface Place {
  readonly line: number;
  readonly picture?: Picture;
  /** A reason to suspect the recording rather than the venue. */
  readonly doubt?: string;
}

export interface PlacedObjection extends Objection, Omit<Place, 'picture'> {
  readonly closeUp?: CloseUp;
}

/** Something that came up, how often, and where it first did. */
export interface Tally {
  readonly what: string;
  readonly count: number;
  readonly firstLine: number;
}

/** What judges one kind of recording, a line at a time. */
export interface Judge {
  readonly docket: Docket;
  line(text: string, number: number, unfinished: boolean): void;
  finish(): Recording;
}

/** One market of a log. */
export interface MarketRecord {
  readonly market: string;
  /** Those that the spec holds to bounds. */
  readonly prices: number;
  readonly judged: number;
  readonly shareInGaps: number;
  readonly objectedUnder: readonly RequirementName[];
  /** Why too little of it was judged, with the cure. */
  readonly shortfall?: string;
}

export interface Recording {
  readonly kind: 'log' | 'trace';
  /** A log's events, or a trace's requests. */
  readonly events: number;
  readonly markets: number;
  readonly implementation?: { readonly name: string; readonly version: string };
  readonly driverFaults?: Tally;
  /** What keeps it from being a pass, though the referee may have no objection. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  /** What a pass leaves out, to follow "but for". */
  readonly reservations: readonly string[];
  /** Empty for a trace, whose markets are each made to show one thing. */
  readonly byMarket: readonly MarketRecord[];
  /** Of a log's markets. A trace has too many, and each is short. */
  readonly pictures: readonly Picture[];
}

export class Docket extends Rulings {
  /** The line that is being judged. */
  line = 0;
  /** How often `cannotJudge` has been called. */
  doubts = 0;
  readonly objections = new Map<RequirementName, { count: number; kept: PlacedObjection[] }>();
  private readonly firstLines = new Map<string, number>();

  constructor(private readonly placeOf: (objection: Objection) => Place) {
    super((objection) => this.file(objection));
  }

  /** A line may wait for its market's next, so lines are not judged in their order. */
  override cannotJudge(what: string, line = this.line): void {
    if (line < (this.firstLines.get(what) ?? Infinity)) this.firstLines.set(what, line);
    this.doubts++;
    super.cannotJudge(what);
  }

  get unjudgedTallies(): Tally[] {
    return [...this.firstLines]
      .map(([what, firstLine]) => ({ what, count: this.unjudged.get(what)!, firstLine }))
      .sort((a, b) => a.firstLine - b.firstLine);
  }

  private file(objection: Objection): void {
    const { requirement, timeMs, price } = objection;
    const { picture, ...place } = this.placeOf(objection);
    const filed = this.objections.get(requirement) ?? { count: 0, kept: [] };
    this.objections.set(requirement, filed);
    picture?.ring(timeMs, price === undefined ? price : +price);
    filed.count++;
    const at = filed.kept.findLastIndex(({ line }) => line <= place.line) + 1;
    if (at === KEPT_OBJECTIONS) return;
    const message = excerpt(objection.message, LONGEST_MESSAGE);
    filed.kept.splice(at, 0, {
      ...objection,
      message,
      ...place,
      closeUp: picture?.closeUp(timeMs),
    });
    filed.kept.splice(KEPT_OBJECTIONS);
  }
}
