import { provenanceOf } from '../verdict/provenance.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { writeAllOrNone } from '../text/outputs.js';
import { printable } from '../text/printable.js';
import { prepareFolder } from '../report/folder.js';
import { readKnownFailures } from '../run/known-failures-file.js';
import { Progress } from '../text/progress.js';
import { UsageError } from '../text/usage-error.js';
import { acceptedIn, recordingResult } from './result.js';
import { STANDARD_INPUT } from '../observe/lines.js';
import { checkPage } from './page.js';
import { judgeRecording, type Judged } from './recording.js';
import { inputsAt, reportsIn } from './reports.js';
import { resultJson, summary } from './summary.js';
import { figure } from '../text/wording.js';

const PLAIN_PROGRESS_MS = 5000;

export interface CheckFlags {
  readonly reports: string;
  readonly knownFailures?: string;
}

/** Gives the exit code. */
export async function checkCommand(path: string, flags: CheckFlags): Promise<number> {
  const { reports, knownFailures: listFile } = flags;
  const [jsonFile, pageFile] = reportsIn(reports);
  inputsAt([path, listFile]).guard(reportsIn(reports).map((path) => ({ path, flag: '--reports' })));
  prepareFolder(reports);
  if (path === STANDARD_INPUT && process.stdin.isTTY) {
    throw new UsageError('"-" reads standard input, and nothing is piped to it');
  }
  const accepted = listFile === undefined ? undefined : acceptedIn(readKnownFailures(listFile));
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });

  const judged = await judgeWithProgress(path);
  const result = { ...recordingResult(judged, accepted), provenance };
  writeAllOrNone([
    [pageFile, checkPage(result)],
    [jsonFile, resultJson(result)],
  ]);
  console.log(`${summary(result)}\n${printable(`Reports: ${pageFile} and ${jsonFile}`)}`);
  return result.exitCode;
}

/** A terminal gets one line that rewrites itself, and a CI log a line now and then. */
async function judgeWithProgress(path: string): Promise<Judged> {
  const progress = new Progress(process.stderr, Date.now, 'Checking');
  let dueMs = Date.now() + PLAIN_PROGRESS_MS;
  try {
    return await judgeRecording(path, (line, shareRead) => {
      progress.show(line, shareRead);
      if (process.stderr.isTTY || Date.now() < dueMs) return;
      const share = shareRead === undefined ? '' : ` (${Math.floor(shareRead * 100)}%)`;
      console.error(`Checking line ${figure(line)}${share}`);
      dueMs = Date.now() + PLAIN_PROGRESS_MS;
    });
  } finally {
    progress.clear();
  }
}
