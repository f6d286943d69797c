// Runs scenarios in Cucumber.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCucumber, type IRunOptions } from '@cucumber/cucumber/api';
import type { Envelope } from '@cucumber/messages';
import { MessageLog } from '../criteria/messages.js';
import { scenarioResults } from '../criteria/outcomes.js';
import type { ScenarioResult } from '../criteria/results.js';
import type { WorldParameters } from '../criteria/scenario-record.js';
import type { PlannedScenario } from '../criteria/scenarios.js';
import { withSeparateVenues } from '../driver/links/separate-venues.js';
import type { DriverOptions } from '../driver/protocol/driver.js';
import { explainingErrors } from '../inputs/text.js';
import { messageOf } from '../printable.js';
import { UsageError } from '../usage-error.js';
import { NO_SOURCES, QUIET, RUNTIME } from './cucumber-options.js';
import { CucumberSources } from './cucumber-sources.js';
import type { Definitions } from './definitions.js';
import { FailFast } from './fail-fast.js';
import { Journal, type Entry } from './journal.js';
import { UnmatchedSteps, type UnmatchedStep } from './unmatched-steps.js';

export const ENDED_EARLY =
  'the run ended before its verdicts. Did a step or a hook exit, or never finish?';

export interface ExecutionOptions extends WorldParameters {
  /** The number of worker processes. With 1, scenarios run in this one. */
  readonly parallel?: number;
  /** After the first failure, the rest are not run. */
  readonly failFast?: boolean;
  /** Which failures stop a run that fails fast. The default is any. */
  readonly failsTheRun?: (scenario: ScenarioResult) => boolean;
  /** Matches steps, and runs none. */
  readonly dryRun?: boolean;
  /** Cucumber's own formatters. */
  readonly formats?: IRunOptions['formats'];
  readonly onProgress?: (finished: number, total: number) => void;
}

export interface Execution {
  readonly scenarios: ScenarioResult[];
  /** Those that belong to no scenario. */
  readonly errors: string[];
  readonly unmatchedSteps: UnmatchedStep[];
}

export async function execute(
  planned: readonly PlannedScenario[],
  definitions: Definitions,
  options: ExecutionOptions,
): Promise<Execution> {
  let folder: string | undefined;
  const scratch = (): string =>
    (folder ??= explainingErrors(tmpdir(), () => mkdtempSync(join(tmpdir(), 'prim-'))));
  const removeScratch = (): void => {
    if (folder) rmSync(folder, { recursive: true, force: true });
  };
  process.once('exit', removeScratch);
  try {
    return await executeWith(scratch, planned, definitions, options);
  } finally {
    (await import('./run-hooks.js')).stopNotingStrays();
    process.off('exit', removeScratch);
    removeScratch();
  }
}

async function executeWith(
  scratch: () => string,
  planned: readonly PlannedScenario[],
  { library, stepFiles, nearestPhrase }: Definitions,
  options: ExecutionOptions,
): Promise<Execution> {
  const { driver, strict, parallel = 1, dryRun = false, formats = QUIET, onProgress } = options;
  const workers = dryRun ? 1 : Math.min(parallel, planned.length);
  const hasOwnSteps = stepFiles.length > 0;
  const journal =
    workers > 1 || hasOwnSteps || options.failFast ? new Journal(scratch()) : undefined;
  const sources = new CucumberSources(planned, scratch);
  const log = new MessageLog();
  const unmatched = new UnmatchedSteps();
  const resultsOf = (some: readonly PlannedScenario[]): ScenarioResult[] =>
    scenarioResults(some, log.attempts, nearestPhrase);
  const failFast =
    journal && options.failFast && !dryRun
      ? new FailFast(journal, sources, (scenario) => {
          const [result] = resultsOf([scenario]) as [ScenarioResult];
          return result.outcome !== 'passed' && (options.failsTheRun?.(result) ?? true);
        })
      : undefined;

  let started = false;
  let finished = 0;
  let failedRunHooks = 0;
  const onMessage = (envelope: Envelope): void => {
    started = true;
    for (const listener of [sources, log, unmatched, failFast]) listener?.add(envelope);
    if (envelope.testCaseFinished) onProgress?.(++finished, planned.length);
    if (envelope.testRunHookFinished?.result.exception) failedRunHooks++;
  };
  const runOn = (driver?: DriverOptions): Promise<unknown> => {
    const parameters = { driver, strict, hasOwnSteps, journal: journal?.folder };
    const runtime = {
      ...RUNTIME,
      dryRun,
      parallel: workers > 1 ? workers : 0,
      worldParameters: parameters as unknown as typeof RUNTIME.worldParameters,
    };
    const paths = { ...NO_SOURCES, paths: sources.paths };
    return runCucumber({ sources: paths, support: library, runtime, formats }, {}, onMessage);
  };
  try {
    await (driver ? withSeparateVenues(driver, workers, runOn) : runOn());
  } catch (error) {
    // Cucumber sets up its formatters before its first message.
    if (!started && formats !== QUIET) throw new UsageError(`--format: ${messageOf(error)}`);
    if (failedRunHooks === 0) throw error;
  }

  const scenarios = sources.scenarios();
  const errors = [...log.runHookErrors].map((error) => `A hook around the run failed: ${error}`);
  const entries = journal?.read() ?? [];
  const count = (kind: Entry['kind']): number => entries.filter((e) => e.kind === kind).length;
  if (log.attempts.size === 0 && errors.length > 0) {
    throw new UsageError(`no scenario ran. ${errors.join(' ')}`);
  }
  if (workers > 1 && (count('began') < workers || count('ended') + failedRunHooks < workers)) {
    throw new UsageError([ENDED_EARLY, ...errors].join(' '));
  }
  for (const pickleId of failFast?.passedOver(log) ?? []) log.attempts.delete(pickleId);
  return {
    ...withStrays(scenarios, resultsOf(scenarios), errors, entries),
    unmatchedSteps: unmatched.among(
      scenarios,
      (text) => `Unknown step. The nearest is: ${nearestPhrase(text)}`,
    ),
  };
}

/** A check that fails after its scenario has passed still fails that scenario. */
function withStrays(
  planned: readonly PlannedScenario[],
  scenarios: ScenarioResult[],
  errors: readonly string[],
  entries: readonly Entry[],
): Pick<Execution, 'scenarios' | 'errors'> {
  const unowned = new Set<string>();
  const indexOf = new Map(planned.map(({ pickle }, index) => [pickle.id, index]));
  for (const entry of entries) {
    if (entry.kind !== 'stray') continue;
    const index = indexOf.get(entry.pickleId ?? '');
    if (index === undefined) unowned.add(entry.message);
    else if (scenarios[index]!.outcome === 'passed') {
      scenarios[index] = { ...scenarios[index]!, outcome: 'failed', message: entry.message };
    }
  }
  return { scenarios, errors: [...errors, ...unowned] };
}
