import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { provenanceOf } from '../verdict/provenance.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { explainingErrors } from '../inputs/text.js';
import { printable } from '../printable.js';
import { prepareFolder } from '../report/folder.js';
import { readKnownFailures } from '../run/known-failures-file.js';
import { Progress } from '../tools/replay/progress.js';
import { UsageError } from '../usage-error.js';
import { STANDARD_INPUT } from './lines.js';
import { checkPage } from './page.js';
import { judgeRecording, type Judged } from './recording.js';
import { acceptedIn, conclude, EXIT_CODES } from './result.js';
import { resultJson, summary } from './summary.js';
import { figure } from './wording.js';

const PLAIN_PROGRESS_MS = 5000;

export interface CheckFlags {
  readonly reports: string;
  readonly knownFailures?: string;
}

/** Gives the exit code. A recording that cannot be read leaves no report, not even an earlier one. */
export async function checkCommand(path: string, flags: CheckFlags): Promise<number> {
  const { reports, knownFailures: listFile } = flags;
  const [jsonFile, pageFile] = [join(reports, 'check.json'), join(reports, 'check.html')];
  prepareFolder(reports);
  for (const file of [jsonFile, pageFile]) removeReport(file, [path, listFile]);
  if (path === STANDARD_INPUT && process.stdin.isTTY) {
    throw new UsageError('"-" reads standard input, and nothing is piped to it');
  }
  const accepted = listFile === undefined ? undefined : acceptedIn(readKnownFailures(listFile));
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });

  const judged = await judgeWithProgress(path);
  const result = { ...conclude(judged, accepted), provenance };
  explainingErrors(jsonFile, () => writeFileSync(jsonFile, resultJson(result)));
  explainingErrors(pageFile, () => writeFileSync(pageFile, checkPage(result)));
  console.log(`${summary(result)}\n${printable(`Reports: ${pageFile} and ${jsonFile}`)}`);
  return EXIT_CODES[result.conclusion];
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

function removeReport(file: string, inputs: readonly (string | undefined)[]): void {
  if (!existsSync(file)) return;
  const isFile = (input?: string): boolean =>
    input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(file);
  if (inputs.some(isFile)) {
    throw new UsageError(`${file}: a report would overwrite this input: give another --reports`);
  }
  explainingErrors(file, () => rmSync(file));
}
