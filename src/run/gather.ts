// The feature files and step files of a run.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadDefinitions, loadVocabulary, type Definitions } from './definitions.js';
import {
  choosePaths,
  filesUnder,
  folderOfFeatures,
  isFolder,
  looksLikeFeature,
  PROJECT_FEATURES,
  type ChosenPath,
} from './find-files.js';
import { isWithin, SHIPPED_FEATURES } from './locations.js';
import { otherSuiteAmong, type OtherSuite } from './other-suite.js';
import { findStepFiles, importsThisSuite } from './step-files.js';

const NO_OTHER_SUITE: OtherSuite = { features: [], stepFiles: [] };

export interface Gathered {
  readonly paths: readonly ChosenPath[];
  readonly stepFiles: readonly string[];
  /** What the run would have taken, had it not been another suite's. */
  readonly leftAlone: readonly string[];
}

/** With no paths, it takes the shipped suite and the project's own features. */
export async function gather(
  args: readonly string[],
  namedSteps: readonly string[],
): Promise<Gathered> {
  const given = choosePaths(args.length > 0 ? args : [SHIPPED_FEATURES]);
  const project = { path: PROJECT_FEATURES, isFolder: true, files: [], lines: [] };
  const takesProject = args.length === 0 && !holdsWholeSuite(project);
  const beside = findStepFiles([], takesProject ? [...given, project] : given);

  const features = isFolder(PROJECT_FEATURES) ? realpathSync(PROJECT_FEATURES) : undefined;
  const isInDoubt = (file: string): boolean => isWithin(features!, file) && !importsThisSuite(file);
  const needsSorting = features !== undefined && (takesProject || beside.some(isInDoubt));
  const inProject = needsSorting ? filesUnder(PROJECT_FEATURES).filter(looksLikeFeature) : [];
  let other = NO_OTHER_SUITE;
  if (needsSorting) {
    const inQuestion = beside.filter((file) => isWithin(features, file) || importsThisSuite(file));
    other = otherSuiteAmong(inProject, inQuestion, await loadVocabulary());
    // Whatever is asked for by name is run, with all the steps around it.
    const asked = new Set(given.flatMap(({ files }) => files).map((file) => resolve(file)));
    const asksForTheirs = other.features.some((file) => asked.has(resolve(file)));
    if (asksForTheirs || (!takesProject && other.features.length === 0)) other = NO_OTHER_SUITE;
  }

  const ours = takesProject ? inProject.filter((file) => !other.features.includes(file)) : [];
  const named = findStepFiles(namedSteps, []);
  const unloaded = other.stepFiles.filter((file) => !named.includes(file));
  const found = findStepFiles(namedSteps, takesProject ? [...given, project] : given);
  return {
    paths: ours.length > 0 ? [...given, folderOfFeatures(PROJECT_FEATURES, ours)] : given,
    stepFiles: found.filter((file) => !unloaded.includes(file)),
    leftAlone: [...(takesProject ? other.features : []), ...unloaded],
  };
}

/** The steps that a full run would load. */
export async function loadProjectSteps(named: readonly string[] = []): Promise<Definitions> {
  return loadDefinitions((await gather([], named)).stepFiles);
}

export function holdsWholeSuite({ path }: ChosenPath): boolean {
  return isFolder(path) && realpathSync(path) === realpathSync(SHIPPED_FEATURES);
}
