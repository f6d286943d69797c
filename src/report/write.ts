import { join } from 'node:path';
import type { RunResult } from '../verdict/run-result.js';
import { htmlPages } from './html/index.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { markdownReport } from './markdown.js';

/** Each report's path and text. The one that programs read is put in place last. */
export function reportFiles(folder: string, result: RunResult): [path: string, text: string][] {
  const reports = {
    ...htmlPages(result),
    'criteria.md': markdownReport(result),
    'junit.xml': junitReport(result),
    'criteria.json': jsonReport(result),
  };
  return Object.entries(reports).map(([name, text]) => [join(folder, name), text]);
}
