// Tells a table's columns by what they hold, where only one reading makes sense.
import { flaggedColumn, flaggedTimeColumns } from './header.js';
import type { ColumnFlags, Columns } from './layout.js';
import { roughValue } from './numbers.js';
import { Unreadable, type Row } from './rows.js';
import { looksLikeTime } from './times.js';

/** A price that typically moves by more than this from row to row may well be a size. */
const WILD_MOVE = 0.2;

export function columnsByContent(sample: readonly Row[], flags: ColumnFlags): Columns {
  const first = sample[0]?.cells ?? [];
  const unnamed = first.map(() => '');
  const time =
    flags.timeColumn === undefined
      ? timeColumns(first)
      : flaggedTimeColumns(flags.timeColumn, unnamed);
  const numeric = [...first.keys()].filter(
    (index) =>
      !time.includes(index) &&
      sample.some(({ cells }) => !Number.isNaN(roughValue(cells[index] ?? ''))),
  );
  const values = numeric.map((index) => sample.map(({ cells }) => roughValue(cells[index] ?? '')));
  const kind = areCandles(values) ? 'candles' : 'trades';
  if (flags.priceColumn !== undefined)
    return { time, kind, price: flaggedColumn(flags.priceColumn, unnamed) };

  const price = kind === 'candles' ? numeric[3] : startsWithPrices(values) ? numeric[0] : undefined;
  if (price !== undefined && price > Math.max(...time)) return { time, kind, price };
  if (numeric.length === 0) throw new Unreadable('this row has a time but no price');
  if (numeric.length === 1 && price !== undefined) return { time, kind, price };
  throw new Unreadable(
    `there is no header, and the price could be in column ${numbered(numeric)}: give --price-column`,
  );
}

function timeColumns(first: readonly string[]): number[] {
  const [time = 0, ...others] = [...first.keys()].filter((index) =>
    looksLikeTime(first[index] ?? ''),
  );
  if (/^\d{1,2}:\d\d/.test(first[time + 1] ?? '')) return [time, time + 1];
  // After a candle's four prices come its volume and closing time, which are of an epoch's size.
  const rivals = time === 0 ? others.filter((index) => index < 5 && index !== 2) : others;
  if (rivals.length === 0) return [time];
  throw new Unreadable(
    `there is no header, and the time could be in column ${numbered([time, ...rivals])}: give --time-column`,
  );
}

function areCandles([open = [], high = [], low = [], close = []]: number[][]): boolean {
  const fits = (price: number, row: number): boolean =>
    !(price > (high[row] ?? 0) || price < (low[row] ?? 0));
  return close.length > 0 && open.every(fits) && close.every(fits);
}

/** Trades are written as time, price, size. */
function startsWithPrices([first = [], second, ...more]: number[][]): boolean {
  if (!second) return true;
  if (areSerialNumbers(first)) return false;
  const [move, otherMove] = [typicalMove(first), typicalMove(second)];
  return more.length === 0 && !(move > WILD_MOVE && otherMove > 0 && otherMove < move / 10);
}

function areSerialNumbers(values: number[]): boolean {
  const rises = (value: number, row: number): boolean => value > (values[row - 1] ?? -1);
  return values.length >= 10 && values.every(Number.isInteger) && values.every(rises);
}

function typicalMove(values: number[]): number {
  const moves = values
    .slice(1)
    .map((value, row) => Math.abs(Math.log(value / (values[row] ?? value))));
  const known = moves.filter(Number.isFinite);
  return known.reduce((sum, move) => sum + move, 0) / known.length;
}

function numbered(columns: number[]): string {
  return columns
    .slice(0, 20)
    .map((index) => index + 1)
    .join(' or ');
}
