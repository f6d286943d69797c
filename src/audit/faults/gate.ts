// One right venue against the default gate: the gating scenarios, and then exploration.
import { conclude } from '../../criteria/conclusion.js';
import { fellShort } from '../../criteria/verdicts.js';
import type { Driver } from '../../driver/protocol/driver.js';
import type { Reply, Request } from '../../driver/protocol/messages.js';
import { referenceDriver } from '../../driver/reference/driver.js';
import { explore } from '../explore/explore.js';
import { driverOf } from './driver.js';
import type { RightVenue } from './fault.js';
import { lend } from './lent-driver.js';
import type { ScenarioFilter, TestBed } from './test-bed.js';
import { describeFailure } from './trial.js';

export const isGating: ScenarioFilter = ({ decision }) => !decision;

/** Answers why the venue counts against the suite. */
export async function gate(venue: RightVenue, bed: TestBed, flows: number): Promise<string[]> {
  const driver = new Compared(driverOf(venue));
  const result = conclude({
    rules: 'spec',
    partial: false,
    leftOutByRules: 0,
    scenarios: await bed.resultsOf(driver, isGating),
    exploration: await explore({ driver: lend(driver), flows }),
    errors: [],
    decisionsGate: false,
    unchosen: [],
    scenariosIn: () => [],
  });
  if (result.conclusion === 'conforms') {
    const differs = driver.hasDiffered || (await bed.noticesDifference(driver));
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
