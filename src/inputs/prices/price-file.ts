import { UsageError } from '../../usage-error.js';
import { Spool } from '../spool.js';
import { findLayout, type ColumnFlags, type Layout } from './layout.js';
import { readRows } from './rows.js';
import { PriceTable, type PricePoint } from './table.js';

/** How a file was understood. */
export interface Reading {
  readonly kind: 'trades' | 'candles';
  readonly timeColumn: string;
  readonly priceColumn: string;
  /** Which of a candle's prices was taken. */
  readonly candlePrice?: string;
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
  // Prices wait here until the rows show that time runs forwards, or else until the file's end.
  let waiting: Spool<PricePoint> | undefined = new Spool();
  try {
    let batch = source.next().value;
    const layout = findLayout(path, batch?.rows ?? [], flags);
    const table = new PriceTable(path, layout, batch?.separator ?? ',', flags);
    for (; batch; batch = source.next().value) {
      const points = table.read(batch.rows);
      if (waiting && table.direction > 0) {
        for (const point of waiting) listener.price(point);
        waiting.close();
        waiting = undefined;
      }
      for (const point of points) {
        if (waiting) waiting.push(point);
        else listener.price(point);
      }
      listener.progress?.(batch.rows.at(-1)?.line ?? 0, batch.shareRead);
    }
    if (table.isEmpty) throw new UsageError(`${path}: no row has a price`);
    const newestFirst = table.direction < 0;
    for (const point of (newestFirst ? waiting?.lastToFirst() : waiting) ?? [])
      listener.price(point);
    return {
      kind: layout.kind,
      timeColumn: layout.time.map((index) => columnName(layout, index)).join('+'),
      priceColumn: columnName(layout, layout.price),
      candlePrice: layout.kind === 'candles' ? candlePrice(layout, flags) : undefined,
      newestFirst,
      skippedRows: table.skippedRows,
    };
  } finally {
    waiting?.close();
    source.return();
  }
}

function columnName({ header }: Layout, index: number): string {
  return header?.[index]?.toLowerCase() || String(index + 1);
}

function candlePrice(layout: Layout, { priceColumn }: ColumnFlags): string {
  if (priceColumn === undefined) return 'close';
  return layout.header ? columnName(layout, layout.price) : `column ${priceColumn}`;
}
