// One mutant against the scenarios, and what that says about them.
import { catalogue, shortCode } from '../spec/criteria.js';
import type { ScenarioResult } from '../verdict/run-result.js';
import { titleOf, type PlannedScenario } from '../verdict/scenarios.js';
import { isDecision, requirementsOf } from '../verdict/tags.js';
import { driverOf } from './driver.js';
import type { Mutant } from './mutant.js';
import type { ScenarioFilter, TestBed } from './test-bed.js';

type About = PlannedScenario['about'];

export interface Trial {
  readonly mutant: Mutant;
  /** Numbers of criteria, names of protections, and `rules` for any other gating scenario. */
  readonly caughtBy: readonly string[];
  /** Those of its requirement, criteria and protection that did not catch it. */
  readonly missedBy: readonly string[];
  /** Why the trial counts against the suite. */
  readonly problem?: string;
}

/** A mutant meets every criterion for its product, and whatever else is meant to catch it. */
export function scenariosFor({ requirement, protection, product }: Mutant): ScenarioFilter {
  const relevant = catalogue.filter((criterion) => !product || criterion.product === product);
  return ({ criteria, protections, tags }) =>
    criteria.length > 0
      ? relevant.some(({ code }) => criteria.includes(code))
      : (protection !== undefined && protections.length > 0) ||
        (requirement !== undefined && tags.includes(`@shows:${requirement}`) && !isDecision(tags));
}

/** Those that must catch the mutant. */
export function ownersOf({ requirement, criteria, protection }: Mutant): string[] {
  return [requirement ?? [], criteria.map(shortCode), protection ?? []].flat();
}

export async function tryMutant(mutant: Mutant, bed: TestBed): Promise<Trial> {
  const isWanted = scenariosFor(mutant);
  const owners = ownersOf(mutant);
  const shownBy = (scenario: About): string[] => {
    if (!isWanted(scenario)) return [];
    const own = requirementsOf(scenario.tags).filter((name) => name === mutant.requirement);
    return [...catchersOf(scenario), ...own];
  };
  const failures = await bed.someFailuresOf(driverOf(mutant), shownBy, owners);
  const catches = failures.filter(isCatch);
  const caughtBy = [...new Set(catches.flatMap(catchersOf))].sort();
  const shown = catches.flatMap(shownBy);
  const missedBy = owners.filter((owner) => !shown.includes(owner));
  const crash = failures.find((failure) => !isCatch(failure));

  const trial = { mutant, caughtBy, missedBy };
  if (crash) return { ...trial, problem: `broke down in ${describeFailure(crash)}` };
  if (caughtBy.length === 0) return { ...trial, problem: 'survived' };
  return missedBy.length > 0
    ? { ...trial, problem: `was missed by ${missedBy.join(', ')}` }
    : trial;
}

export function describeFailure(failure: ScenarioResult): string {
  const message = (failure.message ?? '').replace(/^/gm, '    ');
  return `${failure.uri}:${failure.line} (${titleOf(failure)}):\n${message}`;
}

/** A step compared something and found it wrong. A crash, of engine or step, shows nothing. */
function isCatch({ outcome, record }: ScenarioResult): boolean {
  return outcome === 'failed' && record?.mismatch !== undefined;
}

function catchersOf({ criteria, protections }: About): string[] {
  const catchers = [...criteria.map(shortCode), ...protections];
  return catchers.length > 0 ? catchers : ['rules'];
}
