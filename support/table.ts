import type { DataTable } from '@cucumber/cucumber';
import { Mistake } from '../src/verdict/scenario-record.js';
import { oneOf, type Reader } from './values.js';

export type Columns = Record<string, Reader<unknown>>;

/** An empty cell, like a column that is left out, is undefined. */
export type Row<Of extends Columns, Needed extends keyof Of = never> = {
  [Name in Needed]: ReturnType<Of[Name]>;
} & { [Name in keyof Of]?: ReturnType<Of[Name]> };

/** The table's column names. One that is unknown or repeated fails: it would never be read. */
export function headerOf<Of extends Columns>(table: DataTable, columns: Of): (keyof Of & string)[] {
  const header = (table.raw()[0] ?? []).map(oneOf('column', Object.keys(columns)));
  if (header.length === 0) throw new Mistake('The table has no columns.');
  for (const [index, name] of header.entries()) {
    if (header.indexOf(name) < index) throw new Mistake(`The column "${name}" is there twice.`);
  }
  return header;
}

export function readTable<Of extends Columns, Needed extends keyof Of & string = never>(
  table: DataTable,
  columns: Of,
  needed: readonly Needed[] = [],
): Row<Of, Needed>[] {
  const header = headerOf(table, columns);
  const missing = needed.find((name) => !header.includes(name));
  if (missing) throw new Mistake(`The table needs the column "${missing}".`);
  if (table.rows().length === 0) throw new Mistake('The table has a header but no rows.');
  return table.rows().map((cells, rowIndex) => {
    const entries = header.map((name, index) => {
      const cell = cells[index]!;
      try {
        if (cell === '' && needed.includes(name as Needed)) throw new Mistake('It is empty.');
        return [name, cell === '' ? undefined : columns[name]!(cell)];
      } catch (error) {
        const { message } = error as Error;
        throw new Mistake(`Row ${rowIndex + 1}, column "${name}": ${message}`, { cause: error });
      }
    });
    return Object.fromEntries(entries) as Row<Of, Needed>;
  });
}

export function readOneRow<Of extends Columns, Needed extends keyof Of & string = never>(
  table: DataTable,
  columns: Of,
  needed: readonly Needed[] = [],
): Row<Of, Needed> {
  const [row, ...others] = readTable(table, columns, needed);
  if (others.length > 0) throw new Mistake('This table takes one row under its header.');
  return row!;
}

export function drawTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), 0),
  );
  const draw = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  return rows.map(draw).join('\n');
}
