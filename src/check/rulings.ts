// The referee's rulings on a recording, each with its line. Only the first few objections are kept.
import type { FactKind } from '../observe/facts.js';
import { excerpt } from '../text/printable.js';
import type { RequirementName } from '../spec/requirements.js';
import type { Charge } from '../verdict/blame.js';
import { Collector, extend } from '../verdict/evidence.js';
import { Tally } from '../verdict/tally.js';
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

export interface PlacedObjection extends Charge, Omit<Place, 'picture'> {
  readonly closeUp?: CloseUp;
}

/** Something that came up, how often, and where it first did. */
export interface Occurrences {
  readonly what: string;
  readonly count: number;
  readonly firstLine: number;
}

/** What judges one kind of recording, a line at a time. */
export interface Judge {
  readonly rulings: Rulings;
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
  readonly driverFaults?: Occurrences;
  /** Why too little of a trace was judged. */
  readonly shortfall?: string;
  readonly warnings?: readonly string[];
  /** What a pass leaves out, to follow "but for". */
  readonly reservations?: readonly string[];
  /** A trace has neither of these, since its markets are many, and each is made to show one thing. */
  readonly byMarket?: readonly MarketRecord[];
  readonly pictures?: readonly Picture[];
}

export class Rulings extends Tally {
  /** The line that is being judged. */
  line = 0;
  /** A known failure hides nothing under another requirement. */
  isAccepted: (name: RequirementName) => boolean = () => false;
  /** How often `cannotJudge` has been called. */
  doubts = 0;
  readonly objections = new Map<
    RequirementName,
    { count: number; aftermath: number; kept: PlacedObjection[] }
  >();
  /** Prices outside the bounds that only follow from a halt that was missed, and so are no objections. */
  readonly aftermath = new Map<RequirementName, number>();
  private readonly unjudged = new Map<string, Occurrences>();
  /** Each market's latest. It ends with a horizon, or when the bounds start again. */
  private readonly trails = new WeakMap<
    Picture,
    { charges: Charge[]; untilMs: number; restart: object }
  >();

  constructor(private readonly placeOf: (charge: Charge, on: FactKind) => Place) {
    super((charge) => this.file(charge), new Collector());
  }

  /** A line may wait for its market's next, so lines are not judged in their order. */
  cannotJudge(what: string, line = this.line): void {
    const { count = 0, firstLine = line } = this.unjudged.get(what) ?? {};
    this.unjudged.set(what, { what, count: count + 1, firstLine: Math.min(firstLine, line) });
    this.doubts++;
  }

  get unjudgedTallies(): Occurrences[] {
    return [...this.unjudged.values()].sort((a, b) => a.firstLine - b.firstLine);
  }

  /** Answers the charge that it is the aftermath of. A price that was let through stays outside the bounds for a horizon. */
  private follow(charge: Charge, picture: Picture | undefined): Charge | undefined {
    const { requirement, timeMs } = charge;
    const trail = picture && this.trails.get(picture);
    const isRunning = trail && timeMs <= trail.untilMs && picture.model.restart === trail.restart;
    if (!isRunning) {
      const charges = [charge];
      this.collector!.addTrail(charges);
      if (picture)
        this.trails.set(picture, {
          charges,
          untilMs: timeMs + picture.model.longestHorizonMs,
          restart: picture.model.restart,
        });
      return undefined;
    }
    const mayHide = ({ requirement: name }: Charge): boolean =>
      name === requirement || !this.isAccepted(name);
    const missed = trail.charges.find(
      (earlier) => isAftermath(charge, earlier) && mayHide(earlier),
    );
    if (!missed) extend(trail.charges, charge);
    return missed;
  }

  private file(objection: Charge): void {
    const { requirement, timeMs, price, circumstances } = objection;
    const { picture, ...place } = this.placeOf(objection, circumstances.on);
    const missed = this.follow(objection, picture);
    if (missed) {
      this.aftermath.set(requirement, (this.aftermath.get(requirement) ?? 0) + 1);
      return void this.objections.get(missed.requirement)!.aftermath++;
    }
    const filed = this.objections.get(requirement) ?? { count: 0, aftermath: 0, kept: [] };
    this.objections.set(requirement, filed);
    picture?.objectedUnder.add(requirement);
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

/** A trade that was let through moves the mark price too. A mark price moves no trade. */
function isAftermath({ requirement, traits }: Charge, earlier: Charge): boolean {
  const causes: Partial<Record<RequirementName, RequirementName[]>> = {
    'transaction-checked': ['transaction-checked'],
    'mark-price-checked': ['transaction-checked', 'mark-price-checked'],
  };
  return (
    !!causes[requirement]?.includes(earlier.requirement) &&
    traits.direction === earlier.traits.direction
  );
}
