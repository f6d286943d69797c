import { endsOf } from '../../text/inputs.js';
import { quoted } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import type { ColumnFlags } from './columns.js';
import { possibleOrders } from './dates.js';
import { located, type Layout } from './layout.js';
import { markShownBy, PriceReader } from './numbers.js';
import { readRows, Unreadable, type Row, type Warn } from './rows.js';
import { TimeReader } from './times.js';
import { ZONE_CURE, zoneCalled, type Zone } from './zones.js';

const HOUR_MS = 3_600_000;
export const MISSING = /^(?:|-|nan|null|none|n\/?a|#n\/a)$/i;
const TOTAL = /^(?:grand )?(?:total|sum)s?:?$/i;

export interface PricePoint {
  readonly line: number;
  readonly timeMs: number;
  /** A plain decimal above zero. */
  readonly price: string;
}

/** Turns the rows of one file into prices, and holds them to one order in time. */
export class PriceTable {
  skippedRows = 0;
  private previous: PricePoint | undefined;
  private readonly order = new TimeOrder();
  private readonly times: TimeReader;
  private readonly prices: PriceReader;

  constructor(
    private readonly path: string,
    private readonly layout: Layout,
    private readonly flags: ColumnFlags,
    private readonly warn: Warn,
  ) {
    const { sample, price, time, separator, remarks } = layout;
    const mark =
      flags.decimalMark ??
      markShownBy(sample.map(({ cells }) => cells[price] ?? '')) ??
      markShownBy(sample.flatMap(({ cells }) => cells.filter((_, index) => !time.includes(index))));
    this.prices = new PriceReader(mark, separator);
    this.times = new TimeReader({
      format: flags.timeFormat,
      zone: flags.timeZone === undefined ? undefined : zoneOfFlag(flags.timeZone),
      remarks,
      searchForOrders: () => possibleOrders(this.allTimeTexts(), !flags.sort),
      settle: (earlierMs, laterMs) => this.settle(earlierMs, laterMs),
      warn,
    });
  }

  /** The zone of the times that gave none of their own, if there were such times. */
  get zoneUsed(): string | undefined {
    return this.times.zoneUsed;
  }

  get isEmpty(): boolean {
    return this.previous === undefined;
  }

  get direction(): number {
    return this.order.direction;
  }

  read(rows: readonly Row[]): PricePoint[] {
    const points: PricePoint[] = [];
    for (const row of rows) {
      const point = this.pointIn(row);
      if (point) points.push(point);
    }
    return points;
  }

  /** None for a row above the table, or one that may be left out. */
  pointIn(row: Row): PricePoint | undefined {
    if (row.line < this.layout.firstLine) return undefined;
    try {
      return this.pointOf(row);
    } catch (error) {
      if (!(error instanceof Unreadable && this.maySkip(row)))
        throw located(error, this.path, row.line);
      this.skippedRows++;
    }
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
    if (!this.flags.sort) this.order.check(point, this.zoneUsed);
    return (this.previous = point);
  }

  private timeText(cells: readonly string[]): string {
    const { time } = this.layout;
    return time.length === 1
      ? (cells[time[0] ?? 0] ?? '')
      : time.map((index) => cells[index]).join(' ');
  }

  private checkShape(cells: readonly string[]): void {
    const { width, symbol, sample, headings } = this.layout;
    if (cells.length !== width)
      checkWidth(cells, headings?.map(({ name }) => name) ?? sample[0]!.cells, !!headings);
    if (symbol !== undefined && cells[symbol] !== sample[0]?.cells[symbol]) {
      const both = [sample[0]?.cells[symbol], cells[symbol]].map((name) => quoted(name ?? ''));
      throw new Unreadable(
        `the file mixes the prices of ${both.join(' and ')}: keep one market's rows`,
      );
    }
  }

  /** The order of the rows tells which of the two a time in the repeated hour is. */
  private settle(earlierMs: number, laterMs: number): number {
    this.warn(
      'Some times fall in the hour that repeats as clocks go back. They were placed by the order of the rows.',
    );
    const previousMs = this.previous?.timeMs ?? -Infinity;
    // Trades may share a time, and candles do not.
    const gap = this.layout.kind === 'candles' ? 1 : 0;
    if (this.direction < 0 || previousMs > laterMs)
      return laterMs + gap <= previousMs ? laterMs : earlierMs;
    return earlierMs - gap >= previousMs ? earlierMs : laterMs;
  }

  private maySkip({ cells }: Row): boolean {
    const { header, price } = this.layout;
    if (isTotal(cells) || header.some((row) => row.cells.join() === cells.join())) return true;
    return this.flags.skipMissing === true && MISSING.test(cells[price] ?? '');
  }

  /** The first day above 12 may be far down the file. A pipe or a gzip file is not read twice. */
  private *allTimeTexts(): Generator<string> {
    const { sample, firstLine } = this.layout;
    const start = endsOf(this.path)?.start;
    const isPlainFile = start !== undefined && !start.startsWith('\x1f');
    for (const { rows } of isPlainFile ? readRows(this.path) : [{ rows: sample }]) {
      for (const { line, cells } of rows) if (line >= firstLine) yield this.timeText(cells);
    }
  }
}

/** Holds rows to one order in time. */
export class TimeOrder {
  /** 1 for oldest first, -1 for newest first, 0 until two times have differed. */
  direction = 0;
  private previous: PricePoint | undefined;
  private directionLine = 0;

  /** `zone` is that of the times that gave none. */
  check(point: PricePoint, zone: string | undefined): void {
    const [{ timeMs }, { previous }] = [point, this];
    this.previous = point;
    if (!previous || timeMs === previous.timeMs) return;
    const direction = timeMs > previous.timeMs ? 1 : -1;
    if (this.direction === 0) [this.direction, this.directionLine] = [direction, previous.line];
    if (direction === this.direction) return;
    const [now, before] = [timeMs, previous.timeMs].map((ms) => new Date(ms).toISOString());
    const cause =
      direction < 0
        ? `${now} is earlier than ${before} on line ${previous.line}`
        : `they fall after line ${this.directionLine}, but ${now} is later than ${before} on line ${previous.line}`;
    const mayBeLocal = zone?.startsWith('UTC') && Math.abs(timeMs - previous.timeMs) <= HOUR_MS;
    throw new Unreadable(
      `the times are not sorted: ${cause}. Give --sort to take the rows in order of time` +
        (mayBeLocal ? ', or --time-zone with a place if its clocks went back here.' : '.'),
    );
  }
}

/** A separator inside a number shifts the columns, and a row cut short may end in half a price. */
export function checkWidth(
  cells: readonly string[],
  top: readonly string[],
  isHeader: boolean,
): void {
  const isLonger = cells.length > top.length;
  const surplus = isLonger ? cells.slice(top.length) : top.slice(cells.length);
  if (surplus.every((cell) => cell === '')) return;
  const cure = isLonger
    ? 'put quotes around any cell that holds the separator, or name every column'
    : 'complete the row or remove it';
  throw new Unreadable(
    `this row has ${cells.length} columns, and the ${isHeader ? 'header' : 'first row'} has ${top.length}: ${cure}`,
  );
}

export function isTotal(cells: readonly string[]): boolean {
  return cells.some((cell) => TOTAL.test(cell));
}

export function zoneOfFlag(text: string): Zone {
  const zone = zoneCalled(text, 'loose');
  if (zone && !zone.isUnclear) return zone;
  throw new UsageError(`${quoted(text)} does not name one time zone: ${ZONE_CURE}`);
}
