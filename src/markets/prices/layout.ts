import { UsageError } from '../../text/usage-error.js';
import { UNNAMED, type ColumnFlags, type Columns, type Heading } from './columns.js';
import { splitDate } from './dates.js';
import { findHeader, headingsOf, isData, linedUp, refuseSplitNumbers } from './header.js';
import { columnsByContent } from './headerless.js';
import { columnsByName } from './names.js';
import { checkPriceRemarks, timeRemarks } from './remarks.js';
import { Unreadable, type Row, type RowBatch, type Warn } from './rows.js';
import type { TimeRemarks } from './times.js';

const MAX_ROWS_ABOVE = 100;
const SAMPLE_ROWS = 500;

export interface Layout extends Columns {
  /** Empty where there is none. */
  readonly header: readonly Row[];
  readonly headings: readonly Heading[] | undefined;
  readonly remarks: TimeRemarks;
  readonly separator: string;
  readonly width: number;
  readonly firstLine: number;
  readonly sample: readonly Row[];
}

/** Finds the table among a file's first rows, below any title, and the columns to read. */
export function findLayout(
  path: string,
  batch: RowBatch | void,
  flags: ColumnFlags,
  warn: Warn,
): Layout {
  if (!batch || batch.rows.length === 0)
    throw new UsageError(`${path}: the file is empty: export it again`);
  const { rows, comments, separator } = batch;
  const top = rows.slice(0, MAX_ROWS_ABOVE);
  const header = findHeader(top, flags);
  const start = header.length > 0 ? rows.indexOf(header.at(-1)!) + 1 : top.findIndex(isData);
  const sample = start < 0 ? [] : rows.slice(start, start + SAMPLE_ROWS);
  const [first] = sample;
  if (!first) throw noPrices(path, header[0]);
  const above = [...top, ...comments].filter(
    (row) => row.line < first.line && !header.includes(row),
  );
  try {
    const named = header.length > 0 ? headingsOf(header, sample) : undefined;
    const headings = named && linedUp(named, sample, warn);
    const columns = headings
      ? columnsByName(headings, sample, flags)
      : columnsByContent(sample, flags, warn);
    if (columns.time.includes(columns.price))
      throw new Unreadable(
        'the time and the price cannot be in the same column: give another --time-column or --price-column',
      );
    if (headings?.at(-1) === UNNAMED && !/^\d+$/.test(flags.priceColumn ?? ''))
      refuseSplitNumbers(columns, sample, separator);
    checkForUnreadClock(columns, first, warn);
    if (headings) checkPriceRemarks(headings[columns.price]!, warn);
    return {
      ...columns,
      header,
      headings,
      remarks: timeRemarks(
        columns.time.flatMap((index) => headings?.[index] ?? []),
        above,
      ),
      separator,
      width: (headings ?? first.cells).length,
      firstLine: first.line,
      sample,
    };
  } catch (error) {
    throw located(error, path, (header[0] ?? first).line);
  }
}

/** Without it, a day's prices would all fall at midnight. */
function checkForUnreadClock({ time }: Columns, { cells }: Row, warn: Warn): void {
  const [date = 0] = time;
  const clock = cells.findIndex((cell) => /^\d{1,2}:\d\d/.test(cell));
  if (clock < 0 || time.length > 1 || splitDate(cells[date] ?? '')?.rest !== '') return;
  warn(
    `Column ${clock + 1} looks like a time of day, and was not read. --time-column ${date + 1}+${clock + 1} joins it to the date.`,
  );
}

export function located(error: unknown, path: string, line: number): unknown {
  return error instanceof Unreadable ? new UsageError(`${path}:${line}: ${error.message}`) : error;
}

function noPrices(path: string, header: Row | undefined): UsageError {
  const cause = header
    ? `No row below the header on line ${header.line} has a time or a number: export a period that has trades.`
    : `None of the first ${MAX_ROWS_ABOVE} rows has a time and a price: remove any longer preamble, ` +
      'and separate the columns with commas, semicolons, tabs, bars or spaces.';
  return new UsageError(`${path}: no prices found. ${cause}`);
}
