import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../../text/usage-error.js';
import { readTextChunks } from '../../text/inputs.js';

const MAX_ROW_LENGTH = 2 ** 20;
const MAX_COLUMNS = 20_000;
/** No time, price or heading is nearly as long, so the rest of a cell tells nothing. */
const LONGEST_CELL = 500;
const HEAD_LENGTH = 60_000;
// A comma comes after the others because it may be a decimal mark.
const SEPARATORS = ['\t', ';', '|', ','];
const OTHER_FORMATS: readonly [start: RegExp, what: string][] = [
  [
    /^(?:\{\s*["}]|\[\s*(?:[[{\]]|(?:"[^"]*"|[\d.]+)\s*,))/,
    "JSON, and prices are read from CSV: convert it, as jq -r '.[] | [.[]] | @csv' does for a list of rows. " +
      "A market's definition goes after --market.",
  ],
  [
    /^<(?:!doctype|html|table|\?xml)/i,
    'HTML or XML, and prices are read from CSV: export or download it as CSV',
  ],
];

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface RowBatch {
  readonly rows: Row[];
  readonly comments: Row[];
  readonly separator: string;
  readonly shareRead: number | undefined;
}

/** What is wrong with a row or a cell. Whoever knows the file and the line adds them. */
export class Unreadable extends Error {}

/** Says what was assumed about a file, where it could have been meant otherwise. */
export type Warn = (warning: string) => void;

/** The rows of a table that are not blank or comments. The first batch shows the table's layout. */
export function* readRows(path: string): Generator<RowBatch, void> {
  let pending = '';
  let line = 1;
  let separator: string | undefined;

  const take = (end: number, shareRead: number | undefined): RowBatch | undefined => {
    const text = pending.slice(0, end);
    separator ??= detectSeparator(text);
    const records = splitRecords(text, separator, path, line);
    if (!records) return undefined;
    const rows: Row[] = [];
    const comments: Row[] = [];
    const hasQuotes = text.includes('"');
    for (const record of records) {
      if (record.length > MAX_COLUMNS) {
        throw new UsageError(
          `${path}:${line}: the row has over ${MAX_COLUMNS} columns: keep only those that are needed`,
        );
      }
      const cells = record.map(cellOf);
      if (!isFiller(cells)) rows.push({ line, cells });
      else if (cells[0]?.startsWith('#')) comments.push({ line, cells });
      line += hasQuotes ? record.join().split('\n').length : 1;
    }
    pending = pending.slice(end + 1);
    return { rows, comments, separator, shareRead };
  };

  for (const { text, shareRead } of readTextChunks(path)) {
    pending += text;
    if (line === 1) refuseOtherFormats(path, pending);
    const end = pending.lastIndexOf('\n');
    const batch = end >= (line === 1 ? HEAD_LENGTH : 0) ? take(end, shareRead) : undefined;
    if (batch) yield batch;
    if (pending.length > MAX_ROW_LENGTH) {
      throw new UsageError(
        `${path}:${line}: a row from here on is longer than 1 MiB, or its quote is never closed: close it, or put each row on its own line`,
      );
    }
  }
  const batch = take(pending.length, 1);
  if (!batch) throw unclosedQuote(path, line, pending);
  yield batch;
}

function cellOf(written: string): string {
  const cell = written.trim();
  return cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;
}

function refuseOtherFormats(path: string, start: string): void {
  const found = OTHER_FORMATS.find(([pattern]) => pattern.test(start.trimStart()));
  if (found) throw new UsageError(`${path}: the file is ${found[1]}`);
}

function unclosedQuote(path: string, line: number, pending: string): UsageError {
  const unclosed = pending.split('\n').findIndex((text) => text.split('"').length % 2 === 0);
  return new UsageError(
    `${path}:${line + Math.max(0, unclosed)}: a quote is never closed: close it or remove it`,
  );
}

/** Gives nothing if the text stops inside quotes. */
function splitRecords(
  text: string,
  separator: string,
  path: string,
  line: number,
): string[][] | undefined {
  if (separator === ' ') return text.split('\n').map((row) => row.trim().split(/ +/));
  // Most price files have no quotes, and plain splitting is several times faster.
  if (!text.includes('"')) return text.split('\n').map((row) => row.split(separator));
  try {
    return parse(`${text}\n`, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: separator !== '\t',
      relax_quotes: true,
      relax_column_count: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
    throw new UsageError(
      `${path}:${line + Number(error.lines) - 1}: a quote is out of place: remove it, or double it`,
    );
  }
}

function isFiller(cells: readonly string[]): boolean {
  const first = cells[0] ?? '';
  if (first === '') return cells.every((cell) => cell === '');
  // Among other cells, a bare # heads a column of row numbers.
  return first === '#' ? cells.length === 1 : /^(?:```|sep=|#\s)/i.test(first);
}

function detectSeparator(text: string): string {
  const declared = /^"?sep=(.)"?$/im.exec(text.slice(0, 100))?.[1];
  if (declared) return declared;
  const all = text.replace(/"[^"\n]*"/g, '0').split('\n');
  const lines = /\d/.test(text) ? all.filter((line) => /\d/.test(line)) : all;
  const counts = SEPARATORS.map((mark) => lines.filter((line) => line.includes(mark)).length);
  return SEPARATORS[counts.findIndex((count) => count > Math.max(...counts) / 2)] ?? ' ';
}
