import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { provenanceOf } from '../criteria/provenance.js';
import { parseKnownFailures } from '../criteria/known-failures/list.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { explainingErrors, readText } from '../inputs/text.js';
import { printable } from '../printable.js';
import { prepareFolder } from '../report/folder.js';
import { Progress } from '../tools/replay/progress.js';
import { UsageError } from '../usage-error.js';
import { STANDARD_INPUT } from './lines.js';
import { checkPage } from './page.js';
import { judgeRecording } from './recording.js';
import { acceptedIn, conclude, EXIT_CODES } from './result.js';
import { resultJson, summary } from './summary.js';

const LIST_BYTES = 2 ** 20;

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
  const accepted =
    listFile === undefined
      ? undefined
      : acceptedIn(parseKnownFailures(listFile, readText(listFile, LIST_BYTES)));
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });

  const progress = new Progress(process.stderr, Date.now, 'Checking');
  const judged = await judgeRecording(path, (line, share) => progress.show(line, share)).finally(
    () => progress.clear(),
  );
  const result = { ...conclude(judged, accepted), provenance };
  explainingErrors(jsonFile, () => writeFileSync(jsonFile, resultJson(result)));
  explainingErrors(pageFile, () => writeFileSync(pageFile, checkPage(result)));
  console.log(`${summary(result)}\n${printable(`Reports: ${pageFile} and ${jsonFile}`)}`);
  return EXIT_CODES[result.conclusion];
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
