import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCucumber, type IRunOptions } from '@cucumber/cucumber/api';
import { MessageLog } from '../criteria/messages.js';
import { scenarioResults } from '../criteria/outcomes.js';
import type { ScenarioResult } from '../criteria/results.js';
import type { WorldParameters } from '../criteria/scenario-record.js';
import type { PlannedScenario } from '../criteria/scenarios.js';
import { explainingErrors } from '../inputs/text.js';
import { UsageError } from '../usage-error.js';
import { asGlob, NO_SOURCES, type Definitions } from './definitions.js';
import { moduleUrl } from './locations.js';

export interface ExecutionOptions extends WorldParameters {
  /** The number of worker processes. With 1, scenarios run in this one. */
  readonly parallel?: number;
  /** After the first failure, the rest are not run. */
  readonly failFast?: boolean;
  readonly onProgress?: (finished: number, total: number) => void;
}

type Json = IRunOptions['runtime']['worldParameters'];

/** Runs scenarios in Cucumber. `errors` are those that belong to no scenario. */
export async function execute(
  planned: readonly PlannedScenario[],
  { library, nearestPhrase }: Definitions,
  { driver, strict, parallel = 1, failFast = false, onProgress }: ExecutionOptions,
): Promise<{ scenarios: ScenarioResult[]; errors: string[] }> {
  const placeholder = emptyFeature();
  const takeScenarios = (): readonly PlannedScenario[] => {
    placeholder.remove();
    return planned;
  };
  const workers = Math.min(parallel, planned.length);
  const options: IRunOptions = {
    sources: { ...NO_SOURCES, paths: [asGlob(placeholder.path)] },
    support: library,
    runtime: {
      dryRun: false,
      failFast,
      filterStacktraces: true,
      parallel: workers > 1 ? workers : 0,
      retry: 0,
      retryTagFilter: '',
      strict: true,
      worldParameters: { driver, strict } as unknown as Json,
    },
    formats: {
      stdout: moduleUrl('src/run/silent-formatter'),
      files: {},
      publish: false,
      options: {},
    },
    plugins: {
      specifiers: [moduleUrl('src/run/cucumber-plugin')],
      options: { takeScenarios } as unknown as Json,
    },
  };

  const log = new MessageLog();
  let finished = 0;
  const success = await runCucumber(options, {}, (envelope) => {
    log.add(envelope);
    if (envelope.testCaseFinished) onProgress?.(++finished, planned.length);
  }).then(
    (result) => result.success,
    (error: unknown) => {
      if (log.runHookErrors.size === 0) throw error;
      return false;
    },
  );

  const errors = [...log.runHookErrors].map((error) => `A hook around the run failed: ${error}`);
  if (log.attempts.size === 0) {
    throw new UsageError(`no scenario ran. ${errors.join(' ') || 'The workers did not start.'}`);
  }
  const scenarios = scenarioResults(planned, log.attempts, nearestPhrase);
  if (!success && errors.length === 0 && scenarios.every(({ outcome }) => outcome === 'passed')) {
    errors.push('A worker process ended with an error.');
  }
  return { scenarios, errors };
}

/** Cucumber asks its plug-ins for scenarios only after it has read a file. */
function emptyFeature(): { path: string; remove: () => void } {
  const folder = explainingErrors(tmpdir(), () => mkdtempSync(join(tmpdir(), 'prim-')));
  const path = join(folder, 'empty.feature');
  writeFileSync(path, '');
  return { path, remove: () => rmSync(folder, { recursive: true }) };
}
