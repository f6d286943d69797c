// The shipped scenarios, read once and then run against one engine after another.
import type { ScenarioResult } from '../verdict/run-result.js';
import type { WorldParameters } from '../verdict/scenario-record.js';
import type { PlannedScenario } from '../verdict/scenarios.js';
import type { Driver } from '../protocol/driver.js';
import { referenceDriver } from '../driver/reference/driver.js';
import type { Implementation } from '../protocol/messages.js';
import { PROTOCOL_VERSION, type RuleSet } from '../protocol/terms.js';
import { loadDefinitions } from '../run/definitions.js';
import { execute } from '../run/execute.js';
import { choosePath } from '../run/find-files.js';
import { SHIPPED_FEATURES } from '../run/locations.js';
import { readFeatureFiles, select } from '../run/selection.js';
import { lend } from './lent-driver.js';
import { answersAlike, overheard, type Exchange, type Recording } from './recording.js';

/** In requests. A few longer scenarios take as much time as all the rest. */
const LONGEST_SHORT = 200;

export type ScenarioFilter = (scenario: PlannedScenario['about']) => boolean;

export class TestBed {
  private constructor(
    private readonly recordings: ReadonlyMap<PlannedScenario, Recording>,
    /** How the scenarios fared on the reference. Nothing else here holds unless all passed. */
    readonly baseline: readonly ScenarioResult[],
    private readonly claims: string,
  ) {}

  /** Runs the wanted scenarios on the reference, or on what stands in for it. */
  static async prepare(
    isWanted: ScenarioFilter,
    rules: RuleSet = 'spec',
    reference = referenceDriver(rules),
  ): Promise<TestBed> {
    const paths = [choosePath(SHIPPED_FEATURES)];
    const { chosen } = select(paths, readFeatureFiles(paths), rules, undefined);
    const scenarios = chosen.filter(({ about }) => isWanted(about));
    const recordings: Exchange[][] = [];
    const recorder = overheard(reference, (exchange) => {
      if (exchange[0].op === 'reset') recordings.push([]);
      recordings.at(-1)?.push(exchange);
    });
    const baseline = await run(scenarios, recorder);
    if (recordings.length > scenarios.length) throw new Error('A scenario reset the engine twice.');
    return new TestBed(
      new Map(scenarios.map((scenario, index) => [scenario, recordings[index] ?? []])),
      baseline,
      await claimsOf(reference),
    );
  }

  get scenarios(): PlannedScenario['about'][] {
    return [...this.recordings.keys()].map(({ about }) => about);
  }

  /** Whether the engine answers any request of any scenario otherwise than the reference. */
  async noticesDifference(driver: Driver): Promise<boolean> {
    return !(await answersAlike(driver, [...this.recordings.values()].flat()));
  }

  /**
   * Not every failure, but enough to show each thing that any would show.
   * A long scenario is tried only for what is `needed`.
   */
  async someFailuresOf(
    driver: Driver,
    shownBy: (scenario: PlannedScenario['about']) => readonly string[],
    needed: readonly string[],
  ): Promise<ScenarioResult[]> {
    const failures: ScenarioResult[] = [];
    const untried = new Map(this.recordings);
    for (const round of ['one for each', 'the short', 'the long']) {
      const shown = new Set(failures.flatMap(shownBy));
      const inDoubt: PlannedScenario[] = [];
      for (const [scenario, recording] of untried) {
        const news = shownBy(scenario.about).filter((each) => !shown.has(each));
        const isDue =
          round === 'the long'
            ? news.some((each) => needed.includes(each))
            : news.length > 0 && recording.length <= LONGEST_SHORT;
        if (!isDue) continue;
        untried.delete(scenario);
        if (await answersAlike(driver, recording)) continue;
        inDoubt.push(scenario);
        if (round === 'one for each') for (const each of news) shown.add(each);
      }
      failures.push(...(await run(inDoubt, driver)).filter(({ outcome }) => outcome !== 'passed'));
    }
    return failures;
  }

  /** Where the engine claims and answers just what the reference did, its result is the reference's. */
  async resultsOf(driver: Driver, isWanted: ScenarioFilter): Promise<ScenarioResult[]> {
    const claimsAlike = (await claimsOf(driver)) === this.claims;
    const alike: ScenarioResult[] = [];
    const inDoubt: PlannedScenario[] = [];
    for (const [index, [scenario, recording]] of [...this.recordings].entries()) {
      if (!isWanted(scenario.about)) continue;
      if (claimsAlike && (await answersAlike(driver, recording))) alike.push(this.baseline[index]!);
      else inDoubt.push(scenario);
    }
    return [...alike, ...(await run(inDoubt, driver, { findsCauses: true }))];
  }
}

async function claimsOf(driver: Driver): Promise<string> {
  const reply = await driver.send({ op: 'hello', protocol: PROTOCOL_VERSION });
  return (reply as Implementation).capabilities.join();
}

async function run(
  planned: readonly PlannedScenario[],
  driver: Driver,
  options: WorldParameters = {},
): Promise<ScenarioResult[]> {
  if (planned.length === 0) return [];
  return (await execute(planned, await loadDefinitions(), { ...options, driver: lend(driver) }))
    .scenarios;
}
