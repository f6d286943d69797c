// What `prim faults` does.
import { catalogue, protections, shortCode } from '../spec/criteria.js';
import type { Driver } from '../protocol/driver.js';
import { REQUIREMENT_NAMES } from '../spec/requirements.js';
import { counted } from '../text/wording.js';
import { DEFAULT_FLOWS } from '../search/explore/explore.js';
import { isMutant, venueNamed, venues } from './catalogue.js';
import type { Mutant, RightVenue } from './mutant.js';
import { gateAll, gateInThread, type Summary } from './gate.js';
import { alignedTable, widest } from '../text/layout.js';
import { TestBed, type ScenarioFilter } from './test-bed.js';
import { describeFailure, ownersOf, scenariosFor, tryMutant, type Trial } from './trial.js';

/** For each right venue when all are run. One that is named gets the default gate's. */
const FLOWS_EACH = 60;

/** What must each have a mutant of its own, and catch it. */
const OWNERS: Readonly<Record<string, readonly string[]>> = {
  criteria: catalogue.map(({ code }) => shortCode(code)),
  protections: Object.keys(protections),
  requirements: REQUIREMENT_NAMES,
};

export interface Audit {
  readonly venues: readonly (Mutant | RightVenue)[];
  /** Each requirement, criterion and protection must then have a mutant of its own. */
  readonly isWhole: boolean;
  /** How many flows explore each right venue. */
  readonly flows?: number;
  readonly print: (line: string) => void;
  readonly reference?: Driver;
}

export function listVenues(names: readonly string[], right = false): void {
  const listed = chosen(names, right).filter((each) => names.length > 0 || right || isMutant(each));
  console.log(alignedTable(listed.map(({ name, summary }) => [name, summary])).join('\n'));
}

export function auditCommand(
  names: readonly string[],
  { right = false, flows }: { right?: boolean; flows?: number },
): Promise<number> {
  const isWhole = names.length === 0 && !right;
  flows ??= isWhole ? FLOWS_EACH : DEFAULT_FLOWS;
  return audit({ venues: chosen(names, right), isWhole, flows, print: console.log });
}

/** Answers the exit code. */
export async function audit(options: Audit): Promise<number> {
  const { venues, flows = DEFAULT_FLOWS, print, reference } = options;
  const mutants = venues.filter(isMutant);
  const rightVenues = venues.filter((venue) => !isMutant(venue));
  const filters = mutants.map(scenariosFor);
  const isWanted: ScenarioFilter = (about) =>
    mutants.length === 0 || filters.some((wants) => wants(about));
  const bed = await TestBed.prepare(isWanted, 'spec', reference);
  const unsound = bed.baseline.find(({ outcome }) => outcome !== 'passed');
  if (unsound) {
    print(`No fault was tried, since the engine fails without one in ${describeFailure(unsound)}`);
    return 1;
  }
  print(`Without a fault, the engine passes all ${counted(bed.baseline.length, 'scenario')}.`);

  const summaries: Summary[] = [];
  if (mutants.length === 0) summaries.push(await gateAll(rightVenues, bed, flows, print));
  else {
    // The two halves take about as long, so each has a core.
    const [gated, tried] = await Promise.all([
      rightVenues.length > 0 ? gateInThread(rightVenues, flows) : undefined,
      tryMutants(mutants, bed, options),
    ]);
    gated?.lines.forEach((line) => print(line));
    summaries.push(tried, ...(gated ? [gated.summary] : []));
  }
  const problems = summaries.flatMap((each) => each.problems);
  for (const line of ['', ...problems, ...summaries.flatMap((each) => each.totals)]) print(line);
  return problems.length > 0 ? 1 : 0;
}

async function tryMutants(
  mutants: readonly Mutant[],
  bed: TestBed,
  { isWhole, print }: Audit,
): Promise<Summary> {
  const width = widest(mutants.map(({ name }) => name));
  print(`\n${'Fault'.padEnd(width)}  Caught by`);
  const trials: Trial[] = [];
  for (const mutant of mutants) {
    const trial = await tryMutant(mutant, bed);
    trials.push(trial);
    print(`${mutant.name.padEnd(width)}  ${trial.caughtBy.join(' ') || 'NOTHING'}`);
  }

  const owners = new Set(mutants.flatMap(ownersOf));
  const missing = new Set(trials.flatMap(({ missedBy }) => missedBy));
  const withoutMutant = Object.values(OWNERS).flatMap((all) => all.filter((o) => !owners.has(o)));
  const caught = trials.filter(({ caughtBy }) => caughtBy.length > 0).length;
  return {
    problems: [
      ...trials.flatMap(({ mutant, problem }) => (problem ? `${mutant.name} ${problem}` : [])),
      ...(isWhole ? withoutMutant.map((owner) => `${owner} has no fault of its own`) : []),
    ],
    totals: [
      `faults: ${caught} caught, ${trials.length - caught} survived`,
      ...Object.entries(OWNERS).flatMap(([label, all]) => {
        const tried = all.filter((owner) => owners.has(owner)).length;
        const missed = all.filter((owner) => missing.has(owner)).length;
        return tried > 0 ? `${label}: ${tried - missed} caught their own, ${missed} missed` : [];
      }),
    ],
  };
}

function chosen(names: readonly string[], onlyRight: boolean): readonly (Mutant | RightVenue)[] {
  if (names.length > 0) return [...new Set(names.map(venueNamed))];
  return venues.filter((venue) => !onlyRight || !isMutant(venue));
}
