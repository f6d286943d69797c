import type { DataTable } from '@cucumber/cucumber';
import { AssertionError } from 'chai';
import { drawTable, headerOf, readTable } from './table.js';
import { isNumber, seconds, type Reader } from './values.js';
import { Exact } from '../src/text/numbers.js';

interface Values {
  readonly expected: string;
  readonly actual: string;
}

/** The implementation did not do what the step says. Tables need a `gist` for the first line. */
export class Mismatch extends AssertionError<unknown> {
  /** Where the market's latest turn is not what explains it. */
  why: string | undefined;

  constructor(
    what: string,
    readonly shown: Values,
    gist: Values = shown,
  ) {
    const indented = (value: string): string =>
      value.includes('\n') ? `\n${value.replace(/^/gm, '    ')}` : ` ${value}`;
    const tables = `\n  expected:${indented(shown.expected)}\n  actual:  ${indented(shown.actual)}`;
    super(
      `${what}: expected ${gist.expected}, but saw ${gist.actual}${gist === shown ? '' : tables}`,
    );
  }
}

export function withReason(why: () => string | undefined, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (error instanceof Mismatch) error.why = why();
    throw error;
  }
}

export function expectSame(what: string, expected?: string, actual?: string): void {
  if (expected === actual) return;
  throw new Mismatch(what, { expected: expected ?? 'none', actual: actual ?? 'none' });
}

export type TextColumns = Record<string, Reader<string>>;
export type TextRow<Of extends TextColumns> = { readonly [Name in keyof Of]?: string };

export interface RowMatch<Of extends TextColumns> {
  readonly inAnyOrder?: boolean;
  /** These columns may be off by this much. */
  readonly tolerance?: { readonly amount: string; readonly columns: readonly (keyof Of)[] };
}

/**
 * The table lists every actual row and no other, in the columns that it has. An empty cell says
 * that there is no value. With no table there must be no rows.
 */
export function expectRows<Of extends TextColumns>(
  what: string,
  table: DataTable | undefined,
  columns: Of,
  actual: readonly TextRow<Of>[],
  { inAnyOrder, tolerance }: RowMatch<Of> = {},
): void {
  const expected = (table ? readTable(table, columns) : []) as TextRow<Of>[];
  const header = table
    ? headerOf(table, columns)
    : Object.keys(columns).filter((name) => actual.some((row) => row[name] !== undefined));

  const isSameCell = (name: string, wanted?: string, found?: string): boolean => {
    if (wanted === undefined || found === undefined) return wanted === found;
    if (!isNumber(columns[name]!)) return wanted === found;
    const allowed = tolerance?.columns.includes(name) ? tolerance.amount : 0;
    return new Exact(wanted).minus(found).abs().lte(allowed);
  };
  const fits = (wanted: number, found: number): boolean =>
    (inAnyOrder || wanted === found) &&
    header.every((name) => isSameCell(name, expected[wanted]![name], actual[found]![name]));
  if (expected.length === actual.length && canPairOff(actual.length, fits)) return;

  const cellOf = (row: TextRow<Of>, name: string): string =>
    row[name] === undefined ? '' : `${row[name]}${columns[name] === seconds ? 's' : ''}`;
  const draw = (rows: readonly TextRow<Of>[]): string =>
    rows.length === 0
      ? 'none'
      : drawTable([header, ...rows.map((row) => header.map((name) => cellOf(row, name)))]);
  const say = (row: TextRow<Of>): string =>
    header
      .map((name) => (row[name] === undefined ? `no ${name}` : `${name} ${cellOf(row, name)}`))
      .join(', ');
  const missing = expected.find((_, wanted) => !actual.some((_, found) => fits(wanted, found)));
  const extras = actual.filter((_, found) => !expected.some((_, wanted) => fits(wanted, found)));
  // Earlier columns say which row it is, and later ones what it holds.
  const likeness = (row: TextRow<Of>): string =>
    header.map((name) => +isSameCell(name, missing?.[name], row[name])).join('');
  const extra = extras.reduce<TextRow<Of> | undefined>(
    (best, row) => (best && likeness(best) >= likeness(row) ? best : row),
    undefined,
  );
  const gist =
    missing && extra && expected.length === actual.length
      ? { expected: say(missing), actual: say(extra) }
      : { expected: rowCount(expected), actual: rowCount(actual, expected) };
  throw new Mismatch(what, { expected: draw(expected), actual: draw(actual) }, gist);
}

function rowCount({ length }: readonly unknown[], unlike?: readonly unknown[]): string {
  if (length === unlike?.length) return 'others';
  return length === 0 ? 'none' : `${length} ${length === 1 ? 'row' : 'rows'}`;
}

/** With a tolerance a row may fit several, so one that is paired may have to make way. */
function canPairOff(length: number, fits: (wanted: number, found: number) => boolean): boolean {
  const rows = [...Array(length).keys()];
  const partners = new Map<number, number>();
  const pair = (wanted: number, tried: Set<number>): boolean => {
    const found =
      rows.find((each) => !partners.has(each) && fits(wanted, each)) ??
      rows.find(
        (each) =>
          !tried.has(each) && fits(wanted, each) && pair(partners.get(each)!, tried.add(each)),
      );
    if (found !== undefined) partners.set(found, wanted);
    return found !== undefined;
  };
  return rows.every((wanted) => pair(wanted, new Set()));
}

type Cells = Readonly<Record<string, string | undefined>>;

const MAX_ROWS_SHOWN = 20;

/** Some actual row has each cell that the expected one fills in. */
export function expectRowAmong(what: string, expected: Cells, actual: readonly Cells[]): void {
  const header = Object.keys(expected).filter((name) => expected[name] !== undefined);
  if (actual.some((row) => header.every((name) => row[name] === expected[name]))) return;
  const draw = (rows: readonly Cells[]): string =>
    rows.length === 0
      ? 'none'
      : drawTable([header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]);
  const shown = { expected: draw([expected]), actual: draw(actual.slice(-MAX_ROWS_SHOWN)) };
  const cells = header.map((name) => `${name} ${expected[name]}`).join(', ');
  throw new Mismatch(what, shown, { expected: cells, actual: 'no such row' });
}
