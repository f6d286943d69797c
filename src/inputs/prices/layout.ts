import { UsageError } from '../../usage-error.js';
import { columnsByName, namesFound } from './header.js';
import { columnsByContent } from './headerless.js';
import { roughValue, type DecimalMark } from './numbers.js';
import { Unreadable, type Row } from './rows.js';
import { looksLikeTime, type TimeFormat } from './times.js';

const MAX_ROWS_ABOVE = 100;
const SAMPLE_ROWS = 500;

export interface ColumnFlags {
  readonly timeColumn?: string;
  readonly priceColumn?: string;
  readonly timeFormat?: TimeFormat;
  readonly decimalMark?: DecimalMark;
  readonly skipMissing?: boolean;
}

/** Columns count from 0. */
export interface Columns {
  readonly kind: 'trades' | 'candles';
  /** One column, or a date's and a time of day's. */
  readonly time: readonly number[];
  readonly price: number;
  readonly symbol?: number;
}

export interface Layout extends Columns {
  readonly header: readonly string[] | undefined;
  readonly width: number;
  readonly firstLine: number;
  readonly sample: readonly Row[];
}

/** Finds the table among a file's first rows, below any title, and the columns to read. */
export function findLayout(path: string, rows: readonly Row[], flags: ColumnFlags): Layout {
  if (rows.length === 0) throw new UsageError(`${path}: the file is empty`);
  const top = rows.slice(0, MAX_ROWS_ABOVE);
  const header = findHeader(top, flags);
  const below = rows.filter(({ line }) => line > (header?.line ?? 0));
  const start = header ? Number(isUnits(below[0])) : top.findIndex(isData);
  const sample = start < 0 ? [] : below.slice(start, start + SAMPLE_ROWS);
  const [first] = sample;
  if (!first) {
    const where = header
      ? `below the header on line ${header.line}`
      : `in the first ${MAX_ROWS_ABOVE} rows`;
    throw new UsageError(
      `${path}: no prices found. Looked ${where} for rows with a time and a price, separated by commas, semicolons, tabs, bars or spaces.`,
    );
  }
  const { line, cells } = header ?? first;
  try {
    const columns = header ? columnsByName(cells, sample, flags) : columnsByContent(sample, flags);
    if (columns.time.includes(columns.price))
      throw new Unreadable('the time and the price cannot be in the same column');
    return {
      ...columns,
      header: header?.cells,
      width: cells.length,
      firstLine: first.line,
      sample,
    };
  } catch (error) {
    throw located(error, path, line);
  }
}

export function located(error: unknown, path: string, line: number): unknown {
  return error instanceof Unreadable ? new UsageError(`${path}:${line}: ${error.message}`) : error;
}

function findHeader(top: readonly Row[], flags: ColumnFlags): Row | undefined {
  const named = top.find((row) => namesFound(row, flags) === 2 && !row.cells.some(looksLikeTime));
  if (named) return named;
  // Names that we do not know: the words above the data, if there is one for most columns.
  const start = top.findIndex(isData);
  const filled = (row: Row | undefined): number =>
    row?.cells.filter((cell) => cell !== '').length ?? 0;
  const words = top
    .slice(0, Math.max(0, start))
    .filter(
      (row) => filled(row) >= Math.max(2, filled(top[start]) - 1) && !row.cells.some(looksLikeTime),
    );
  return words.findLast((row) => namesFound(row, flags) > 0) ?? words.at(-1);
}

/** A row that starts with a time counts even if its price is broken, so that it is reported. */
function isData({ cells }: Row): boolean {
  if (cells.length < 2) return false;
  const numbers = cells.filter(
    (cell) => !looksLikeTime(cell) && !Number.isNaN(roughValue(cell)),
  ).length;
  return looksLikeTime(cells[0] ?? '') || numbers + Number(cells.some(looksLikeTime)) >= 2;
}

function isUnits(row: Row | undefined): boolean {
  return (
    row !== undefined &&
    !row.cells.some((cell) => looksLikeTime(cell) || !Number.isNaN(roughValue(cell)))
  );
}
