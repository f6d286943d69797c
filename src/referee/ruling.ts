// What a rule may answer, and what the referee makes known of that.
import type { FactKind } from '../observe/facts.js';
import type { Product } from '../observe/terms.js';
import type { Trigger } from '../protocol/messages.js';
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

export interface Complaint {
  /** What happened and what was due, with the numbers. */
  readonly message: string;
  readonly trigger?: Trigger;
  /** By the referee's own reckoning. */
  readonly reference?: string;
  readonly min?: string;
  readonly max?: string;
  readonly price?: string;
  /** What is wrong with the bounds that are shown. */
  readonly symptoms?: readonly Symptom[];
  /** The price breaches only triggers that have fired already. */
  readonly hasFiredAlready?: boolean;
}

/** Something that a venue did, and that the spec forbids under every allowed reading. */
export interface Objection extends Omit<Complaint, 'symptoms' | 'hasFiredAlready'> {
  readonly requirement: RequirementName;
  /** Both are absent if it lies in the network's parameters. */
  readonly market?: string;
  readonly product?: Product;
  readonly timeMs: number;
  readonly traits: Traits;
}

/** The circumstances of an objection, from which blame is worked out. */
export interface Traits extends Pick<Complaint, 'symptoms' | 'hasFiredAlready'> {
  readonly on: FactKind;
  /** What has happened since the market's bounds were last shown. */
  readonly after?: Upset;
  readonly isInstantOfRestart?: boolean;
  /** The minimum length hides which trigger started the running auction. */
  readonly isFirstTriggerHidden?: boolean;
}

/** A bound is missing or strays, or has the wrong reference, or the wrong range around it. */
export type Symptom = 'listing' | 'reference' | 'model-based' | 'model-free';

/** Why the history was cleared. */
export type Restart = 'opening' | 'auction' | 'update' | 'update-in-auction';
/** What may have changed a venue's bounds, rightly or not. */
export type Upset = Restart | 'rejection';

export interface RulingListener {
  held(requirement: RequirementName): void;
  /** All that were made to one fact. */
  object(objections: readonly Objection[]): void;
  cannotJudge?(what: string): void;
}
