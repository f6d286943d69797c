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
    "JSON, and prices are read from CSV: convert it, as jq -r '.[] | [.[]] | @csv' does for a list of rows. ",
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
  const splitter = new RowSplitter(path, "A market's definition goes after --market.");
  for (const { text, shareRead } of readTextChunks(path)) {
    const batch = splitter.push(text, shareRead);
    if (batch) yield batch;
  }
  yield splitter.end();
}

/** Turns a table's text into rows, a piece at a time. */
export class RowSplitter {
  private pending = '';
  private line = 1;
  private separator: string | undefined;

  /** `ifJson` says where a JSON file belongs. */
  constructor(
    private readonly path: string,
    private readonly ifJson: string,
  ) {}

  push(text: string, shareRead: number | undefined): RowBatch | undefined {
    this.pending += text;
    if (this.line === 1) this.refuseOtherFormats();
    const end = this.pending.lastIndexOf('\n');
    const batch =
      end >= (this.line === 1 ? HEAD_LENGTH : 0) ? this.take(end, shareRead) : undefined;
    if (this.pending.length <= MAX_ROW_LENGTH) return batch;
    throw new UsageError(
      `${this.path}:${this.line}: a row from here on is longer than 1 MiB, or its quote is never closed: close it, or put each row on its own line`,
    );
  }

  end(): RowBatch {
    const batch = this.take(this.pending.length, 1);
    if (!batch) throw unclosedQuote(this.path, this.line, this.pending);
    return batch;
  }

  private take(end: number, shareRead: number | undefined): RowBatch | undefined {
    const { path } = this;
    const text = this.pending.slice(0, end);
    const separator = (this.separator ??= detectSeparator(text));
    const records = splitRecords(text, separator, path, this.line);
    if (!records) return undefined;
    const rows: Row[] = [];
    const comments: Row[] = [];
    const hasQuotes = text.includes('"');
    for (const record of records) {
      const { line } = this;
      if (record.length > MAX_COLUMNS) {
        throw new UsageError(
          `${path}:${line}: the row has over ${MAX_COLUMNS} columns: keep only those that are needed`,
        );
      }
      const cells = record.map(cellOf);
      if (!isFiller(cells)) rows.push({ line, cells });
      else if (cells[0]?.startsWith('#')) comments.push({ line, cells });
      this.line += hasQuotes ? record.join().split('\n').length : 1;
    }
    this.pending = this.pending.slice(end + 1);
    return { rows, comments, separator, shareRead };
  }

  private refuseOtherFormats(): void {
    const [, what] = OTHER_FORMATS.find(([start]) => start.test(this.pending.trimStart())) ?? [];
    if (what)
      throw new UsageError(
        `${this.path}: the file is ${what}${what.startsWith('JSON') ? this.ifJson : ''}`,
      );
  }
}

function cellOf(written: string): string {
  const cell = written.trim();
  return cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;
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
