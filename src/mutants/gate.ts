// Right venues against the default gate: the gating scenarios, and then exploration.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { conclude } from '../verdict/run.js';
import { fellShort } from '../verdict/judgements.js';
import { referenceDriver } from '../driver/reference/driver.js';
import { moduleUrl } from '../run/locations.js';
import { counted } from '../text/wording.js';
import { explore, type ExploreOptions } from '../search/explore/explore.js';
import type { Driver } from '../protocol/driver.js';
import type { RunResult } from '../verdict/run-result.js';
import { driverOf } from './driver.js';
import type { RightVenue } from './mutant.js';
import { lend } from './lent-driver.js';
import { widest } from '../text/layout.js';
import { answersAlike, overheard } from './recording.js';
import type { ScenarioFilter, TestBed } from './test-bed.js';
import { describeFailure } from './trial.js';

/** What the mutants, or the right venues, add to the end of the output. */
export type Summary = Record<'problems' | 'totals', readonly string[]>;

export interface Gated {
  /** What would have been printed. */
  readonly lines: readonly string[];
  readonly summary: Summary;
}

export const isGating: ScenarioFilter = ({ decision }) => !decision;

export async function gateAll(
  venues: readonly RightVenue[],
  bed: TestBed,
  flows: number,
  print: (line: string) => void,
): Promise<Summary> {
  const width = widest(venues.map(({ name }) => name));
  const gating = counted(bed.scenarios.filter(isGating).length, 'gating scenario');
  print(`\n${'Right venue'.padEnd(width)}  On ${gating} and ${counted(flows, 'flow')}`);
  const problems: string[] = [];
  let failed = 0;
  for (const venue of venues) {
    const found = await gate(venue, bed, flows);
    problems.push(...found.map((problem) => `${venue.name} ${problem}`));
    if (found.length > 0) failed++;
    print(`${venue.name.padEnd(width)}  ${found.length > 0 ? 'FAILED' : 'passed'}`);
  }
  return { problems, totals: [`right venues: ${venues.length - failed} passed, ${failed} failed`] };
}

export async function gateInThread(venues: readonly RightVenue[], flows: number): Promise<Gated> {
  const workerData = { names: venues.map(({ name }) => name), flows };
  const worker = new Worker(new URL(moduleUrl('src/mutants/gate-thread')), { workerData });
  const [gated] = (await once(worker, 'message')) as [Gated];
  return gated;
}

/** `explored` is the same driver, if the flows are to be overheard. */
export async function resultOf(
  driver: Driver,
  bed: TestBed,
  search: Omit<ExploreOptions, 'driver'>,
  explored = driver,
): Promise<RunResult> {
  return conclude({
    rules: 'spec',
    partial: false,
    leftOutByRules: 0,
    scenarios: await bed.resultsOf(driver, isGating),
    exploration: await explore({ ...search, driver: lend(explored) }),
    errors: [],
    decisionsGate: false,
    unchosen: [],
    scenariosIn: () => [],
  });
}

/** Answers why the venue counts against the suite. */
export async function gate(venue: RightVenue, bed: TestBed, flows: number): Promise<string[]> {
  const driver = driverOf(venue);
  const reference = referenceDriver();
  let hasDiffered = false;
  const explored = overheard(driver, async (exchange) => {
    if (exchange[0].op !== 'hello') hasDiffered ||= !(await answersAlike(reference, [exchange]));
  });
  const result = await resultOf(driver, bed, { flows }, explored);
  if (result.conclusion === 'conforms') {
    const differs = hasDiffered || (await bed.noticesDifference(driver));
    return differs ? [] : ['never answered otherwise than the reference, so it shows nothing'];
  }
  return [
    `did not pass. ${result.problems.join(' ')}`,
    ...result.scenarios.filter(fellShort).map((each) => `failed ${describeFailure(each)}`),
    ...result.objections.map(
      ({ requirement, message, feature }) =>
        `met an objection under ${requirement}: ${message}\n${feature.replace(/^(?=.)/gm, '    ')}`,
    ),
  ];
}
