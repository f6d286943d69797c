import { statSync } from 'node:fs';
import { quoted } from '../../printable.js';
import { orderProvedBy, type DateOrder } from './dates.js';
import { located, type ColumnFlags, type Layout } from './layout.js';
import { markShownBy, PriceReader } from './numbers.js';
import { readRows, Unreadable, type Row } from './rows.js';
import { TimeReader } from './times.js';

const MISSING = /^(?:|-|nan|null|none|n\/?a|#n\/a)$/i;
const TOTAL = /^(?:grand )?(?:total|sum)s?:?$/i;

export interface PricePoint {
  readonly line: number;
  readonly timeMs: number;
  /** A plain decimal above zero. */
  readonly price: string;
}

/** Turns the rows of one file into prices, and holds them to one order in time. */
export class PriceTable {
  /** 1 for oldest first, -1 for newest first, 0 until two times have differed. */
  direction = 0;
  skippedRows = 0;
  private previous: PricePoint | undefined;
  private directionLine = 0;
  private readonly times: TimeReader;
  private readonly prices: PriceReader;

  constructor(
    private readonly path: string,
    private readonly layout: Layout,
    separator: string,
    private readonly flags: ColumnFlags,
  ) {
    const { sample, price, time } = layout;
    const mark =
      flags.decimalMark ??
      markShownBy(sample.map(({ cells }) => cells[price] ?? '')) ??
      markShownBy(sample.flatMap(({ cells }) => cells.filter((_, index) => !time.includes(index))));
    this.prices = new PriceReader(mark, separator);
    this.times = new TimeReader(flags.timeFormat, () => this.searchForDateOrder());
  }

  get isEmpty(): boolean {
    return this.previous === undefined;
  }

  read(rows: readonly Row[]): PricePoint[] {
    const points: PricePoint[] = [];
    for (const row of rows) {
      if (row.line < this.layout.firstLine) continue;
      try {
        points.push(this.pointOf(row));
      } catch (error) {
        if (!(error instanceof Unreadable && this.maySkip(row)))
          throw located(error, this.path, row.line);
        this.skippedRows++;
      }
    }
    return points;
  }

  private pointOf({ line, cells }: Row): PricePoint {
    this.checkShape(cells);
    const timeMs = this.times.read(this.timeText(cells));
    const text = cells[this.layout.price] ?? '';
    if (MISSING.test(text)) {
      throw new Unreadable(
        `the price is missing (${quoted(text)}): --skip-missing leaves such rows out`,
      );
    }
    const point = { line, timeMs, price: this.prices.read(text) };
    this.checkOrder(point);
    return (this.previous = point);
  }

  private timeText(cells: readonly string[]): string {
    const { time } = this.layout;
    return time.length === 1
      ? (cells[time[0] ?? 0] ?? '')
      : time.map((index) => cells[index]).join(' ');
  }

  private checkShape(cells: readonly string[]): void {
    const { width, symbol, sample, header } = this.layout;
    // A separator inside a number shifts the columns, and a row cut short may end in half a price.
    if (cells.length !== width) {
      const [longer, common] =
        cells.length > width ? [cells, width] : [header ?? sample[0]?.cells ?? [], cells.length];
      if (longer.slice(common).some((cell) => cell !== '')) {
        throw new Unreadable(
          `this row has ${cells.length} columns, and the ${header ? 'header' : 'first row'} has ${width}`,
        );
      }
    }
    if (symbol !== undefined && cells[symbol] !== sample[0]?.cells[symbol]) {
      const both = [sample[0]?.cells[symbol], cells[symbol]].map((name) => quoted(name ?? ''));
      throw new Unreadable(
        `the file mixes the prices of ${both.join(' and ')}: keep one market's rows`,
      );
    }
  }

  private checkOrder({ timeMs }: PricePoint): void {
    const { previous } = this;
    if (!previous || timeMs === previous.timeMs) return;
    const direction = timeMs > previous.timeMs ? 1 : -1;
    if (this.direction === 0) [this.direction, this.directionLine] = [direction, previous.line];
    if (direction === this.direction) return;
    const [now, before] = [timeMs, previous.timeMs].map((ms) => new Date(ms).toISOString());
    throw new Unreadable(
      direction < 0
        ? `the times are not sorted: ${now} is earlier than ${before} on line ${previous.line}`
        : `the times are not sorted: they fall after line ${this.directionLine}, but ${now} is later than ${before} on line ${previous.line}`,
    );
  }

  private maySkip({ cells }: Row): boolean {
    const { header, price } = this.layout;
    if (cells.some((cell) => TOTAL.test(cell)) || header?.join() === cells.join()) return true;
    return this.flags.skipMissing === true && MISSING.test(cells[price] ?? '');
  }

  /** The first day above 12 may be far down the file. A pipe cannot be read twice. */
  private searchForDateOrder(): DateOrder | undefined {
    const { sample, firstLine } = this.layout;
    for (const { rows } of statSync(this.path).isFile()
      ? readRows(this.path)
      : [{ rows: sample }]) {
      for (const { line, cells } of rows) {
        const order = line >= firstLine && orderProvedBy(this.timeText(cells));
        if (order) return order;
      }
    }
    return undefined;
  }
}
