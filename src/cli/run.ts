// What `prim run` does.
import { join } from 'node:path';
import { conclude } from '../verdict/run.js';
import { provenanceOf } from '../verdict/provenance.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { startTrace } from '../driver/links/trace.js';
import type { Exploration } from '../verdict/exploration.js';
import { writeAllOrNone, type Inputs } from '../text/outputs.js';
import { printable } from '../text/printable.js';
import { Progress } from '../text/progress.js';
import { prepareFolder } from '../report/folder.js';
import { terminalReport } from '../report/terminal.js';
import { reportFiles } from '../report/write.js';
import { explorationOptions, namingPlaces, suiteOptions, type RunFlags } from '../run/flags.js';
import { readFormats, type Formats } from '../run/formats.js';
import { readKnownFailures, rewriteKnownFailures } from '../run/known-failures-file.js';
import { rerunFileIn, rerunList } from '../run/rerun.js';
import { clearResults, guardOutputs, namedInputs } from '../run/run-files.js';
import { ENDED_EARLY } from '../run/run-log.js';
import { examine } from '../run/suite.js';
import { UsageError } from '../text/usage-error.js';
import { marketsOf } from './market-file.js';
import { repeatCommand } from './repeat.js';
import { dryRunReport, notesOn } from './run-notes.js';
import { allWritten } from './standard-streams.js';

const PROGRESS_IN_LOG_MS = 15_000;

/** Nothing that a user's steps do can make the exit code say other than the reports. */
export async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  let exitCode: number | undefined;
  process.once('exit', (code) => {
    if (code > 128) return; // A signal.
    if (exitCode === undefined) console.error(`error: ${ENDED_EARLY}`);
    process.exitCode = exitCode ?? 2;
  });
  try {
    exitCode = await runOnce(paths, flags);
  } finally {
    exitCode ??= 2;
    // A timer or a socket that those steps left open must not hang their CI job.
    setImmediate(() => void allWritten().then(() => process.exit()));
  }
}

/** Answers the exit code. */
export function runOnce(
  paths: readonly string[],
  flags: RunFlags,
  onlyFiles?: readonly string[],
): Promise<number> {
  const inputs = namedInputs(paths, flags);
  const clear = (): void => {
    if (!flags.dryRun) clearResults(flags, inputs);
  };
  return namingPlaces(flags, async () => {
    let formats: Formats | undefined;
    let isReported = false;
    // Results stand only if the run gets to say so, however it ends.
    const end = (): void => {
      process.off('exit', end);
      formats?.close({ keepsFiles: isReported });
      if (!isReported) clear();
    };
    process.once('exit', end);
    try {
      clear();
      formats = await readFormats(flags.format, flags.formatOptions);
      const exitCode = await runAndReport(paths, flags, formats, inputs, onlyFiles);
      isReported = await allWritten();
      return isReported ? exitCode : 2;
    } finally {
      end();
    }
  });
}

async function runAndReport(
  paths: readonly string[],
  flags: RunFlags,
  formats: Formats,
  inputs: Inputs,
  onlyFiles?: readonly string[],
): Promise<number> {
  const { reports, dryRun, updateKnownFailures: mayBeNew } = flags;
  const options = suiteOptions(paths, flags);
  const { flows, seed, evenIfPartial } = explorationOptions(flags);
  const markets = await marketsOf(flags);
  // From the config file it belongs to the gate, and must not slow down every run of one scenario.
  const isMarketTyped = markets !== undefined && !flags.configured?.places['--market-file'];
  if (isMarketTyped && options.rules !== 'spec')
    throw new UsageError(
      `--market-file cannot go with --rules ${options.rules}: it is judged by the rules spec`,
    );
  let list = flags.knownFailures ? readKnownFailures(flags.knownFailures, { mayBeNew }) : undefined;
  const command = redactedCommand(['prim', ...process.argv.slice(2)]);
  const provenance = provenanceOf({ command, config: flags.configured?.summary });
  const out = formats.takesStdout ? process.stderr : process.stdout;

  const progress = formats.takesStdout ? undefined : new Progress(PROGRESS_IN_LOG_MS);
  const progressOf = (what: string) => (finished: number, total: number) =>
    finished < total ? progress?.show(`${finished} of ${total} ${what}`) : progress?.clear();
  const explore = async (isPartial: boolean): Promise<Exploration> => {
    const count = isPartial && !evenIfPartial ? 0 : flows;
    const search = {
      flows: count,
      seed,
      markets,
      inputs,
      featureFolder: join(reports, 'objections'),
    };
    const audit = await import('../search/explore/explore.js');
    return audit.explore({
      ...search,
      driver: options.driver,
      onProgress: (played, total, of) => progressOf(of ?? 'flows')(played, total),
    });
  };

  const examination = await examine({
    ...options,
    onlyFiles,
    knownFailures: list,
    formats: formats.cucumber,
    onStart: (found) => {
      guardOutputs(paths, flags, formats, found);
      inputs.add(found);
      formats.start();
      if (dryRun) return;
      prepareFolder(reports);
      if (flags.trace) startTrace(flags.trace);
    },
    onProgress: progressOf('scenarios'),
    explore: options.rules === 'spec' && !dryRun ? explore : undefined,
    exploresIfPartial: evenIfPartial || isMarketTyped,
  })
    .finally(() => progress?.clear())
    .catch(formats.explain);
  const formatted = formats.finish();
  if (dryRun) {
    writeAllOrNone(formatted);
    out.write(dryRunReport(examination));
    return examination.unmatchedSteps.length > 0 ? 1 : 0;
  }
  const examined = {
    ...examination,
    provenance,
    repeat: (place: string) => repeatCommand(place, flags),
  };

  const notes: string[] = [];
  if (list && flags.updateKnownFailures) {
    const rewritten = rewriteKnownFailures(list, examined);
    list = rewritten.list;
    notes.push(rewritten.note);
  }
  const result = conclude(examined, list);
  const failures = rerunList(result);
  if (formats.rerunToStdout) process.stdout.write(printable(failures));
  // A formatter's output was lost, so no verdict may follow on standard error.
  if (!(await allWritten())) return 2;
  const lists = [rerunFileIn(reports), ...formats.rerunFiles].map(
    (file) => [file, failures] as const,
  );
  writeAllOrNone([...formatted, ...lists, ...reportFiles(reports, result)]);
  notes.unshift(...notesOn(examination, result, flags));
  notes.push(`Reports are in ${reports}`);
  const { explain, verbose, map } = flags;
  const shown = { notes, colour: out.isTTY && out.hasColors(), explain, verbose, map };
  out.write(terminalReport(result, shown));
  return result.exitCode;
}
