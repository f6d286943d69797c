// A table of trades or of mark prices, as each market's prices from the oldest on. They wait in temporary
// files, since a table need be in order only within a market.
import { UNNAMED } from '../../markets/prices/columns.js';
import { findLayout, located, type Layout } from '../../markets/prices/layout.js';
import { columnsLike } from '../../markets/prices/names.js';
import { Unreadable, type RowBatch } from '../../markets/prices/rows.js';
import { Sorter } from '../../markets/prices/sorter.js';
import { PriceTable, TimeOrder, type PricePoint } from '../../markets/prices/table.js';
import { Spool, type Packing } from '../../markets/spool.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { Precision } from './precision.js';
import type { Table } from './source.js';

export interface TapePoint extends PricePoint {
  readonly isNetworks?: boolean;
}

const TOP_ROWS = 100;
const SORTED_AT_ONCE = 50_000;
const MARK_NAME = /^mark(?:price|px)?$/;
const NETWORK_NAME = /^(?:is)?(?:network|liquidation|closeout|(?:trade|exec)?type)$/;
const NETWORK_VALUE = /^(?:true|yes|t|y)$|network|liquidat|closeout/i;

/** Several times quicker than JSON: their number, each one's line and time, and then their prices. */
const IN_COLUMNS: Packing<TapePoint> = {
  pack(page) {
    const numbers = new Float64Array(1 + 2 * page.length).fill(page.length, 0, 1);
    page.forEach(({ line, timeMs, isNetworks }, place) => {
      numbers[1 + 2 * place] = isNetworks ? -line : line;
      numbers[2 + 2 * place] = timeMs;
    });
    return Buffer.concat([
      Buffer.from(numbers.buffer),
      Buffer.from(page.map(({ price }) => price).join()),
    ]);
  },
  unpack(bytes) {
    const end = 8 * (1 + 2 * new Float64Array(Uint8Array.from(bytes.subarray(0, 8)).buffer)[0]!);
    const numbers = new Float64Array(new Uint8Array(bytes.subarray(0, end)).buffer);
    return bytes
      .toString('latin1', end)
      .split(',')
      .map((price, place) => {
        const line = numbers[1 + 2 * place]!;
        return {
          line: Math.abs(line),
          timeMs: numbers[2 + 2 * place]!,
          price,
          isNetworks: line < 0,
        };
      });
  },
};

export class Tape {
  firstMs = Infinity;
  lastMs = -Infinity;
  private readonly order = new TimeOrder();
  private readonly points: Spool<TapePoint> | Sorter<TapePoint>;

  constructor(sorts = false) {
    this.points = sorts ? new Sorter(SORTED_AT_ONCE) : new Spool(IN_COLUMNS);
  }

  add(point: TapePoint, zone?: string): void {
    if (this.points instanceof Spool) this.order.check(point, zone);
    this.points.push(point);
    this.firstMs = Math.min(this.firstMs, point.timeMs);
    this.lastMs = Math.max(this.lastMs, point.timeMs);
  }

  oldestFirst(): Iterator<TapePoint, void> {
    const { points, order } = this;
    return points instanceof Spool && order.direction < 0
      ? points.lastToFirst()
      : points[Symbol.iterator]();
  }

  close(): void {
    this.points.close();
  }
}

export class Tapes {
  readonly byMarket = new Map<OwnMarket, Tape>();
  rows = 0;
  private reading: { layout: Layout; prices: PriceTable; precision: Precision } | undefined;
  private isNetworks: ((cells: readonly string[]) => boolean) | undefined;
  private last: Tape | undefined;

  /** `onPoint` hears of every row, of whichever market. */
  constructor(
    readonly table: Table,
    private readonly onPoint?: (point: PricePoint) => void,
  ) {}

  get precisionMs(): number {
    return this.reading!.precision.ms;
  }

  /** That of the times that gave none. */
  get zoneUsed(): string | undefined {
    return this.reading!.prices.zoneUsed;
  }

  async read(progress?: (line: number, shareRead: number | undefined) => void): Promise<void> {
    const { table } = this;
    for await (const batch of table.batches()) {
      const { prices, precision } = (this.reading ??= this.begin(batch));
      for (const row of batch.rows) {
        const point = prices.pointIn(row);
        if (!point) continue;
        this.onPoint?.(point);
        const market = table.marketOf(row);
        if (!market) continue;
        let tape = this.byMarket.get(market);
        if (!tape) this.byMarket.set(market, (tape = new Tape(table.flags.sort)));
        precision.hear(point.timeMs, tape === this.last);
        this.last = tape;
        this.rows++;
        try {
          tape.add(
            this.isNetworks?.(row.cells) ? { ...point, isNetworks: true } : point,
            prices.zoneUsed,
          );
        } catch (error) {
          throw located(error, table.file, row.line);
        }
      }
      progress?.(batch.rows.at(-1)?.line ?? 0, batch.shareRead);
    }
    if (this.rows === 0) throw table.noMarket();
  }

  close(): void {
    for (const tape of this.byMarket.values()) tape.close();
  }

  private begin(batch: RowBatch): NonNullable<Tapes['reading']> {
    const { table } = this;
    const { timeFormat, timeZone, decimalMark, skipMissing } = table.flags;
    const top = batch.rows.slice(0, TOP_ROWS);
    // A table of mark prices often has the index and the last price too.
    const [markName] = top.flatMap(({ cells }) =>
      table.name === 'marks' ? columnsLike(MARK_NAME, cells).map((index) => cells[index]) : [],
    );
    const flags = {
      ...{ timeFormat, timeZone, decimalMark, skipMissing, sort: true },
      timeColumn: table.flagged('time', top),
      priceColumn: table.flagged('price', top) ?? markName,
    };
    const layout = { ...findLayout(table.file, batch, flags, table.warn), symbol: undefined };
    const { sample, time, headings = sample[0]!.cells.map(() => UNNAMED) } = layout;
    try {
      if (layout.kind === 'candles')
        throw new Unreadable(`the rows are candles, which hide most prices: export each one`);
      table.findMarketColumn(top, headings, sample);
      const names = headings.map(({ name }) => name);
      const columns = table.name === 'trades' ? columnsLike(NETWORK_NAME, names) : [];
      // A type of 1 may mean anything.
      const isSet = (index: number, cell = ''): boolean =>
        NETWORK_VALUE.test(cell) || (cell === '1' && !/type/i.test(names[index]!));
      if (columns.length > 0)
        this.isNetworks = (cells) => columns.some((at) => isSet(at, cells[at]));
      const texts = sample.map(({ cells }) => time.map((index) => cells[index]).join(' '));
      const prices = new PriceTable(table.file, layout, flags, table.warn);
      return { layout, prices, precision: new Precision(texts) };
    } catch (error) {
      throw located(error, table.file, layout.firstLine);
    }
  }
}
