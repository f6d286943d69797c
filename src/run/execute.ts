// Runs scenarios in Cucumber.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCucumber, type IRunOptions } from '@cucumber/cucumber/api';
import type { Envelope } from '@cucumber/messages';
import type { ScenarioResult } from '../verdict/run-result.js';
import type { WorldParameters } from '../verdict/scenario-record.js';
import type { PlannedScenario } from '../verdict/scenarios.js';
import { WriteFailure } from '../driver/links/errors.js';
import { withSeparateVenues } from '../driver/links/separate-venues.js';
import type { DriverOptions } from '../protocol/driver.js';
import { explainingErrors } from '../text/inputs.js';
import { messageOf } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { adviser } from './advice.js';
import { NO_SOURCES, QUIET, RUNTIME } from './cucumber-options.js';
import { CucumberSources } from './cucumber-sources.js';
import type { Definitions } from './definitions.js';
import { Journal } from './journal.js';
import type { HookParameters } from './run-hooks.js';
import { RunLog, type Execution } from './run-log.js';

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
  /** Called once, in this process, between a BeforeAll and the AfterAll hooks. */
  readonly afterScenarios?: (scenarios: readonly ScenarioResult[]) => Promise<void>;
  readonly onProgress?: (finished: number, total: number) => void;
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
  definitions: Definitions,
  options: ExecutionOptions,
): Promise<Execution> {
  const { driver, strict, parallel = 1, dryRun = false, formats = QUIET, failFast } = options;
  const workers = dryRun ? 1 : Math.min(parallel, planned.length);
  const hasOwnSteps = definitions.stepFiles.length > 0;
  const journal = workers > 1 || hasOwnSteps || failFast ? new Journal(scratch()) : undefined;
  const sources = new CucumberSources(planned, scratch);
  const log = new RunLog(sources, adviser(definitions.steps), journal);
  if (failFast && !dryRun) log.stopAt(options.failsTheRun ?? (() => true));

  // Cucumber takes it for a failed step or hook, but it leaves the whole run without a verdict.
  let writeFailure: WriteFailure | undefined;
  const cucumber = async (run: Partial<IRunOptions>, driver?: DriverOptions): Promise<void> => {
    const parameters: HookParameters & WorldParameters = {
      driver,
      findsCauses: options.findsCauses,
      strict,
      hasOwnSteps,
      journal: journal?.folder,
    };
    const worldParameters = parameters as typeof RUNTIME.worldParameters;
    const runtime = { ...RUNTIME, ...run.runtime, worldParameters };
    const whole = {
      sources: NO_SOURCES,
      formats: QUIET,
      ...run,
      runtime,
      support: definitions.library,
    };
    try {
      await runCucumber(whole, {}, (envelope) => {
        writeFailure ??= writeFailureIn(envelope);
        log.add(envelope);
        if (envelope.testCaseFinished) options.onProgress?.(log.finishedScenarios, planned.length);
      });
    } catch (error) {
      // Cucumber sets up its formatters before its first message.
      if (!log.hasStarted && formats !== QUIET)
        throw new UsageError(`--format: ${messageOf(error)}`);
      if (log.failedRunHooks === 0 && !writeFailure) throw error;
    }
    if (writeFailure) throw writeFailure;
  };
  const runScenarios = (driver?: DriverOptions): Promise<void> => {
    const runtime = { ...RUNTIME, dryRun, parallel: workers > 1 ? workers : 0 };
    return cucumber({ sources: { ...NO_SOURCES, paths: sources.paths }, runtime, formats }, driver);
  };

  // The user's hooks may start and stop the venue, so what follows the scenarios runs within them.
  const { afterScenarios } = options;
  let after: Promise<void> | undefined;
  const last =
    afterScenarios &&
    (() => (after = writeFailure ? Promise.resolve() : afterScenarios(log.scenarios())));
  const { beforeAfterAll } = await import('./run-hooks.js');
  beforeAfterAll(last);
  await (driver ? withSeparateVenues(driver, workers, runScenarios) : runScenarios());
  log.refuseIfBroken(workers);
  if (last && workers > 1) await cucumber({}, driver);
  await after;
  return log.execution();
}

function writeFailureIn({
  testStepFinished,
  testRunHookFinished,
}: Envelope): WriteFailure | undefined {
  const { exception } = testStepFinished?.testStepResult ?? testRunHookFinished?.result ?? {};
  if (exception?.type !== WriteFailure.name) return undefined;
  // A step adds lines on how its market stood.
  return new WriteFailure(exception.message?.split('\n')[0]);
}
