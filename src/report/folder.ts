// The folder of reports. It is cleared before anything heavy loads, so this imports no report.
import { accessSync, constants, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { explainingErrors } from '../inputs/text.js';

const REPORT = /^(?:criteria\.md|junit\.xml|index\.html|scenarios-\d+\.html)$/;

export function removeReports(folder: string): void {
  // With no criteria.json beside them, an index.html or a junit.xml is someone else's.
  if (folder === '' || !existsSync(join(folder, 'criteria.json'))) return;
  const names = explainingErrors(folder, () => readdirSync(folder)).filter((name) =>
    REPORT.test(name),
  );
  for (const path of [...names, 'criteria.json'].map((name) => join(folder, name))) {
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
