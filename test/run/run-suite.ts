import { examine, type SuiteOptions } from '../../src/run/suite.js';
import { conclude } from '../../src/verdict/run.js';

/** A run in this process, from paths to verdicts. */
export async function runSuite(options: SuiteOptions) {
  return conclude(await examine(options), options.knownFailures);
}
