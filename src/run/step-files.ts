// Finds the files of a user's own steps.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { explainingErrors } from '../text/inputs.js';
import { UsageError } from '../text/usage-error.js';
import { entriesOf, filesUnder, isFeature, isFolder, type ChosenPath } from './find-files.js';
import { isWithin, PACKAGE_ROOT } from './locations.js';

const STEP_FOLDERS = ['steps', 'step_definitions', 'support'];
const OUR_STEPS = join(PACKAGE_ROOT, 'steps');
const OUR_OTHER_CODE = ['dist', 'src', 'support', 'test'].map((name) => join(PACKAGE_ROOT, name));

const importOf = (specifier: string): RegExp =>
  new RegExp(`\\b(?:from|import|require)[\\s(]*['"](?:${specifier})['"]`);
const IMPORTS_SUITE = importOf('prim-conformance/steps');
const IMPORTS_CUCUMBER = importOf('@cucumber/cucumber');
/** As a file in a clone may, like the steps beside it. */
const IMPORTS_SOURCE = importOf('(?:\\.\\./)+support/(?:index|vocabulary)\\.[jt]s');

export const isCode = (file: string): boolean => /(?<!\.d)\.(?:[cm]?js|m?ts)$/.test(file);

/** Those named by `--steps`, then those beside the features. */
export function findStepFiles(named: readonly string[], chosen: readonly ChosenPath[]): string[] {
  const beside = [...new Set(chosen.flatMap(filesBeside))].filter(definesSteps);
  const files = new Set([...named.flatMap(codeAt), ...beside].map((file) => realpathSync(file)));
  // Loading a file and its compiled copy would define each step twice.
  return [...files].filter((file) => !/js$/.test(file) || !files.has(file.replace(/js$/, 'ts')));
}

export function sourceOf(file: string): string {
  return explainingErrors(file, () => readFileSync(file, 'utf8'));
}

/** One that imports only Cucumber may belong to another suite. */
export function importsThisSuite(file: string): boolean {
  const source = sourceOf(file);
  return (
    IMPORTS_SUITE.test(source) || (isWithin(PACKAGE_ROOT, file) && IMPORTS_SOURCE.test(source))
  );
}

function codeAt(path: string): string[] {
  if (!existsSync(path)) throw new UsageError(`--steps ${path}: no such file or folder`);
  const files = (isFolder(path) ? filesUnder(path) : [path]).filter(isCode).filter(existsSync);
  if (files.length === 0) throw new UsageError(`--steps ${path}: no JavaScript or TypeScript here`);
  return files;
}

/** All that might hold its steps. */
export function filesBeside(chosen: ChosenPath): string[] {
  const folder = resolve(chosen.isFolder ? chosen.path : dirname(chosen.path));
  const upward = foldersUpToFeatures(folder);
  const own = (): string[] => (chosen.isFolder ? filesUnder(folder) : filesNear(folder));
  return [
    ...(isFolder(folder) ? own() : []),
    ...upward.filter(isFolder).flatMap(filesServing),
    ...upward.slice(-1).flatMap(stepsNextTo),
  ];
}

function filesNear(folder: string): string[] {
  return entriesOf(folder).flatMap((path) => {
    if (!isFolder(path)) return [path];
    return STEP_FOLDERS.includes(basename(path)) ? filesUnder(path) : [];
  });
}

/** A sub-folder with features of its own keeps its steps to itself. */
function filesServing(folder: string): string[] {
  return entriesOf(folder).flatMap((path) => {
    const files = isFolder(path) ? filesUnder(path) : [path];
    return STEP_FOLDERS.includes(basename(path)) || !files.some(isFeature) ? files : [];
  });
}

/** Cucumber's convention: steps in `features` serve all of its sub-folders. */
function foldersUpToFeatures(folder: string): string[] {
  const parent = dirname(folder);
  const above = parent === folder ? [] : foldersUpToFeatures(parent);
  if (basename(folder) === 'features') return [folder];
  if (above.length > 0) return [folder, ...above];
  return /features$/.test(basename(folder)) ? [folder] : [];
}

/** Cucumber does not look there, so only what was written for this suite counts. */
function stepsNextTo(features: string): string[] {
  const folder = join(dirname(features), 'steps');
  if (!isFolder(folder)) return [];
  const files = filesUnder(folder).filter(isCode).filter(existsSync);
  return folder === OUR_STEPS ? files : files.filter(importsThisSuite);
}

/** Other scripts may lie beside the features, an adapter for one, and must not be run. */
function definesSteps(file: string): boolean {
  if (!isCode(file) || !existsSync(file) || isShipped(file)) return false;
  return importsThisSuite(file) || IMPORTS_CUCUMBER.test(sourceOf(file));
}

let shippedSteps: Set<string> | undefined;

/** In a clone a user's file may lie among our steps, which are what their index imports. */
function isShipped(file: string): boolean {
  if (!isWithin(OUR_STEPS, file)) return OUR_OTHER_CODE.some((folder) => isWithin(folder, file));
  if (!shippedSteps) {
    shippedSteps = new Set([join(OUR_STEPS, 'index.ts')]);
    for (const reached of shippedSteps) {
      for (const [, name] of sourceOf(reached).matchAll(/'(\.[\w./-]+)\.js'/g)) {
        const path = join(dirname(reached), `${name}.ts`);
        if (isWithin(OUR_STEPS, path) && existsSync(path)) shippedSteps.add(path);
      }
    }
  }
  return shippedSteps.has(file);
}
