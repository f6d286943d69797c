// Finds the files of a user's own steps.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { explainingErrors } from '../inputs/text.js';
import { UsageError } from '../usage-error.js';
import { entriesOf, filesUnder, isFolder, type ChosenPath } from './find-files.js';
import { isWithin, PACKAGE_ROOT, SHIPPED_FEATURES } from './locations.js';

const STEP_FOLDERS = ['steps', 'step_definitions', 'support'];
const OUR_CODE = ['dist', 'src', 'steps', 'support', 'test'].map((name) =>
  join(PACKAGE_ROOT, name),
);
const IMPORTS_STEPS =
  /\b(?:from|import|require)[\s(]*['"](?:prim-conformance\/steps|@cucumber\/cucumber)['"]/;

const isCode = (file: string): boolean => /(?<!\.d)\.(?:[cm]?js|m?ts)$/.test(file);

/** Those named by `--steps`, then those beside the features. */
export function findStepFiles(named: readonly string[], chosen: readonly ChosenPath[]): string[] {
  const beside = [...new Set(chosen.flatMap(filesBeside))].filter(definesSteps);
  const files = new Set([...named.flatMap(codeAt), ...beside].map((file) => realpathSync(file)));
  // Loading a file and its compiled copy would define each step twice.
  return [...files].filter((file) => !/js$/.test(file) || !files.has(file.replace(/js$/, 'ts')));
}

function codeAt(path: string): string[] {
  if (!existsSync(path)) throw new UsageError(`--steps ${path}: no such file or folder`);
  const files = (isFolder(path) ? filesUnder(path) : [path]).filter(isCode).filter(existsSync);
  if (files.length === 0) throw new UsageError(`--steps ${path}: no JavaScript or TypeScript here`);
  return files;
}

function filesBeside(chosen: ChosenPath): string[] {
  const folder = resolve(chosen.isFolder ? chosen.path : dirname(chosen.path));
  if (isWithin(SHIPPED_FEATURES, folder) || !existsSync(folder)) return [];
  const root = enclosingFeaturesFolder(folder);
  return [
    ...(chosen.isFolder ? filesUnder(folder) : filesNear(folder)),
    ...(root === undefined ? [] : filesNear(root)),
  ];
}

function filesNear(folder: string): string[] {
  return entriesOf(folder).flatMap((path) => {
    if (!isFolder(path)) return [path];
    return STEP_FOLDERS.includes(basename(path)) ? filesUnder(path) : [];
  });
}

/** Cucumber's convention: steps anywhere in `features` serve all of its sub-folders. */
function enclosingFeaturesFolder(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  return /features$/.test(basename(parent)) ? parent : enclosingFeaturesFolder(parent);
}

/** Other scripts may lie beside the features, an adapter for one, and must not be run. */
function definesSteps(file: string): boolean {
  if (!isCode(file) || !existsSync(file)) return false;
  if (OUR_CODE.some((folder) => isWithin(folder, file))) return false;
  return IMPORTS_STEPS.test(explainingErrors(file, () => readFileSync(file, 'utf8')));
}
