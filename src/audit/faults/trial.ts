// One fault against the scenarios, and what that says about them.
import { catalogue, shortCode } from '../../criteria/catalogue.js';
import type { ScenarioResult } from '../../criteria/results.js';
import { titleOf } from '../../criteria/scenarios.js';
import { driverOf } from './driver.js';
import type { Fault } from './fault.js';
import type { ScenarioFilter, TestBed } from './test-bed.js';

const RULES_FOLDER = 'features/rules/';

export interface Trial {
  readonly fault: Fault;
  /** Numbers of criteria, names of protections, `rules` and `decisions`. */
  readonly caughtBy: readonly string[];
  /** Why the trial counts against the suite. */
  readonly problem?: string;
}

/** A fault meets every criterion for its product, and whatever else is meant to catch it. */
export function scenariosFor({ criteria, protection, product }: Fault): ScenarioFilter {
  const relevant = catalogue.filter((criterion) => !product || criterion.product === product);
  return (scenario) => {
    if (relevant.some(({ code }) => scenario.criteria.includes(code))) return true;
    if (criteria.length > 0) return false;
    return protection ? scenario.protections.length > 0 : scenario.uri.startsWith(RULES_FOLDER);
  };
}

/** Those that must catch the fault, as `caughtBy` names them. */
export function ownersOf({ criteria, protection }: Fault): string[] {
  return [...criteria.map(shortCode), protection ?? []].flat();
}

export async function tryFault(fault: Fault, bed: TestBed): Promise<Trial> {
  const failures = await bed.failuresOf(driverOf(fault), scenariosFor(fault));
  const caughtBy = [...new Set(failures.filter(isCatch).flatMap(catchersOf))].sort();
  const missed = ownersOf(fault).filter((owner) => !caughtBy.includes(owner));
  const crash = failures.find((failure) => !isCatch(failure));

  const trial = { fault, caughtBy };
  if (crash) return { ...trial, problem: `broke down in ${describeFailure(crash)}` };
  if (caughtBy.length === 0) return { ...trial, problem: 'survived' };
  return missed.length > 0 ? { ...trial, problem: `was missed by ${missed.join(', ')}` } : trial;
}

export function describeFailure(failure: ScenarioResult): string {
  const message = (failure.message ?? '').replace(/^/gm, '    ');
  return `${failure.uri}:${failure.line} (${titleOf(failure)}):\n${message}`;
}

/** A step compared something and found it wrong. A crash, of engine or step, shows nothing. */
function isCatch({ outcome, record }: ScenarioResult): boolean {
  return outcome === 'failed' && record?.mismatch !== undefined;
}

function catchersOf({ criteria, protections, decision }: ScenarioResult): string[] {
  const catchers = [...criteria.map(shortCode), ...protections];
  return catchers.length > 0 ? catchers : [decision ? 'decisions' : 'rules'];
}
