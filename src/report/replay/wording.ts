// What the terminal and the page both say of a replay.
import type { Reading } from '../../markets/prices/price-file.js';
import { oneLine } from '../../text/printable.js';
import { numberedRuns, TRIGGER_HEADINGS, triggerCells } from '../../markets/descriptions.js';
import { durationText } from '../../text/durations.js';
import { many } from '../../text/wording.js';
import type { AuctionRecord, Replay } from '../../markets/replay/replay.js';

function timeText(timeMs: number): string {
  return new Date(timeMs)
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, '');
}

export function outcome({ auctionCount, haltedMs, shareHalted, startMs, endMs }: Replay): string {
  const span = durationText(endMs - startMs);
  if (auctionCount === 0) return `No auctions in ${span}.`;
  const percent = (shareHalted * 100).toLocaleString('en-US', { maximumSignificantDigits: 3 });
  return `${many(auctionCount, 'auction')}, halted for ${durationText(haltedMs)} of ${span} (${percent}%).`;
}

/** How the file was read, and whatever was done to its prices. */
export function readingNotes(replay: Replay, reading: Reading): string[] {
  const { kind, timeColumn, priceColumn, candlePrice, timeZone, newestFirst, skippedRows } =
    reading;
  const { priceCount, startMs, endMs, grid, market, minimumAuctionMs } = replay;
  return [
    ...market.notes,
    minimumAuctionMs > 0 && `An auction lasts at least ${durationText(minimumAuctionMs)}.`,
    `${many(priceCount, kind === 'candles' ? 'candle' : 'trade')} from ${timeText(startMs)} to ${timeText(endMs)} UTC.`,
    `Times are from column ${oneLine(timeColumn)}, and prices from column ${oneLine(priceColumn)}.`,
    timeZone !== undefined && `The file's times were read in ${timeZone}, and are shown in UTC.`,
    candlePrice !== undefined &&
      `Each candle gives one price, its ${oneLine(candlePrice)}, so a move that came back within a candle is not seen.`,
    newestFirst && 'The file runs newest first, and was replayed from its end.',
    skippedRows > 0 &&
      `Left out ${many(skippedRows, 'row')} with no price of its own (a total, a header or a gap).`,
    grid.roundedCount > 0 &&
      `Rounded ${many(grid.roundedCount, 'price')} to the tick of ${grid.tickText}; --tick sets another.`,
  ].filter((note) => note !== false);
}

export function triggerTable({ tallies }: Replay): string[][] {
  const rows = tallies.map(({ trigger, started, extended }) => [
    ...triggerCells(trigger),
    String(started),
    String(extended),
  ]);
  return [['Trigger', ...TRIGGER_HEADINGS, 'Started', 'Extended'], ...numberedRuns(rows)];
}

export const AUCTION_HEADINGS = [
  'Start (UTC)',
  'Length',
  'Price',
  'Valid range',
  'Ended at',
  'Triggers',
];

export function auctionCells({ startMs, endMs, breaches, endPrice }: AuctionRecord): string[] {
  const { price, min, max } = breaches[0]!;
  return [
    timeText(startMs),
    durationText(endMs - startMs),
    price,
    `${min} to ${max}`,
    endPrice ?? 'unfinished',
    breaches.map(({ trigger }) => trigger).join(', '),
  ];
}
