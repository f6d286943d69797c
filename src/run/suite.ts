// A whole run, from paths to verdicts. It prints nothing and writes no report.
import { realpathSync } from 'node:fs';
import { conclude, type Findings } from '../criteria/conclusion.js';
import type { RunResult } from '../criteria/results.js';
import type { DriverOptions } from '../driver/protocol/driver.js';
import { closeRunSession } from '../driver/links/run-session.js';
import type { Capability, RuleSet } from '../driver/protocol/terms.js';
import { UsageError } from '../usage-error.js';
import { loadDefinitions } from './definitions.js';
import { execute, type ExecutionOptions } from './execute.js';
import { choosePath, type ChosenPath } from './find-files.js';
import { SHIPPED_FEATURES } from './locations.js';
import { readFeatureFiles, scenarioFinder, select } from './selection.js';
import { silentPasses } from './silent-passes.js';
import { findStepFiles } from './step-files.js';

const MISTAKES_SHOWN = 20;

export interface SuiteOptions extends ExecutionOptions {
  readonly driver: DriverOptions;
  /** What the driver is judged under. The default is `spec`. */
  readonly rules?: RuleSet;
  /** Files and folders. The default is the shipped suite. */
  readonly paths?: readonly string[];
  /** A Cucumber tag expression. */
  readonly tags?: string;
  /** Files and folders of further steps. Every run in a process must have the same ones. */
  readonly steps?: readonly string[];
  /** Optional capabilities that the run insists on. */
  readonly required?: readonly Capability[];
  /** Called once the run is known to be valid, before its first scenario. */
  readonly onStart?: () => void;
}

/** May be called many times in a process, one call after another. */
export async function runSuite(options: SuiteOptions): Promise<RunResult> {
  return conclude(await examine(options));
}

export async function examine(options: SuiteOptions): Promise<Findings> {
  const { driver, rules = 'spec', paths = [], tags, steps = [], strict = false } = options;
  const chosenPaths = (paths.length > 0 ? paths : [SHIPPED_FEATURES]).map(choosePath);
  const files = readFeatureFiles(chosenPaths);
  const stepFiles = findStepFiles(steps, chosenPaths);
  const definitions = await loadDefinitions(stepFiles);
  refuseIfAny([...files.values()].flatMap((file) => silentPasses(file, definitions.isKnownStep)));
  const { chosen, unchosen, leftOutByRules } = select(chosenPaths, files, rules, tags);

  options.onStart?.();
  return {
    ...(await execute(chosen, definitions, options).finally(closeRunSession)),
    rules,
    partial: tags !== undefined || !chosenPaths.some(holdsWholeSuite),
    leftOutByRules,
    required: options.required,
    strict,
    // Decisions are the reference's own, under the spec. Anyone else may decide otherwise.
    decisionsGate: strict || (driver.source.kind === 'reference' && rules !== 'vega-0.79'),
    unchosen: unchosen.map(({ about }) => about),
    scenariosIn: scenarioFinder(files),
  };
}

function holdsWholeSuite({ path }: ChosenPath): boolean {
  return realpathSync(path) === realpathSync(SHIPPED_FEATURES);
}

function refuseIfAny(mistakes: readonly string[]): void {
  if (mistakes.length === 0) return;
  const more = mistakes.length - MISTAKES_SHOWN;
  const lines = [...mistakes.slice(0, MISTAKES_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
  throw new UsageError(lines.join('\n'));
}
