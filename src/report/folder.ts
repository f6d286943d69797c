// The folder of reports.
import { accessSync, constants, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainingErrors } from '../inputs/text.js';

const REPORTS = ['criteria.json', 'criteria.md', 'junit.xml', 'index.html'] as const;

export function removeReports(folder: string): void {
  // With no criteria.json beside them, an index.html or a junit.xml is someone else's.
  if (folder === '' || !existsSync(join(folder, 'criteria.json'))) return;
  for (const path of REPORTS.map((name) => join(folder, name)).reverse()) {
    explainingErrors(path, () => rmSync(path, { force: true }));
  }
}

/** Finds out before a long run whether its reports can be written. */
export function prepareFolder(folder: string): void {
  explainingErrors(`--reports ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

export function writeReports(
  folder: string,
  reports: Readonly<Record<(typeof REPORTS)[number], string>>,
): void {
  for (const name of REPORTS) {
    const path = join(folder, name);
    explainingErrors(path, () => writeFileSync(path, reports[name]));
  }
}
