import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { explainingErrors } from '../inputs/text.js';
import { UsageError } from '../usage-error.js';
import { isWithin, PACKAGE_ROOT, SHIPPED_FEATURES } from './locations.js';

/** A path of the command line, and what it holds. */
export interface ChosenPath {
  readonly path: string;
  readonly isFolder: boolean;
  readonly files: readonly string[];
  /** From `FILE:12:30`. None means the whole file. */
  readonly lines: readonly number[];
}

export function choosePath(argument: string): ChosenPath {
  const suffix = existsSync(argument) ? '' : (/(?::\d+)+$/.exec(argument)?.[0] ?? '');
  const path = argument.slice(0, argument.length - suffix.length);
  if (!existsSync(path)) {
    const shipped = join(PACKAGE_ROOT, path);
    const isShipped = isWithin(SHIPPED_FEATURES, shipped) && existsSync(shipped);
    const hint = isShipped ? ` (the shipped one is ${shipped})` : '';
    throw new UsageError(`${argument}: no such file or folder${hint}`);
  }
  const lines = suffix.split(':').slice(1).map(Number);
  if (!isFolder(path)) return { path, isFolder: false, files: [path], lines };

  if (lines.length > 0) throw new UsageError(`${argument}: a folder has no lines`);
  const found = filesUnder(path);
  // Notepad adds .txt to a name, and Explorer hides it.
  const misnamed = found.find((file) => /\.feature(?:s|\.txt)$/i.test(file));
  if (misnamed) throw new UsageError(`${misnamed}: it would not run. End its name with .feature`);
  const files = found.filter((file) => /\.feature$/i.test(file));
  if (files.length === 0) throw new UsageError(`${path}: the folder holds no .feature file`);
  return { path, isFolder: true, files, lines };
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
