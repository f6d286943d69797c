// The findings of a run or a search: which scenarios and objections each accounts for.
import type { DriverFlaw } from '../../protocol/driver.js';
import type { Capability } from '../../protocol/terms.js';
import { allOf, groupBy } from '../../text/lists.js';
import type { Evidence } from '../evidence.js';
import { fellShort, lackOf, speaksAgainst } from '../judgements.js';
import type { ObjectionResult, RunFinding, ScenarioResult, Shortfalls } from '../run-result.js';
import { placeOf, stepLines } from '../scenarios.js';
import { criteriaFailedBy } from './demands.js';
import { gather, homeOf, showing, trailsOf, type Gathered } from './finding.js';
import { leadsIn } from './fold.js';
import { leadOf, type Member } from './of-scenario.js';
import { REFUSALS } from './suspects.js';

/** A finding before it has its number. Its objections say what they fail under it. */
export type Found = Omit<RunFinding, 'number' | 'criteria' | 'command'>;

export function findingsAmong({ scenarios, objections }: Shortfalls, evidence?: Evidence): Found[] {
  const failed = scenarios.filter((scenario) => fellShort(scenario) && speaksAgainst(scenario));
  const evidences = [...failed.map(({ record }) => record?.evidence), objections[0] && evidence];
  const flaw = evidences.find((each) => each?.driverFlaw)?.driverFlaw;
  if (flaw) return [inDriver(flaw, failed, objections)];

  const trails = trailsOf(objections, evidence);
  const gathered = gather<Member>(
    [...trails.flatMap(leadsIn), ...failed.map(leadOf)],
    evidence?.passes,
  );
  const filed = groupBy(objections, (objection) => homeOf(objection, gathered));
  return gathered.flatMap((group) => {
    const { own, members, ...finding } = group;
    const ownScenarios = own.flatMap(({ scenario }) => scenario ?? []);
    const itsScenarios = members.flatMap(({ scenario }) => scenario ?? []);
    const itsObjections = (filed.get(group) ?? []).map((objection) => judged(objection, group));
    const example =
      shortest([...itsObjections.filter(({ follows }) => !follows), ...ownScenarios]) ??
      shortest([...itsObjections, ...itsScenarios]);
    const charge = members.find(({ scenario }) => scenario === example)?.charge;
    return example
      ? { ...finding, charge, scenarios: itsScenarios, objections: itsObjections, example }
      : [];
  });
}

/** To lack what the run needs is a cause too, though it breaks no requirement. */
export function lacksAmong(scenarios: readonly ScenarioResult[]): Found[] {
  const lacking = scenarios.filter((scenario) => fellShort(scenario) && lackOf(scenario));
  if (lacking.length === 0) return [];
  const lacks = new Set(lacking.map(lackOf) as Capability[]);
  // 019 has two ways, and either will do.
  const isOtherWay = (name: Capability): boolean =>
    lacks.has('network-orders') &&
    lacking.every((each) => lackOf(each) !== name || each.criteria.length > 0) &&
    /closeouts|margin/.test(name);
  const names = [...lacks].filter((name) => !isOtherWay(name));
  const summary = `The driver does not claim ${allOf(names)}, which this run needs.`;
  return [
    {
      summary,
      requirement: null,
      breaks: [],
      scenarios: lacking,
      objections: [],
      example: shortest(lacking)!,
    },
  ];
}

export function placeOfExample({ example }: Pick<Found, 'example'>): string | undefined {
  return 'uri' in example ? placeOf(example) : example.featureFile;
}

function judged(objection: ObjectionResult, group: Gathered<Member>): ObjectionResult {
  const charges = showing(objection.requirement, group);
  const name = REFUSALS.includes(objection.requirement)
    ? objection.requirement
    : group.requirement!;
  return { ...objection, follows: charges.length === 0, criteria: criteriaFailedBy(name, charges) };
}

function shortest<Example extends Found['example']>(
  examples: readonly Example[],
): Example | undefined {
  const lengthOf = (example: Found['example']): number =>
    ('uri' in example ? stepLines(example) : example.steps).length;
  return examples
    .map((example) => ({ example, length: lengthOf(example) }))
    .sort((a, b) => a.length - b.length)[0]?.example;
}

/** Until a market can open and trade, nothing that fails says anything of price monitoring. */
function inDriver(
  driverFlaw: DriverFlaw,
  scenarios: readonly ScenarioResult[],
  all: readonly ObjectionResult[],
): Found {
  const objections = all.map((objection) => ({ ...objection, follows: true, criteria: [] }));
  return {
    summary: `Look at the driver first: it cannot yet open a market, trade once and show that. ${driverFlaw.problem}`,
    requirement: null,
    breaks: [],
    scenarios,
    objections,
    driverFlaw,
    example: shortest(scenarios) ?? shortest(objections)!,
  };
}
