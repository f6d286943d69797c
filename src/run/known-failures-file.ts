import { existsSync } from 'node:fs';
import type { Examined } from '../verdict/run-result.js';
import { parseKnownFailures, type KnownFailures } from '../verdict/known-failures/list.js';
import { updateKnownFailures } from '../verdict/known-failures/update.js';
import { readText } from '../text/inputs.js';
import { writeWhole } from '../text/outputs.js';
import { UsageError } from '../text/usage-error.js';

const MAX_BYTES = 8 * 2 ** 20;

export function readKnownFailures(file: string, { mayBeNew = false } = {}): KnownFailures {
  return parseKnownFailures(file, mayBeNew && !existsSync(file) ? '' : readText(file, MAX_BYTES));
}

/** Brings the file up to date with a run. `note` tells the user what was done. */
export function rewriteKnownFailures(
  list: KnownFailures,
  examined: Examined,
): { list: KnownFailures; note: string } {
  const { file } = list;
  if (wasCutShort(examined) || examined.errors.length > 0) {
    return { list, note: `${file} was left as it is, because the run was not complete.` };
  }
  const { text, added, removed } = updateKnownFailures(list, examined);
  const isMarked = list.isOfThisSuite || examined.partial;
  if (added + removed === 0 && isMarked && existsSync(file))
    return { list, note: `${file} is up to date.` };
  // A list that could not be read again must not take the place of one that can.
  const updated = parseKnownFailures(file, text);
  if (Buffer.byteLength(text) > MAX_BYTES) {
    throw new UsageError(
      `${file} was left as it is: the new list would be over the limit of 8 MiB`,
    );
  }
  writeWhole(file, text);
  return { list: updated, note: `Updated ${file}: ${added} added, ${removed} removed.` };
}

export function wasCutShort({
  scenarios,
  exploration,
}: Pick<Examined, 'scenarios' | 'exploration'>): boolean {
  return (
    exploration?.driverFault !== undefined ||
    scenarios.some(({ outcome }) => ['driver-fault', 'not-run'].includes(outcome))
  );
}
