// Both forms come a line at a time, as there may be millions of auctions.
import type { Reading } from '../../markets/prices/price-file.js';
import { oneLine } from '../../text/printable.js';
import { alignedRow, alignedTable, columnWidths } from '../../text/layout.js';
import {
  JSON_VERSION,
  marketHeading,
  marketSummary,
  triggerJson,
} from '../../markets/descriptions.js';
import type { AuctionRecord, Replay } from '../../markets/replay/replay.js';
import { AUCTION_HEADINGS, auctionCells, outcome, readingNotes, triggerTable } from './wording.js';

export function* replayText(
  replay: Replay,
  reading: Reading,
  chart: string | undefined,
): Generator<string> {
  yield marketHeading(marketSummary(replay.market, replay.grid.tickText));
  yield* readingNotes(replay, reading);
  if (replay.auctionCount > 0) {
    const widths = columnWidths(auctionRows(replay));
    yield '';
    for (const row of auctionRows(replay)) yield alignedRow(row, widths).trimEnd();
  }
  yield '';
  yield* replay.tallies.length > 0
    ? alignedTable(triggerTable(replay))
    : ["The market's list of triggers is empty."];
  yield '';
  yield outcome(replay);
  if (chart !== undefined) yield `Chart: ${oneLine(chart, Infinity)}`;
}

function* auctionRows({ auctions }: Replay): Generator<string[]> {
  yield AUCTION_HEADINGS;
  for (const auction of auctions) yield auctionCells(auction);
}

const iso = (timeMs: number): string => new Date(timeMs).toISOString();

export function* replayJson(
  replay: Replay,
  { warnings, ...reading }: Reading,
  chart: string | undefined,
): Generator<string> {
  const summary = {
    version: JSON_VERSION,
    market: marketSummary(replay.market, replay.grid.tickText),
    prices: {
      ...reading,
      count: replay.priceCount,
      rounded: replay.grid.roundedCount,
      from: iso(replay.startMs),
      to: iso(replay.endMs),
    },
    triggers: replay.tallies.map(({ trigger, ...tally }) => ({
      ...triggerJson(trigger),
      ...tally,
    })),
    auctionCount: replay.auctionCount,
    haltedSeconds: replay.haltedMs / 1000,
    shareHalted: replay.shareHalted,
    chart,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
  yield JSON.stringify(summary, null, 2).replace(/\n}$/, ',\n  "auctions": [');
  let left = replay.auctionCount;
  for (const auction of replay.auctions)
    yield `    ${JSON.stringify(auctionJson(auction))}${--left > 0 ? ',' : ''}`;
  yield '  ]\n}';
}

function auctionJson({ startMs, endMs, line, endPrice, breaches }: AuctionRecord): object {
  return {
    start: iso(startMs),
    end: iso(endMs),
    seconds: (endMs - startMs) / 1000,
    line,
    endPrice: endPrice ?? null,
    breaches: breaches.map(({ timeMs, ...breach }) => ({ time: iso(timeMs), ...breach })),
  };
}
