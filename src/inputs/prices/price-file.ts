import { UsageError } from '../../usage-error.js';
import { findLayout, type ColumnFlags, type Layout } from './layout.js';
import { lastToFirst } from './reversal.js';
import { readRows } from './rows.js';
import { PriceTable, type PricePoint } from './table.js';

/** How a file was understood. */
export interface Reading {
  readonly kind: 'trades' | 'candles';
  readonly timeColumn: string;
  readonly priceColumn: string;
  readonly newestFirst: boolean;
  readonly skippedRows: number;
}

export interface PriceListener {
  /** Called for each price, oldest first. */
  price(point: PricePoint): void;
  progress?(line: number, shareRead: number | undefined): void;
}

/** Streams a file of trades or candles. */
export function readPrices(path: string, flags: ColumnFlags, listener: PriceListener): Reading {
  const source = readRows(path);
  try {
    const head = source.next().value ?? { rows: [], separator: ',' };
    const layout = findLayout(path, head.rows, flags);
    const table = new PriceTable(path, layout, head.separator, flags);

    // Nothing can be handed on until the rows show which way time runs.
    const opening = [table.read(head.rows)];
    while (table.direction === 0) {
      const batch = source.next().value;
      if (!batch) break;
      opening.push(table.read(batch.rows));
    }
    if (opening.every((points) => points.length === 0))
      throw new UsageError(`${path}: no row has a price`);

    function* batches(): Generator<PricePoint[]> {
      yield* opening.splice(0);
      for (const { rows, shareRead } of source) {
        yield table.read(rows);
        listener.progress?.(rows.at(-1)?.line ?? 0, shareRead);
      }
    }
    const newestFirst = table.direction < 0;
    for (const points of newestFirst ? lastToFirst(batches()) : batches()) {
      for (const point of newestFirst ? points.reverse() : points) listener.price(point);
    }
    return {
      kind: layout.kind,
      timeColumn: layout.time.map((index) => columnName(layout, index)).join('+'),
      priceColumn: columnName(layout, layout.price),
      newestFirst,
      skippedRows: table.skippedRows,
    };
  } finally {
    source.return();
  }
}

function columnName({ header }: Layout, index: number): string {
  return header?.[index]?.toLowerCase() || String(index + 1);
}
