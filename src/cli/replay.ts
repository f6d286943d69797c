// What `prim replay` does.
import { pipeline } from 'node:stream/promises';
import { MAX_EXTENSION_MS } from '../markets/definitions/definition.js';
import type { ColumnFlags } from '../markets/prices/columns.js';
import { readPrices, type Reading } from '../markets/prices/price-file.js';
import { Inputs, writeWhole } from '../text/outputs.js';
import { refuseEmptyPaths, UsageError } from '../text/usage-error.js';
import type { MarketFlags } from '../markets/market-flags.js';
import { durationFlag, marketSettings } from '../markets/market-settings.js';
import { replayJson, replayText } from '../report/replay/output.js';
import { placeInFile, Progress } from '../text/progress.js';
import { Replay } from '../markets/replay/replay.js';

export interface ReplayFlags extends MarketFlags, ColumnFlags {
  readonly market?: string;
  readonly pick?: string;
  readonly minAuction?: string;
  readonly chart: string | false;
}

/** Prints nothing until the whole file has been read, so a bad row leaves no partial result. */
export async function runReplay(path: string, flags: ReplayFlags): Promise<void> {
  const chart = flags.chart === false ? undefined : flags.chart;
  refuseEmptyPaths({ chart });
  if (chart)
    new Inputs([path, flags.market, flags.network]).guard([{ path: chart, flag: '--chart' }]);
  const { replay, reading } = replayFile(path, flags);
  try {
    if (chart !== undefined) {
      const { chartPage } = await import('../report/replay/page.js');
      writeWhole(chart, chartPage(path, replay, reading));
    }
    await print((flags.json ? replayJson : replayText)(replay, reading, chart));
    for (const warning of reading.warnings) console.warn(`warning: ${warning}`);
  } finally {
    replay.auctions.close();
  }
}

function replayFile(path: string, flags: ReplayFlags): { replay: Replay; reading: Reading } {
  const market = marketSettings(flags.market, { wanted: flags.pick, flag: '--pick' }, flags);
  const minimumAuctionMs =
    flags.minAuction === undefined
      ? (market.minimumAuctionMs ?? 0)
      : durationFlag('--min-auction', flags.minAuction);
  if (minimumAuctionMs > MAX_EXTENSION_MS)
    throw new UsageError('--min-auction must be at most 100 years');
  const progress = new Progress();
  let replay: Replay | undefined;
  try {
    const reading = readPrices(path, flags, {
      price: (point) => (replay ??= new Replay(path, market, minimumAuctionMs, point)).add(point),
      progress: (line, shareRead) => progress.show(`Replaying ${placeInFile(line, shareRead)}`),
    });
    // A file with no price in it has been refused.
    replay!.finish();
    const warnings = [...reading.warnings, ...replay!.spacing.warnings(reading.kind)];
    return { replay: replay!, reading: { ...reading, warnings } };
  } catch (error) {
    replay?.auctions.close();
    throw error;
  } finally {
    progress.clear();
  }
}

async function print(lines: Iterable<string>): Promise<void> {
  function* blocks(): Generator<string> {
    let block = '';
    for (const line of lines) {
      block += `${line}\n`;
      if (block.length < 2 ** 15) continue;
      yield block;
      block = '';
    }
    yield block;
  }
  try {
    await pipeline(blocks, process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` may stop early.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
