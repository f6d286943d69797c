// What a rule may answer, and what the referee makes known of that.
import type { BookChange, Fact, FactKind, OrderTraits } from '../observe/facts.js';
import type { Product } from '../observe/terms.js';
import type { MarkPriceMethod, RiskModel, Trigger } from '../protocol/messages.js';
import type { RequirementName } from '../spec/requirements.js';

export type Ruling =
  /** The rule had something to rule out, and the venue did not do it. */
  | { readonly is: 'held' }
  /** With `why`, there was something to judge, and the facts did not settle it. */
  | { readonly is: 'untested'; readonly why?: string }
  /** Most candidates break some rule, so the words are found only when they are needed. */
  | { readonly is: 'broken'; readonly complaint: () => Complaint };

export const held: Ruling = { is: 'held' };
export const untested: Ruling = { is: 'untested' };
export const heldIf = (wasTested: boolean): Ruling => (wasTested ? held : untested);
export const unsure = (why: string): Ruling => ({ is: 'untested', why });
export const broken = (complaint: () => Complaint): Ruling => ({ is: 'broken', complaint });

/** What a rule may have noticed about a mistake, besides its numbers. */
export interface Signs {
  /** What is wrong with the bounds that are shown. */
  readonly symptoms?: readonly Symptom[];
  /** Those bounds are all right, but stand under the wrong triggers. */
  readonly isShuffled?: boolean;
  /** Other triggers have their bounds, where one has none. */
  readonly showsSome?: boolean;
  /** The market lists no trigger at all. */
  readonly listsNone?: boolean;
  /** The price breaches only triggers that have fired already. */
  readonly hasFiredAlready?: boolean;
}

export interface Complaint extends Signs {
  /** What happened and what was due, with the numbers. */
  readonly message: string;
  readonly trigger?: Trigger;
  /** By the referee's own reckoning. */
  readonly reference?: string;
  readonly min?: string;
  readonly max?: string;
  readonly price?: string;
}

/** Something that a venue did, and that the spec forbids under every allowed reading. */
export interface Objection extends Omit<Complaint, keyof Signs> {
  readonly requirement: RequirementName;
  /** Both are absent if it lies in the network's parameters. */
  readonly market?: string;
  readonly product?: Product;
  readonly timeMs: number;
  readonly circumstances: Circumstances;
  readonly traits: Traits;
}

/** One that is absent does not apply, or is not known. */
export interface Traits extends Partial<OrderTraits> {
  readonly product?: Product;
  readonly given?: Fact<'proposal'>['given'];
  readonly isPersistent?: boolean;
  /** How many an order would meet, up to 2. */
  readonly prices?: number;
  readonly meetsOwn?: boolean;
  /** 100 if the book has, or the order would meet, so many orders or more. Else 1. */
  readonly depth?: number;
  // Of an auction's book, when a period is over.
  readonly lastChange?: BookChange;
  readonly isSelfCrossed?: boolean;
  /** The same commands without their restarts draw no such objection. It takes a second play to tell. */
  readonly needsRestart?: boolean;
  // Of the price, against the trigger that it breaches first, or else the nearest.
  readonly direction?: 'rise' | 'fall';
  readonly isBreach?: boolean;
  readonly isAtEdge?: boolean;
  // Of that trigger. Its place in the order of checking is from 1.
  readonly kind?: Trigger['kind'];
  readonly riskModel?: RiskModel['kind'];
  readonly place?: number;
  readonly sharesHorizon?: boolean;
  readonly isHorizonOld?: boolean;
  readonly hasOddHorizon?: boolean;
  readonly hasOddExtension?: boolean;
  readonly isUnderMinimum?: boolean;
  // Of the market. The length of its history is rounded down to a power of ten.
  readonly method?: MarkPriceMethod['kind'];
  readonly after?: Restart;
  readonly changed?: 'triggers' | 'risk-model';
  readonly earlierMarkets?: number;
  readonly triggers?: number;
  readonly history?: number;
  readonly extensions?: number;
}

/** What blame is worked out from. */
export interface Circumstances extends Signs {
  readonly on: FactKind;
  /** What has happened since the market's bounds were last shown. */
  readonly after?: Upset;
  readonly isInstantOfRestart?: boolean;
  /** The minimum length hides which trigger started the running auction. */
  readonly isFirstTriggerHidden?: boolean;
  /** The market has shown wrong bounds before. */
  readonly isDisputed?: boolean;
  /** Whether the price lies inside all of the bounds that the market has shown at this instant. */
  readonly isInsideShown?: boolean;
}

/** A bound is missing or strays, or has the wrong reference, or the wrong range around it. */
export type Symptom = 'listing' | 'reference' | 'model-based' | 'model-free';

/** Why the history was cleared. */
export type Restart = 'opening' | 'auction' | 'update' | 'update-in-auction';
/** What may have changed a venue's bounds, rightly or not. */
export type Upset = Restart | 'rejection';

export interface RulingListener {
  held(requirement: RequirementName): void;
  /** Follows `held`, if the fact met no objection. Few traits are wanted, so they are found on demand. */
  passed?(requirement: RequirementName, on: FactKind, traits: (turn: number) => Traits): void;
  /** All that were made to one fact. */
  object(objections: readonly Objection[]): void;
  cannotJudge?(what: string): void;
}
