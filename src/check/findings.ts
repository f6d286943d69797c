// The findings of a recording.
import type { RequirementName } from '../spec/requirements.js';
import { groupBy } from '../text/lists.js';
import { gather, homeOf, showing, trailsOf, type Finding } from '../verdict/findings/finding.js';
import { leadsIn } from '../verdict/findings/fold.js';
import type { PlacedObjection, Rulings } from './rulings.js';

export interface CheckFinding extends Finding {
  /** The first case that shows it. */
  readonly example: PlacedObjection;
  /** How many objections it accounts for. */
  readonly count: number;
  /** How many later prices lay outside the bounds only because of those. */
  readonly aftermath: number;
  readonly markets: readonly string[];
}

export function findingsIn(rulings: Rulings, names: readonly RequirementName[]): CheckFinding[] {
  const { evidence } = rulings.collector!;
  const firsts = names.map((name) => rulings.objections.get(name)!.kept[0]!);
  const gathered = gather(trailsOf(firsts, evidence).flatMap(leadsIn), evidence.passes);
  const filed = groupBy(firsts, (objection) => homeOf(objection, gathered));
  return gathered.flatMap((group) => {
    const { own, members, ...finding } = group;
    const objections = filed
      .get(group)
      ?.toSorted((a, b) => (a.file ? a.timeMs - b.timeMs : a.line - b.line));
    if (!objections) return [];
    const total = (of: (name: RequirementName) => number): number =>
      objections.reduce((sum, { requirement }) => sum + of(requirement), 0);
    return {
      ...finding,
      example:
        objections.find(({ requirement }) => showing(requirement, group)[0]) ?? objections[0]!,
      count: total((name) => rulings.objections.get(name)!.count),
      aftermath: total((name) => rulings.objections.get(name)!.aftermath),
      markets: [...new Set(members.flatMap(({ charge }) => charge!.market ?? []))],
    };
  });
}
