// What a run, a search and a recording have in common: all that a verdict rests on.
import type { RequirementName } from '../spec/requirements.js';
import type { Provenance } from './provenance.js';

export type Source = 'run' | 'search' | 'recording';

/** One thing that keeps a result from being a pass. Only a `breach` speaks against the venue. */
export interface Problem {
  readonly kind:
    | 'driver-fault'
    | 'breach'
    /** A scenario, or a hook around it, cannot run as it is written. */
    | 'scenario'
    /** The list of known failures no longer fits. */
    | 'list'
    /** Too little was judged. */
    | 'unjudged';
  readonly text: string;
  /** It sums up scenarios or objections that a report also lists one by one. */
  readonly isSummary?: boolean;
}

export interface RequirementStanding {
  readonly name: RequirementName;
  /** `held` is earned by a test. One that nothing put to the test is `untested`. */
  readonly verdict: 'held' | 'broken' | 'untested';
  readonly knownFailure?: string;
  /** Why it is `untested`, to follow "since". Absent if it was no part of what was asked for. */
  readonly whyUntested?: string;
}

export interface Result<Requirement extends RequirementStanding = RequirementStanding> {
  readonly source: Source;
  readonly provenance?: Provenance;
  /** How many scenarios or prices could have failed the venue. With none, nothing is a pass. */
  readonly judged: number;
  readonly grounds: readonly Problem[];
  /** All of them, in the order of the catalogue. */
  readonly requirements: readonly Requirement[];
  /** What a pass leaves out, to follow "but for". */
  readonly reservations?: readonly string[];
  /** What any verdict on it is confined to: `a partial run`. */
  readonly scope?: readonly string[];
}

/** One for each text that is given. */
export function problems(
  kind: Problem['kind'],
  ...texts: (string | false | undefined)[]
): Problem[] {
  return texts.flatMap((text) => (text ? { kind, text } : []));
}

export function objectionUnder(name: RequirementName, listFile?: string): Problem {
  const unlisted = listFile === undefined ? '' : `, with no entry in ${listFile}`;
  return { kind: 'breach', text: `The requirement ${name} is broken${unlisted}.` };
}
