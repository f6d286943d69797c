import { quoted } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import { Spool } from '../spool.js';
import { titleOf, type ColumnFlags } from './columns.js';
import { findLayout, type Layout } from './layout.js';
import { readRows } from './rows.js';
import { Sorter } from './sorter.js';
import { PriceTable, type PricePoint } from './table.js';

/** How a file was understood. */
export interface Reading {
  readonly kind: 'trades' | 'candles';
  readonly timeColumn: string;
  readonly priceColumn: string;
  /** Which of a candle's prices was taken. */
  readonly candlePrice?: string;
  /** Of the times that give none of their own, unless it is UTC. */
  readonly timeZone?: string;
  readonly newestFirst: boolean;
  readonly skippedRows: number;
  readonly warnings: readonly string[];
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
  const sorter = flags.sort ? new Sorter<PricePoint>() : undefined;
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);
  try {
    let batch = source.next().value;
    const layout = findLayout(path, batch, flags, warn);
    const table = new PriceTable(path, layout, flags, warn);
    for (; batch; batch = source.next().value) {
      const points = table.read(batch.rows);
      if (waiting && table.direction > 0) {
        for (const point of waiting) listener.price(point);
        waiting.close();
        waiting = undefined;
      }
      for (const point of points) {
        if (waiting) (sorter ?? waiting).push(point);
        else listener.price(point);
      }
      listener.progress?.(batch.rows.at(-1)?.line ?? 0, batch.shareRead);
    }
    if (table.isEmpty)
      throw new UsageError(`${path}: no row has a price: give another --price-column`);
    const newestFirst = table.direction < 0;
    for (const point of sorter ?? (newestFirst ? waiting?.lastToFirst() : waiting) ?? [])
      listener.price(point);
    const { zoneUsed } = table;
    const stated = flags.timeZone ?? layout.remarks.zone?.name ?? 'UTC';
    if (!zoneUsed && stated !== 'UTC')
      warn(
        `The zone ${quoted(stated)} was not applied, since the times are epochs or give their own.`,
      );
    return {
      kind: layout.kind,
      timeColumn: layout.time.map((index) => columnName(layout, index)).join('+'),
      priceColumn: columnName(layout, layout.price),
      candlePrice: layout.kind === 'candles' ? candlePrice(layout, flags) : undefined,
      timeZone: zoneUsed === 'UTC' ? undefined : zoneUsed,
      newestFirst,
      skippedRows: table.skippedRows,
      warnings: [...warnings],
    };
  } finally {
    waiting?.close();
    sorter?.close();
    source.return();
  }
}

function columnName({ headings = [] }: Layout, index: number): string {
  const heading = headings[index];
  if (!heading?.name) return String(index + 1);
  const isShared = headings.some((other) => other !== heading && other.name === heading.name);
  return (isShared ? titleOf(heading) : heading.name).toLowerCase();
}

function candlePrice(layout: Layout, { priceColumn }: ColumnFlags): string {
  if (priceColumn === undefined) return 'close';
  return layout.headings ? columnName(layout, layout.price) : `column ${priceColumn}`;
}
