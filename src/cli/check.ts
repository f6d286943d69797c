// What `prim check` does.
import { provenanceOf } from '../verdict/provenance.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { Inputs, writeAllOrNone } from '../text/outputs.js';
import { printable } from '../text/printable.js';
import { checkReportPaths, prepareFolder } from '../report/folder.js';
import { readKnownFailures } from '../run/known-failures-file.js';
import { placeInFile, Progress } from '../text/progress.js';
import { UsageError } from '../text/usage-error.js';
import { acceptedIn, recordingResult } from '../check/result.js';
import { STANDARD_INPUT } from '../observe/lines.js';
import { checkPage } from '../report/check/page.js';
import { judgeRecording } from '../check/recording.js';
import { resultJson, summary } from '../report/check/summary.js';

const LOG_PROGRESS_MS = 5000;

export interface CheckFlags {
  readonly reports: string;
  readonly knownFailures?: string;
  readonly verbose?: boolean;
}

/** Gives the exit code. */
export async function checkCommand(path: string, flags: CheckFlags): Promise<number> {
  const { reports, knownFailures: listFile } = flags;
  const [jsonFile, pageFile] = checkReportPaths(reports);
  const inputs = new Inputs([path === STANDARD_INPUT ? 0 : path, listFile]);
  inputs.guard([jsonFile, pageFile].map((path) => ({ path, flag: '--reports' })));
  prepareFolder(reports);
  if (path === STANDARD_INPUT && process.stdin.isTTY) {
    throw new UsageError('"-" reads standard input, and nothing is piped to it');
  }
  const accepted = listFile === undefined ? undefined : acceptedIn(readKnownFailures(listFile));
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });

  const progress = new Progress(LOG_PROGRESS_MS);
  const judged = await judgeRecording(path, accepted?.entries, (line, shareRead) =>
    progress.show(`Checking ${placeInFile(line, shareRead)}`),
  ).finally(() => progress.clear());
  const result = { ...recordingResult(judged, accepted), provenance };
  writeAllOrNone([
    [pageFile, checkPage(result)],
    [jsonFile, resultJson(result)],
  ]);
  console.log(
    `${summary(result, flags.verbose)}\n${printable(`Reports: ${pageFile} and ${jsonFile}`)}`,
  );
  return result.exitCode;
}
