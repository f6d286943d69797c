import type { Fact, MarketFact } from '../observe/facts.js';
import type { OpenPointName } from '../spec/open-points.js';
import type { RequirementName, Section } from '../spec/requirements.js';
import type { Candidate } from './model/candidate.js';
import type { AuctionFact } from './model/auction.js';
import type { Model } from './model/model.js';
import type { Ruling } from './ruling.js';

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

export type Rules = { readonly [Name in RequirementName]?: Rule };
