// Cucumber's list of scenarios to run again: `FILE:LINE:LINE` on each line, in a file whose name
// starts with @. It is made from verdicts, since a known failure is a failure to Cucumber.
import { join } from 'node:path';
import type { RunResult } from '../verdict/run-result.js';
import { readText } from '../text/inputs.js';
import { UsageError } from '../text/usage-error.js';

const MAX_BYTES = 2 ** 20;

export function rerunFileIn(reports: string): string {
  return join(reports, '@rerun.txt');
}

export function rerunList({ scenarios, objections }: RunResult): string {
  const places = new Map<string, string>();
  for (const { uri, line, outcome, waived, knownFailure } of scenarios) {
    if (outcome === 'passed' || waived !== undefined || knownFailure !== undefined) continue;
    places.set(uri, `${places.get(uri) ?? uri}:${line}`);
  }
  const explored = objections.flatMap(({ featureFile, knownFailure }) =>
    featureFile !== undefined && knownFailure === undefined ? featureFile : [],
  );
  return [...places.values(), ...explored].map((place) => `${place}\n`).join('');
}

export function readRerunList(file: string): string[] {
  const places = readText(file, MAX_BYTES).match(/\S.*\S|\S/g);
  // The run before may have failed for another cause, so this must not pass.
  if (!places) throw new UsageError(`no scenario ran: ${file} lists no failure to run again`);
  return places;
}
