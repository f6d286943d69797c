// Where the reports go. They are cleared before anything heavy loads, so this imports no report.
import { existsSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { explainingErrors } from '../../text/inputs.js';
import { Inputs } from '../../text/outputs.js';

export function reportsIn(folder: string): [json: string, page: string] {
  return [join(folder, 'check.json'), join(folder, 'check.html')];
}

/** Removes the reports of an earlier check, but never one of the files that this one reads. */
export function clearReports(folder: string, reads: readonly (string | undefined)[]): void {
  const inputs = inputsAt(reads);
  for (const file of reportsIn(folder)) {
    if (!existsSync(file) || !statSync(file).isFile() || inputs.has(file)) continue;
    try {
      rmSync(file);
    } catch {
      // A file may be writable in a folder that is not.
      explainingErrors(file, () => truncateSync(file));
    }
  }
}

export function inputsAt(paths: readonly (string | undefined)[]): Inputs {
  return new Inputs(paths.map((path) => (path === '-' ? 0 : path)));
}
