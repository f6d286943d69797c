// The feature files and step files of a run.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadDefinitions, loadVocabulary, type Definitions } from './definitions.js';
import {
  choosePaths,
  FEATURES_APART,
  filesUnder,
  folderOfFeatures,
  isFolder,
  looksLikeFeature,
  PROJECT_FEATURES,
  type ChosenPath,
} from './find-files.js';
import { isWithin, SHIPPED_FEATURES } from './locations.js';
import { otherSuiteAmong } from './other-suite.js';
import { findStepFiles, importsThisSuite } from './step-files.js';

export interface Gathered {
  readonly paths: readonly ChosenPath[];
  readonly stepFiles: readonly string[];
  /** What the run would have taken, had it not been another suite's. */
  readonly leftAlone: readonly string[];
}

/** With no paths, it takes the shipped suite and the features in the project's folders. */
export async function gather(
  args: readonly string[],
  namedSteps: readonly string[],
  projectFolder = PROJECT_FEATURES,
): Promise<Gathered> {
  const apart = join(dirname(projectFolder), FEATURES_APART);
  const hasApart = isFolder(apart) && filesUnder(apart).some(looksLikeFeature);
  const usual = hasApart ? [SHIPPED_FEATURES, apart] : [SHIPPED_FEATURES];
  const given = choosePaths(args.length > 0 ? args : usual);
  const project = { path: projectFolder, isFolder: true, files: [], lines: [] };
  const takesProject = args.length === 0 && !holdsWholeSuite(project);
  const found = findStepFiles(namedSteps, takesProject ? [...given, project] : given);
  const everything = { paths: given, stepFiles: found, leftAlone: [] };
  if (!isFolder(projectFolder)) return everything;

  const inProject = found.filter((file) => isWithin(realpathSync(projectFolder), file));
  if (!takesProject && inProject.every(importsThisSuite)) return everything;
  const named = findStepFiles(namedSteps, []);
  const features = filesUnder(projectFolder).filter(looksLikeFeature);
  const isForUs = (file: string): boolean => named.includes(file) || importsThisSuite(file);
  const stepFiles = {
    forUs: found.filter(isForUs),
    inDoubt: inProject.filter((file) => !isForUs(file)),
  };
  const other = otherSuiteAmong(features, stepFiles, await loadVocabulary());

  if (!takesProject) {
    // Whatever is asked for by name is run, with all the steps around it.
    const asked = new Set(given.flatMap(({ files }) => files).map((file) => resolve(file)));
    const asksForTheirs = other.features.some((file) => asked.has(resolve(file)));
    if (asksForTheirs || other.features.length === 0) return everything;
  }
  const ours = takesProject ? features.filter((file) => !other.features.includes(file)) : [];
  return {
    paths: ours.length > 0 ? [...given, folderOfFeatures(projectFolder, ours)] : given,
    stepFiles: found.filter((file) => !other.stepFiles.includes(file)),
    leftAlone: [...(takesProject ? other.features : []), ...other.stepFiles],
  };
}

/** The steps that a full run would load. */
export async function loadProjectSteps(named: readonly string[] = []): Promise<Definitions> {
  return loadDefinitions((await gather([], named)).stepFiles);
}

export function holdsWholeSuite({ path }: ChosenPath): boolean {
  return isFolder(path) && realpathSync(path) === realpathSync(SHIPPED_FEATURES);
}
