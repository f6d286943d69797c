import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { explainingErrors } from '../text/inputs.js';
import { UsageError } from '../text/usage-error.js';
import { isWithin, PACKAGE_ROOT, SHIPPED_FEATURES } from './locations.js';
import { readRerunList } from './rerun.js';

export const PROJECT_FEATURES = 'features';
/** Beside it, for a project whose own Cucumber runs all that is in features/. */
export const FEATURES_APART = 'prim-features';

/** A path of the command line, and what it holds. */
export interface ChosenPath {
  readonly path: string;
  readonly isFolder: boolean;
  readonly files: readonly string[];
  /** From `FILE:12:30`. None means the whole file. */
  readonly lines: readonly number[];
}

export function choosePaths(args: readonly string[]): ChosenPath[] {
  const places = args.flatMap((path) => (isRerunList(path) ? readRerunList(path) : path));
  return [...new Set(places)].map(choosePath);
}

export function isRerunList(path: string): boolean {
  return basename(path).startsWith('@') && !/\.feature(?::\d+)*$/i.test(path) && !isFolder(path);
}

export function choosePath(argument: string): ChosenPath {
  const suffix = existsSync(argument) ? '' : (/(?<!:\d+)(?::\d+)+$/.exec(argument)?.[0] ?? '');
  const path = locate(argument.slice(0, argument.length - suffix.length), argument);
  const lines = [...new Set(suffix.split(':').slice(1).map(Number))];
  if (!isFolder(path)) return { path, isFolder: false, files: [path], lines };
  if (lines.length > 0) throw new UsageError(`${argument}: a folder has no lines`);
  return folderOfFeatures(path, filesUnder(path));
}

/** The id of a shipped scenario is a path from the package's root. */
function locate(path: string, argument: string): string {
  const shipped = join(PACKAGE_ROOT, path);
  const isShipped = !isAbsolute(path) && isWithin(SHIPPED_FEATURES, shipped) && existsSync(shipped);
  if (existsSync(path)) return path;
  // Plain `features` is more likely the project's own folder, which has gone missing.
  if (isShipped && resolve(shipped) !== SHIPPED_FEATURES && !path.startsWith('.')) return shipped;
  const hint = isShipped ? ` (the shipped one is ${shipped})` : '';
  throw new UsageError(`${argument}: no such file or folder${hint}`);
}

export function folderOfFeatures(path: string, found: readonly string[]): ChosenPath {
  const misnamed = found.find((file) => looksLikeFeature(file) && !isFeature(file));
  if (misnamed) throw new UsageError(`${misnamed}: it would not run. End its name with .feature`);
  const files = found.filter(isFeature);
  if (files.length === 0) throw new UsageError(`${path}: the folder holds no .feature file`);
  return { path, isFolder: true, files, lines: [] };
}

export function isFeature(file: string): boolean {
  return /\.feature$/i.test(file);
}

/** Notepad adds .txt to a name, and Explorer hides it. */
export function looksLikeFeature(file: string): boolean {
  return /\.feature(?:s|\.txt)?$/i.test(file);
}

/** A broken link counts as a file, so that reading it is what fails. */
export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function entriesOf(folder: string): string[] {
  return explainingErrors(folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .map((name) => join(folder, name));
}

/** In order of name. Links are followed, but no folder is read twice. */
export function filesUnder(folder: string, visited = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return entriesOf(folder).flatMap((path) => (isFolder(path) ? filesUnder(path, visited) : [path]));
}
