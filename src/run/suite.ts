// A whole run, from paths to what each scenario showed. It prints nothing and writes no report.
import { conclude } from '../verdict/run.js';
import type { KnownFailures } from '../verdict/known-failures/list.js';
import type { Examined, ScenarioResult } from '../verdict/run-result.js';
import { closeRunSession } from '../driver/links/run-session.js';
import type { DriverOptions } from '../protocol/driver.js';
import type { Capability, RuleSet } from '../protocol/terms.js';
import type { Exploration } from '../verdict/exploration.js';
import { UsageError } from '../text/usage-error.js';
import { firstFew } from '../text/lists.js';
import { loadDefinitions } from './definitions.js';
import { execute, type ExecutionOptions } from './execute.js';
import { gather, holdsWholeSuite } from './gather.js';
import { wasCutShort } from './known-failures-file.js';
import type { Execution } from './run-log.js';
import { readFeatureFiles, scenarioFinder, select } from './selection.js';
import { silentPasses } from './silent-passes.js';

const MISTAKES_SHOWN = 20;

export interface SuiteOptions extends Omit<
  ExecutionOptions,
  'failsTheRun' | 'afterScenarios' | 'findsCauses'
> {
  readonly driver: DriverOptions;
  readonly rules?: RuleSet;
  /** Files and folders. The default is the shipped suite, with the project's own features. */
  readonly paths?: readonly string[];
  /** Where those are, if not in `features`. */
  readonly projectFeatures?: string;
  /** A Cucumber tag expression. */
  readonly tags?: string;
  /** A scenario's name must match one. */
  readonly names?: readonly RegExp[];
  /** Files and folders of further steps. Every run in a process must have the same ones. */
  readonly steps?: readonly string[];
  /** Optional capabilities that the run insists on. */
  readonly required?: readonly Capability[];
  readonly knownFailures?: KnownFailures;
  /** Narrows the run to some of its feature files, given by their full paths. */
  readonly onlyFiles?: readonly string[];
  /** Follows the scenarios of a full run, unless they were cut short. */
  readonly explore?: (isPartial: boolean) => Promise<Exploration>;
  readonly exploresIfPartial?: boolean;
  /** Called with the feature and step files once the run is known to be valid, before it starts. */
  readonly onStart?: (inputs: readonly string[]) => void;
  readonly warnings?: readonly string[];
}

export interface Examination extends Examined, Pick<Execution, 'unmatchedSteps'> {
  /** The files of another Cucumber suite. */
  readonly leftAlone: readonly string[];
}

/** May be called many times in a process, one call after another. */
export async function examine(options: SuiteOptions): Promise<Examination> {
  const { driver, rules = 'spec', tags, names, onlyFiles, strict = false } = options;
  const gathered = await gather(options.paths ?? [], options.steps ?? [], options.projectFeatures);
  const files = readFeatureFiles(gathered.paths, onlyFiles);
  const definitions = await loadDefinitions(gathered.stepFiles);
  const { isKnownStep } = definitions;
  const mistakes = [...files.values()].flatMap((file) => silentPasses(file, isKnownStep));
  if (mistakes.length > 0) throw new UsageError(firstFew(mistakes, MISTAKES_SHOWN).join('\n'));
  const { chosen, unchosen, leftOutByRules } = select(gathered.paths, files, rules, tags, names);

  const frame = {
    rules,
    partial: Boolean(tags ?? names ?? onlyFiles) || !gathered.paths.some(holdsWholeSuite),
    leftOutByRules,
    isReference: driver.source.kind === 'reference',
    warnings: options.warnings,
    required: options.required,
    strict,
    // Decisions are the reference's own, under the spec. Anyone else may decide otherwise.
    decisionsGate: strict || (driver.source.kind === 'reference' && rules !== 'vega-0.79'),
    unchosen: unchosen.map(({ about }) => about),
    scenariosIn: scenarioFinder(files),
  };
  const failsTheRun = (scenario: ScenarioResult): boolean => {
    const alone = conclude({ ...frame, scenarios: [scenario], errors: [] }, options.knownFailures);
    const { outcome, waived, knownFailure } = alone.scenarios[0]!;
    // Another scenario may yet earn the criterion that this one cannot.
    return outcome !== 'unsupported' && waived === undefined && knownFailure === undefined;
  };

  const explore = frame.partial && !options.exploresIfPartial ? undefined : options.explore;
  let exploration: Exploration | undefined;
  const afterScenarios =
    explore &&
    (async (scenarios: readonly ScenarioResult[]): Promise<void> => {
      await closeRunSession();
      if (!wasCutShort({ scenarios })) exploration = await explore(frame.partial);
    });

  options.onStart?.([...files.keys(), ...gathered.stepFiles]);
  const running = execute(chosen, definitions, {
    ...options,
    failsTheRun,
    afterScenarios,
    findsCauses: rules === 'spec',
  });
  const execution = await running.finally(closeRunSession);
  const whyUnexplored = exploration ? undefined : whyNotExplored(frame, explore, execution);
  return { ...frame, ...execution, exploration, whyUnexplored, leftAlone: gathered.leftAlone };
}

function whyNotExplored(
  { rules }: Pick<Examined, 'rules'>,
  explore: SuiteOptions['explore'],
  { scenarios }: Execution,
): string {
  if (rules !== 'spec') return 'flows are judged only under the rules spec';
  if (!explore) return 'a partial run explores only with --explore';
  const hasBroken = scenarios.some(({ outcome }) => outcome === 'driver-fault');
  return hasBroken ? 'the driver broke in a scenario' : 'the run stopped early';
}
