// What `prim run` does.
import { conclude } from '../criteria/conclusion.js';
import { provenanceOf } from '../criteria/provenance.js';
import type { RunResult } from '../criteria/results.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { startTrace } from '../driver/links/trace.js';
import { prepareFolder } from '../report/folder.js';
import { terminalReport } from '../report/terminal.js';
import { writeReports } from '../report/write.js';
import { readKnownFailures, rewriteKnownFailures } from '../run/known-failures-file.js';
import { explorationOptions, suiteOptions, type RunFlags } from '../run/flags.js';
import { examine } from '../run/suite.js';

const EXIT_CODES: Readonly<Record<RunResult['conclusion'], number>> = {
  conforms: 0,
  'does-not-conform': 1,
  'driver-fault': 3,
};
const LINGER_MS = 1000;

export async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  process.once('exit', refuseEarlyExit);
  try {
    const { conclusion } = await runAndReport(paths, flags);
    process.exitCode = EXIT_CODES[conclusion];
  } finally {
    process.off('exit', refuseEarlyExit);
    // A timer or a socket that the user's steps left open must not hang their CI job.
    setTimeout(() => process.stdout.write('', () => process.exit()), LINGER_MS).unref();
  }
}

async function runAndReport(paths: readonly string[], flags: RunFlags): Promise<RunResult> {
  const options = suiteOptions(paths, flags);
  explorationOptions(flags);
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });
  const mayBeNew = flags.updateKnownFailures;
  let list = flags.knownFailures ? readKnownFailures(flags.knownFailures, { mayBeNew }) : undefined;

  const findings = await examine({
    ...options,
    onStart: () => {
      prepareFolder(flags.reports);
      if (flags.trace) startTrace(flags.trace);
    },
    onProgress: process.stderr.isTTY ? showProgress : undefined,
  });

  const notes = [`Reports are in ${flags.reports}`];
  if (list && flags.updateKnownFailures) {
    const rewritten = rewriteKnownFailures(list, findings);
    list = rewritten.list;
    notes.unshift(rewritten.note);
  }
  const result = conclude({ ...findings, provenance }, list);
  writeReports(flags.reports, result);
  const colour = process.stdout.isTTY && process.stdout.hasColors();
  const shown = { notes, colour, explain: flags.explain };
  process.stdout.write(terminalReport(result, shown));
  return result;
}

function showProgress(finished: number, total: number): void {
  process.stderr.write(`\r\x1b[K${finished < total ? `${finished} of ${total} scenarios\r` : ''}`);
}

/** A `process.exit(0)` in a user's step would otherwise read as a pass. */
function refuseEarlyExit(code: number): void {
  if (code > 128) return; // A signal.
  console.error('error: the run ended before its verdicts. Did a step exit, or never finish?');
  process.exitCode = 2;
}
