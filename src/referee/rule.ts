// What a rule is, and what it may answer.
import type { Trigger } from '../protocol/messages.js';
import type { Fact, FactKind, MarketFact } from '../observe/facts.js';
import type { Product } from '../observe/terms.js';
import type { OpenPointName } from '../spec/open-points.js';
import type { RequirementName, Section } from '../spec/requirements.js';
import type { Candidate } from './model/candidates.js';
import type { Model, Upset } from './model/model.js';
import type { Symptom } from './model/shown-bounds.js';

/** All that the referee asks under one requirement. It changes nothing. */
export interface Rule {
  /** Where the spec says it. */
  readonly section: Section | `${Section}, ${string}`;
  /** The open points whose every reading it lets pass. */
  readonly allows: readonly OpenPointName[];
  readonly on?: { readonly proposal?: (fact: Fact<'proposal'>) => Ruling } & {
    readonly [Kind in MarketFact['kind']]?: (fact: Fact<Kind>, model: Model) => Ruling;
  };
  /** For what a price auction did, where a right venue may be in one of several states. */
  readonly onEachCandidate?: {
    readonly [Kind in AuctionFact['kind']]?: (
      candidate: Candidate,
      fact: Fact<Kind>,
      model: Model,
    ) => Ruling;
  };
}

export type AuctionFact = Fact<'auction-started' | 'auction-reviewed'>;
export type Rules = { readonly [Name in RequirementName]?: Rule };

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
