// Tells a table's columns by what they hold, where only one reading makes sense.
import { UNNAMED, type ColumnFlags, type Columns } from './columns.js';
import { flaggedColumn, flaggedTimeColumns } from './names.js';
import { roughValue } from './numbers.js';
import { Unreadable, type Row, type Warn } from './rows.js';
import { chooseTime, idsIn, numbered } from './time-column.js';
import { looksLikeTime } from './times.js';

/** A price that typically moves by more than this from row to row may well be a size. */
const WILD_MOVE = 0.2;

export function columnsByContent(sample: readonly Row[], flags: ColumnFlags, warn: Warn): Columns {
  const first = sample[0]?.cells ?? [];
  const unnamed = first.map(() => UNNAMED);
  const valuesOf = (index: number): number[] =>
    sample.map(({ cells }) => roughValue(cells[index] ?? ''));
  const time =
    flags.timeColumn === undefined
      ? chooseTime(sample, first.length > 4 && areCandles([1, 2, 3, 4].map(valuesOf)), warn)
      : flaggedTimeColumns(flags.timeColumn, unnamed);
  const others = [...first.keys()].filter(
    (index) => !time.includes(index) && !valuesOf(index).every(Number.isNaN),
  );
  const ids = idsIn(sample);
  const withoutIds = others.filter(
    (index) => !ids.includes(index) && !(index === 0 && areSerialNumbers(valuesOf(0))),
  );
  const numeric = withoutIds.length > 0 ? withoutIds : others;
  const values = numeric.map(valuesOf);
  const kind = areCandles(values) ? 'candles' : 'trades';
  if (flags.priceColumn !== undefined)
    return { time, kind, price: flaggedColumn(flags.priceColumn, unnamed) };

  const price = numeric[kind === 'candles' ? 3 : 0];
  if (price === undefined)
    throw new Unreadable(
      'this row has a time but no price: write prices as plain numbers, such as 1234.5',
    );
  const isUsual =
    price > Math.max(...time) &&
    (kind === 'candles' || (startsWithPrices(values) && !looksLikeTime(first[price] ?? '')));
  if (numeric.length === 1 || isUsual || (kind === 'trades' && onlyFirstIsSteady(values)))
    return { time, kind, price };
  throw new Unreadable(
    `there is no header, and the price could be in column ${numbered(numeric.slice(0, 20))}: give --price-column. ` +
      `Column ${numbered(time, 'and')} was taken for the time.`,
  );
}

export function areCandles([open = [], high = [], low = [], close = []]: number[][]): boolean {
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

/** Sizes and turnovers leap from trade to trade, and a price does not. */
function onlyFirstIsSteady([first = [], ...others]: number[][]): boolean {
  const move = typicalMove(first);
  const isSteady = move > 0 && move <= WILD_MOVE && first.length > 2 && !areSerialNumbers(first);
  return isSteady && others.every((values) => typicalMove(values) > Math.max(WILD_MOVE, 5 * move));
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
