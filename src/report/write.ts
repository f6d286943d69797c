import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunResult } from '../verdict/run-result.js';
import { explainingErrors } from '../inputs/text.js';
import { htmlPages } from './html/index.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { markdownReport } from './markdown.js';

export function writeReports(folder: string, result: RunResult): void {
  const reports = {
    'criteria.json': jsonReport(result),
    'criteria.md': markdownReport(result),
    'junit.xml': junitReport(result),
    ...htmlPages(result),
  };
  for (const [name, text] of Object.entries(reports)) {
    const path = join(folder, name);
    explainingErrors(path, () => writeFileSync(path, text));
  }
}
