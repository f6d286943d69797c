// Right venues against the default gate: the gating scenarios, and then exploration.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { conclude } from '../verdict/run.js';
import { fellShort } from '../verdict/judgements.js';
import type { Driver } from '../protocol/driver.js';
import type { Reply, Request } from '../protocol/messages.js';
import { referenceDriver } from '../driver/reference/driver.js';
import { moduleUrl } from '../run/locations.js';
import { counted } from '../text/wording.js';
import { explore } from '../search/explore/explore.js';
import { driverOf } from './driver.js';
import type { RightVenue } from './fault.js';
import { lend } from './lent-driver.js';
import { widthOf, type Part } from './part.js';
import type { ScenarioFilter, TestBed } from './test-bed.js';
import { describeFailure } from './trial.js';

export interface Gated {
  /** What would have been printed. */
  readonly lines: readonly string[];
  readonly part: Part;
}

const isGating: ScenarioFilter = ({ decision }) => !decision;

export async function gateAll(
  venues: readonly RightVenue[],
  bed: TestBed,
  flows: number,
  print: (line: string) => void,
): Promise<Part> {
  const width = widthOf(venues);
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

/** Answers why the venue counts against the suite. */
export async function gate(venue: RightVenue, bed: TestBed, flows: number): Promise<string[]> {
  const driver = driverOf(venue);
  const explored = new Compared(driver);
  const result = conclude({
    rules: 'spec',
    partial: false,
    leftOutByRules: 0,
    scenarios: await bed.resultsOf(driver, isGating),
    exploration: await explore({ driver: lend(explored), flows }),
    errors: [],
    decisionsGate: false,
    unchosen: [],
    scenariosIn: () => [],
  });
  if (result.conclusion === 'conforms') {
    const differs = explored.hasDiffered || (await bed.noticesDifference(driver));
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

/** Puts each request to the reference too, until their answers differ. */
class Compared implements Driver {
  hasDiffered = false;
  private readonly reference = referenceDriver();

  constructor(private readonly driver: Driver) {}

  async send(request: Request): Promise<Reply> {
    const reply = await this.driver.send(request);
    if (request.op !== 'hello') {
      this.hasDiffered ||=
        JSON.stringify(await this.reference.send(request)) !== JSON.stringify(reply);
    }
    return reply;
  }
}
