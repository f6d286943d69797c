// The referee's rulings on a recording, each with its line. Only the first few objections are kept.
import type { LineListener } from '../observe/lines.js';
import type { OwnMarket } from '../protocol/own-market.js';
import type { FactKind } from '../observe/facts.js';
import type { Trigger } from '../protocol/messages.js';
import type { Objection } from '../referee/ruling.js';
import { excerpt } from '../text/printable.js';
import type { RequirementName } from '../spec/requirements.js';
import type { Charge } from '../verdict/blame.js';
import { Collector, extend } from '../verdict/evidence.js';
import { Tally } from '../verdict/tally.js';
import type { HaltRecord } from './halts.js';
import type { CloseUp, Picture } from './picture.js';

export const KEPT_OBJECTIONS = 20;
/** The share of a market's prices, or of a trace's, that a pass needs. */
export const LEAST_JUDGED = 0.5;
const LONGEST_MESSAGE = 1000;

/** Where in the recording an objection lies. */
export interface Place {
  /** Only where there are several. */
  readonly file?: string;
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
  readonly file?: string;
  readonly firstLine: number;
}

/** What judges one kind of recording, a line at a time. */
export interface Judge {
  readonly rulings: Rulings;
  line(text: string, number: number, unfinished: boolean): void;
  finish(): Recording;
}

/** One market of a log or of tables. */
export interface MarketRecord {
  readonly market: string;
  /** Those that the spec holds to bounds. */
  readonly prices: number;
  readonly judged: number;
  readonly shareInGaps: number;
  readonly objectedUnder: readonly RequirementName[];
  /** Why too little of it was judged, with the cure. */
  readonly shortfall?: string;
  readonly triggers: readonly TriggerRecord[];
  /** Only tables have them. */
  readonly halts?: readonly HaltRecord[];
}

export interface TriggerRecord {
  readonly trigger: Trigger;
  /** How many prices were held to its bounds, and when the first was. */
  readonly judged: number;
  readonly fromMs?: number;
}

export function whereIn({ file, line }: Place): string {
  return file === undefined ? `line ${line}` : `line ${line} of ${file}`;
}

export interface Judging {
  /** The requirements that a list of known failures accepts. */
  readonly accepted?: ReadonlyMap<string, unknown>;
  /** They serve where the recording does not define a market. */
  readonly markets?: readonly OwnMarket[];
  /** The user vouches that no row is missing. */
  readonly isComplete?: boolean;
  readonly progress?: LineListener['progress'];
}

export interface Recording {
  readonly kind: 'log' | 'trace' | 'tables';
  /** The step between the times of the coarsest table. */
  readonly precisionMs?: number;
  /** A log's events, a trace's requests, or the rows of tables. */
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
  file: string | undefined;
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

  /** `excuses` those that would not stand if rows were missing, as they seem to be. */
  constructor(
    private readonly placeOf: (charge: Charge, on: FactKind) => Place,
    private readonly excuses: (objection: Objection) => boolean = () => false,
  ) {
    super((charge) => this.keep(charge), new Collector());
  }

  override object(objections: readonly Objection[]): void {
    const standing = objections.filter((objection) => !this.excuses(objection));
    if (standing.length > 0) super.object(standing);
    else this.cannotJudge('prices whose reference may be among missing rows');
  }

  /** A line may wait for its market's next, so lines are not judged in their order. */
  cannotJudge(what: string, line = this.line): void {
    const { count = 0, firstLine = line, file = this.file } = this.unjudged.get(what) ?? {};
    const first = file === this.file ? Math.min(firstLine, line) : firstLine;
    this.unjudged.set(what, { what, count: count + 1, file, firstLine: first });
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

  private keep(objection: Charge): void {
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
    if (requirement in AFTERMATH_OF) picture?.addMissedHalt(objection, place);
    picture?.ring(timeMs, price === undefined ? price : +price);
    filed.count++;
    const at = place.file
      ? filed.kept.length
      : filed.kept.findLastIndex(({ line }) => line <= place.line) + 1;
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
const AFTERMATH_OF: Partial<Record<RequirementName, RequirementName[]>> = {
  'transaction-checked': ['transaction-checked'],
  'mark-price-checked': ['transaction-checked', 'mark-price-checked'],
};

function isAftermath({ requirement, traits }: Charge, earlier: Charge): boolean {
  return (
    !!AFTERMATH_OF[requirement]?.includes(earlier.requirement) &&
    traits.direction === earlier.traits.direction
  );
}
