// A finding is one cause of failure, whether in a run, a search or a recording.
import { protections } from '../../spec/criteria.js';
import {
  isRequirement,
  REQUIREMENT_NAMES,
  requirements,
  type RequirementName,
} from '../../spec/requirements.js';
import { allOf } from '../../text/lists.js';
import type { Charge } from '../blame.js';
import type { Evidence, Passes, Trail } from '../evidence.js';
import { fold, needsRestart, type Group, type Lead } from './fold.js';
import { inWords, type Pattern } from './pattern.js';
import { REFUSALS, type Cause } from './suspects.js';

export interface Finding {
  /** What is wrong, in a plain sentence or two. */
  readonly summary: string;
  readonly requirement: RequirementName | null;
  /** That one, and any other that the same mistake breaks. */
  readonly breaks: readonly RequirementName[];
  /** Absent if nothing sets its cases apart. */
  readonly pattern?: Pattern;
}

/** With the failures that it accounts for. */
export type Gathered<Member extends Lead> = Finding & Pick<Group<Member>, 'own' | 'members'>;

/** The catalogue's order is nearly that of building, but there must be bounds before they can be right. */
const BUILD_ORDER: readonly Cause[] = [
  ...REQUIREMENT_NAMES.slice(0, REQUIREMENT_NAMES.indexOf('price-history')),
  'bounds-published',
  'bounds-at-opening',
  'model-based-bounds',
  'model-free-bounds',
  ...REQUIREMENT_NAMES,
  ...Object.keys(protections).map((name): Cause => `protection:${name}`),
];
/** So many kinds of invalid trigger get through only where nothing is validated. */
const REFUSALS_OF_ONE_CAUSE = 3;
const MANY_CASES = 50;
const NO_BREAKER =
  'A market has none of the triggers that it was given. If the venue has no circuit breaker yet, docs/monitor.md has one to build in.';
const AFTER_A_RESTART = 'Only after a restart:';
const BEYOND = { fall: 'below the lower bound', rise: 'above the upper bound' };

/** What others rest on comes first, and the set-up before all. */
export function gather<Member extends Lead>(
  leads: readonly Member[],
  passes: Passes = {},
): Gathered<Member>[] {
  const place = ({ cause }: Group): number =>
    cause.startsWith('scenario:') ? BUILD_ORDER.length : BUILD_ORDER.indexOf(cause);
  const all = fold(leads, passes)
    .sort((a, b) => place(a) - place(b))
    .map(described)
    .map((each) =>
      needsRestart(each.own) ? { ...each, summary: `${AFTER_A_RESTART} ${each.summary}` } : each,
    );
  const lax = all.filter(({ requirement }) => REFUSALS.some((name) => name === requirement));
  if (lax.length < REFUSALS_OF_ONE_CAUSE) return all;
  const unvalidated = {
    summary: 'Invalid triggers are accepted.',
    requirement: lax[0]!.requirement,
    breaks: lax.flatMap(({ breaks }) => breaks),
    own: lax.flatMap(({ own }) => own),
    members: lax.flatMap(({ members }) => members),
  };
  return all.flatMap((each) => (each === lax[0] ? unvalidated : lax.includes(each) ? [] : each));
}

function described<Member extends Lead>({
  cause,
  own,
  members,
  pattern,
}: Group<Member>): Gathered<Member> {
  if (!isRequirement(cause)) {
    const name = cause.replace(/^[\w-]+:/, '');
    const summary = cause.startsWith('protection:')
      ? `The protection "${name}" does not work as its capability says.`
      : name;
    return { summary, requirement: null, breaks: [], own, members };
  }
  const found = { requirement: cause, breaks: [cause], own, members };
  const { failure } = requirements[cause];
  const hasNone =
    own.filter(({ charge }) => charge?.circumstances.listsNone).length * 2 > own.length;
  if (hasNone && pattern.conditions.length === 0 && own.length > MANY_CASES)
    return { ...found, summary: NO_BREAKER };
  if (pattern.conditions.length === 0) return { ...found, summary: failure };
  const direction = pattern.conditions.find((condition) => condition[0] === 'direction')?.[1];
  const sentence = direction ? failure.replace('outside the bounds', BEYOND[direction]) : failure;
  return {
    ...found,
    pattern,
    summary: `${sentence} It was seen only ${allOf(pattern.conditions.map(inWords))}.`,
  };
}

/** Those parts of the trails that concern these objections. One that no trail holds is a trail of its own. */
export function trailsOf(objections: readonly Charge[], evidence?: Evidence): Trail[] {
  const names = new Set<RequirementName | undefined>(
    objections.map(({ requirement }) => requirement),
  );
  const trails = (evidence?.trails ?? [])
    .map((trail) =>
      trail.filter(
        ({ requirement, mayStemFrom }) => names.has(requirement) || names.has(mayStemFrom),
      ),
    )
    .filter((trail): trail is [Charge] => trail.length > 0);
  const held = new Set(trails.flat().map(({ requirement }) => requirement));
  const unseen = objections.filter(({ requirement }) => !held.has(requirement));
  return [...trails, ...unseen.map((objection): Trail => [objection])];
}

/** The charges under a requirement that show a finding's cause itself, outside any scenario. */
export function showing(name: RequirementName, { own }: Gathered<Lead>): Charge[] {
  return own.flatMap(({ charge, shows }) =>
    !shows && charge!.requirement === name ? charge! : [],
  );
}

/** An objection belongs where it shows the cause itself, or else where it comes up most. */
export function homeOf<One extends Gathered<Lead>>(
  { requirement }: Charge,
  all: readonly One[],
): One {
  const countIn = ({ members }: One): number =>
    members
      .flatMap(({ charge, followers = [], shows }) => (shows ? [] : [charge!, ...followers]))
      .filter((charge) => charge.requirement === requirement).length;
  const ownIn = (one: One): number => showing(requirement, one).length;
  return all.toSorted((a, b) => ownIn(b) - ownIn(a) || countIn(b) - countIn(a))[0]!;
}
