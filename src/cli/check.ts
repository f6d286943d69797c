// What `prim check` does.
import { provenanceOf } from '../verdict/provenance.js';
import { redactedCommand } from '../driver/links/secrets.js';
import { Inputs, writeAllOrNone } from '../text/outputs.js';
import { printable } from '../text/printable.js';
import { checkReportPaths, prepareFolder } from '../report/folder.js';
import { readKnownFailures } from '../run/known-failures-file.js';
import { placeInFile, Progress } from '../text/progress.js';
import { refuseEmptyPaths, UsageError } from '../text/usage-error.js';
import { acceptedIn, recordingResult } from '../check/result.js';
import { STANDARD_INPUT } from '../observe/lines.js';
import { checkPage } from '../report/check/page.js';
import { judgeRecording } from '../check/recording.js';
import type { Judging } from '../check/rulings.js';
import { judgeTables, type Tables } from '../check/tables.js';
import type { MarketFileFlags } from '../markets/market-flags.js';
import { durationFlag } from '../markets/market-settings.js';
import { ownMarkets } from '../markets/own-markets.js';
import { TABLES } from '../observe/tables/source.js';
import type { OwnMarket } from '../protocol/own-market.js';
import { resultJson, summary } from '../report/check/summary.js';

const LOG_PROGRESS_MS = 5000;
const DEFAULT_MARK_LAG = '5s';

export interface CheckFlags extends MarketFileFlags, Omit<Tables, 'markLagMs'> {
  readonly reports: string;
  readonly knownFailures?: string;
  readonly verbose?: boolean;
  readonly complete?: boolean;
  readonly markIsLastTrade?: boolean;
  readonly markLag?: string;
}

/** Gives the exit code. With no path, it reads tables. */
export async function checkCommand(path: string | undefined, flags: CheckFlags): Promise<number> {
  const { reports, knownFailures: listFile } = flags;
  const [jsonFile, pageFile] = checkReportPaths(reports);
  const paths = [path, ...TABLES.map((name) => flags[name])];
  const named = [...paths, listFile, flags.marketFile, flags.network];
  const inputs = new Inputs(named.map((each) => (each === STANDARD_INPUT ? 0 : each)));
  inputs.guard([jsonFile, pageFile].map((path) => ({ path, flag: '--reports' })));
  prepareFolder(reports);
  if (paths.includes(STANDARD_INPUT) && process.stdin.isTTY) {
    throw new UsageError('"-" reads standard input, and nothing is piped to it');
  }
  if (path !== undefined && paths.slice(1).some((each) => each !== undefined))
    throw new UsageError(`${path}: give a log or tables, and not both`);
  // A recording has prices of its own.
  const markets = ownMarkets({ ...flags, price: undefined });
  const tables = path === undefined ? tablesIn(flags, markets) : undefined;
  const accepted = listFile === undefined ? undefined : acceptedIn(readKnownFailures(listFile));
  const provenance = provenanceOf({ command: redactedCommand(['prim', ...process.argv.slice(2)]) });

  const progress = new Progress(LOG_PROGRESS_MS);
  const judging: Judging = {
    ...{ markets, accepted: accepted?.entries, isComplete: flags.complete },
    progress: (line, shareRead) => progress.show(`Checking ${placeInFile(line, shareRead)}`),
  };
  const judged = await (
    tables ? judgeTables(tables, judging) : judgeRecording(path!, judging)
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

function tablesIn(flags: CheckFlags, markets: readonly OwnMarket[] | undefined): Tables {
  const { trades, marks, auctions, markIsLastTrade, markLag = DEFAULT_MARK_LAG } = flags;
  refuseEmptyPaths({ trades, marks, auctions });
  const [mistake] = [
    !trades &&
      'give a log or a trace, or else tables: --market-file, --trades, --marks and --auctions',
    !markets && 'tables need --market-file, which has the triggers',
    !marks &&
      !markIsLastTrade &&
      'bounds rest on mark prices: give --marks, or --mark-is-last-trade if that is so',
    marks && markIsLastTrade && '--mark-is-last-trade takes the place of --marks: give one of them',
    flags.markLag && !markIsLastTrade && '--mark-lag needs --mark-is-last-trade',
    flags.symbol !== undefined &&
      markets?.length !== 1 &&
      '--symbol names one market: --pick it from the market file',
  ].filter(Boolean);
  if (mistake) throw new UsageError(mistake);
  return { ...flags, markLagMs: markIsLastTrade ? durationFlag('--mark-lag', markLag) : undefined };
}
