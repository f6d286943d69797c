// What `prim faults` does.
import { catalogue, protections, shortCode } from '../../criteria/catalogue.js';
import { counted } from '../../wording.js';
import type { Driver } from '../../driver/protocol/driver.js';
import { faults, isFault, venueNamed } from './catalogue.js';
import type { Fault } from './fault.js';
import { TestBed, type ScenarioFilter } from './test-bed.js';
import { describeFailure, ownersOf, scenariosFor, tryFault, type Trial } from './trial.js';

export interface Audit {
  readonly faults: readonly Fault[];
  /** Each criterion and protection must then have a fault of its own. */
  readonly isWhole: boolean;
  readonly print: (line: string) => void;
  readonly reference?: Driver;
}

export function listFaults(names: readonly string[]): void {
  const listed = chosen(names);
  const width = widthOf(listed);
  for (const { name, summary } of listed) console.log(`${name.padEnd(width)}  ${summary}`);
}

export function faultsCommand(names: readonly string[]): Promise<number> {
  return audit({ faults: chosen(names), isWhole: names.length === 0, print: console.log });
}

/** Answers the exit code. */
export async function audit({ faults, isWhole, print, reference }: Audit): Promise<number> {
  const filters = faults.map(scenariosFor);
  const isWanted: ScenarioFilter = (about) => filters.some((wants) => wants(about));
  const bed = await TestBed.prepare(isWanted, 'spec', reference);
  const unsound = bed.baseline.find(({ outcome }) => outcome !== 'passed');
  if (unsound) {
    print(`No fault was tried, since the engine fails without one in ${describeFailure(unsound)}`);
    return 1;
  }
  print(`Without a fault, the engine passes all ${counted(bed.baseline.length, 'scenario')}.\n`);

  const width = widthOf(faults);
  print(`${'Fault'.padEnd(width)}  Caught by`);
  const trials: Trial[] = [];
  for (const fault of faults) {
    const trial = await tryFault(fault, bed);
    trials.push(trial);
    print(`${fault.name.padEnd(width)}  ${trial.caughtBy.join(' ') || 'NOTHING'}`);
  }

  const problems = [
    ...trials.flatMap(({ fault, problem }) => (problem ? `${fault.name} ${problem}` : [])),
    ...(isWhole ? withoutFault(faults).map((owner) => `${owner} has no fault of its own`) : []),
  ];
  for (const line of ['', ...problems, ...totals(trials)]) print(line);
  return problems.length > 0 ? 1 : 0;
}

function chosen(names: readonly string[]): readonly Fault[] {
  return names.length > 0 ? [...new Set(names)].map(venueNamed).filter(isFault) : faults;
}

function widthOf(listed: readonly Fault[]): number {
  return Math.max(...listed.map(({ name }) => name.length));
}

function withoutFault(listed: readonly Fault[]): string[] {
  const owners = new Set(listed.flatMap(ownersOf));
  const all = [...catalogue.map(({ code }) => shortCode(code)), ...Object.keys(protections)];
  return all.filter((owner) => !owners.has(owner));
}

function totals(trials: readonly Trial[]): string[] {
  const caught = trials.filter(({ caughtBy }) => caughtBy.length > 0).length;
  const own = (label: string, ownersIn: (fault: Fault) => string[]): string[] => {
    const owners = new Set(trials.flatMap(({ fault }) => ownersIn(fault)));
    const missing = new Set(
      trials.flatMap(({ fault, caughtBy }) => ownersIn(fault).filter((o) => !caughtBy.includes(o))),
    );
    if (owners.size === 0) return [];
    return [`${label}: ${owners.size - missing.size} caught their own, ${missing.size} missed`];
  };
  return [
    `faults: ${caught} caught, ${trials.length - caught} survived`,
    ...own('criteria', ({ criteria }) => criteria.map(shortCode)),
    ...own('protections', ({ protection }) => (protection ? [protection] : [])),
  ];
}
