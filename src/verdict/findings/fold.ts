// Gathers failures under as few causes as account for them all.
import type { RequirementName } from '../../spec/requirements.js';
import { groupBy } from '../../text/lists.js';
import type { Charge } from '../blame.js';
import type { Passes, Trail } from '../evidence.js';
import { mayMeet, patternOf, type Pattern } from './pattern.js';
import { followsFrom, LOOKS_LIKE, suspectsIn, type Cause, type Suspects } from './suspects.js';

/** A failure that follows from nothing earlier in its own flow, scenario or market. */
export interface Lead extends Suspects {
  readonly charge?: Charge;
  /** The charges that followed from it. */
  readonly followers?: readonly Charge[];
  /** The requirements that its scenario was written to show. Absent if it has no scenario. */
  readonly shows?: readonly RequirementName[];
}

export interface Group<Member extends Lead = Lead> {
  readonly cause: Cause;
  /** Those that show the cause itself. */
  readonly own: readonly Member[];
  /** Those too, with the ones that it explains. */
  readonly members: Member[];
  readonly pattern: Pattern;
}

const MOST_FOR_EACH_OWN = 2;
const [MOST_STRAYS, LEAST_FOR_A_STRAY] = [2, 6];
const FEW_SCENARIOS = 6;

export function leadsIn(trail: Trail): Lead[] {
  const leads: (Lead & { charge: Charge; followers: Charge[] })[] = [];
  for (const charge of trail) {
    const earlier = leads.map((lead) => lead.charge);
    const leader = leads.find((lead) => followsFrom(charge, lead.charge));
    if (leader) leader.followers.push(charge);
    else leads.push({ charge, followers: [], ...suspectsIn(charge, earlier) });
  }
  return leads;
}

export function fold<Member extends Lead>(
  leads: readonly Member[],
  passes: Passes,
): Group<Member>[] {
  const groups: Group<Member>[] = [];
  // What the referee saw comes first, since it tells more than a tag does.
  for (const isSeen of [true, false]) {
    let left = leads.filter((lead) => (lead.charge !== undefined) === isSeen);
    left = left.filter((lead) => !groups.find((group) => takesIn(group, lead))?.members.push(lead));
    while (left.length > 0) {
      const causes = new Set(left.flatMap((lead) => lead.causes));
      const best = [...causes]
        .map((cause) => groupUnder(cause, left, passes))
        .reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
      groups.push(best);
      const taken = new Set(best.members);
      left = left.filter((lead) => !taken.has(lead));
    }
  }
  // A cause that came to light later may account for the whole of an earlier one.
  for (const group of groups.toReversed()) {
    const others = groups.filter((each) => each !== group && each.own[0]!.charge);
    const homes = group.members.map((lead) =>
      others.find(
        (other) =>
          isStrayOf(other, group, lead) ||
          (explains(other, lead) && mayOutnumber(group.own, other)),
      ),
    );
    if (homes.includes(undefined)) continue;
    group.members.forEach((lead, index) => homes[index]!.members.push(lead));
    groups.splice(groups.indexOf(group), 1);
  }
  return groups.map((group) => settled(group, groups));
}

function groupUnder<Member extends Lead>(
  cause: Cause,
  leads: readonly Member[],
  passes: Passes,
): Group<Member> {
  const own = leads.filter(({ causes }) => causes.includes(cause));
  // Scenarios are too much alike to count as cases, so they can only rule a trait out.
  const generated = own.flatMap(({ charge, shows }) => (charge && !shows ? charge : []));
  const written = own.flatMap(({ charge, shows }) => (charge && shows ? charge : []));
  const group = { cause, own, members: [], pattern: patternOf(generated, written, passes) };
  const explained = groupBy(
    leads.filter((lead) => explains(group, lead)),
    ({ causes }) => causes[0],
  );
  const members = [...explained.values()].filter((alike) => mayOutnumber(alike, group)).flat();
  return { ...group, members };
}

export function needsRestart(leads: readonly Lead[]): boolean {
  const charges = leads.flatMap(({ charge }) => charge ?? []);
  return charges.length > 0 && charges.every(({ traits }) => traits.needsRestart);
}

/** A rare mistake does not explain a common one. */
function mayOutnumber(alike: readonly Lead[], { own }: Group): boolean {
  if (needsRestart(alike) && needsRestart(own)) return true;
  return !alike[0]!.charge || alike.length <= MOST_FOR_EACH_OWN * own.length;
}

function weightOf({ own, members }: Group): number {
  return own.length + members.length;
}

/** A mistake that shows only for falling prices does not explain what a rising one did. */
function explains(group: Group, lead: Lead): boolean {
  const { cause, pattern } = group;
  const { causes, explainedBy, charge } = lead;
  if (causes.includes(cause)) return true;
  // Whatever a restart loses may show under any requirement, and under none without one.
  if (needsRestart(group.own)) return charge ? needsRestart([lead]) : explainedBy.includes(cause);
  return (
    explainedBy.includes(cause) &&
    (!charge || pattern.conditions.every((each) => mayMeet(charge.traits, each)))
  );
}

/** A pattern is only of the cases that were seen, so the odd one beside very many need not fit it. */
function isStrayOf(large: Group, small: Group, { explainedBy }: Lead): boolean {
  const { length } = small.members;
  return (
    needsRestart(large.own) === needsRestart(small.own) &&
    length <= MOST_STRAYS &&
    large.own.length >= LEAST_FOR_A_STRAY * length &&
    explainedBy.includes(large.cause)
  );
}

/** For a scenario in which the referee saw nothing. */
function takesIn(group: Group, lead: Lead): boolean {
  const isAlike = ({ charge, shows }: Lead): boolean =>
    !!charge && !!shows?.some((name) => lead.causes.includes(name));
  return explains(group, lead) || (lead.explainedBy.length > 0 && group.members.some(isAlike));
}

/** Under the requirement that most of its scenarios were written for, of those that look alike. */
function settled<Member extends Lead>(group: Group<Member>, all: readonly Group[]): Group<Member> {
  const votes = (name: Cause): number =>
    group.members.filter(({ shows }) => shows?.some((each) => each === name)).length;
  const rivals = (LOOKS_LIKE[group.cause] ?? []).filter(
    (name) => !all.some(({ cause }) => cause === name),
  );
  const [rival] = rivals.sort((a, b) => votes(b) - votes(a));
  const own = votes(group.cause);
  return rival && own <= FEW_SCENARIOS && votes(rival) > own ? { ...group, cause: rival } : group;
}
