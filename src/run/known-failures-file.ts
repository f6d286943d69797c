import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Findings } from '../criteria/conclusion.js';
import { parseKnownFailures, type KnownFailures } from '../criteria/known-failures/list.js';
import { updateKnownFailures } from '../criteria/known-failures/update.js';
import { explainingErrors, readText } from '../inputs/text.js';

const MAX_BYTES = 8 * 2 ** 20;

export function readKnownFailures(file: string, { mayBeNew = false } = {}): KnownFailures {
  return parseKnownFailures(file, mayBeNew && !existsSync(file) ? '' : readText(file, MAX_BYTES));
}

/** Brings the file up to date with a run. `note` tells the user what was done. */
export function rewriteKnownFailures(
  list: KnownFailures,
  findings: Findings,
): { list: KnownFailures; note: string } {
  const { file } = list;
  if (wasCutShort(findings) || findings.errors.length > 0) {
    return { list, note: `${file} was left as it is, because the run was not complete.` };
  }
  const { text, added, removed } = updateKnownFailures(list, findings);
  if (added + removed === 0 && existsSync(file)) return { list, note: `${file} is up to date.` };
  explainingErrors(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
  return {
    list: parseKnownFailures(file, text),
    note: `Updated ${file}: ${added} added, ${removed} removed.`,
  };
}

export function wasCutShort({
  scenarios,
  exploration,
}: Pick<Findings, 'scenarios' | 'exploration'>): boolean {
  return (
    exploration?.driverFault !== undefined ||
    scenarios.some(({ outcome }) => ['driver-fault', 'not-run'].includes(outcome))
  );
}
