// A table of halts, a row for each with its start and end. It may be in any order, and is read whole.
import { UNNAMED, type Heading } from '../../markets/prices/columns.js';
import { possibleOrders } from '../../markets/prices/dates.js';
import { located } from '../../markets/prices/layout.js';
import { columnsLike, flaggedColumn, flaggedTimeColumns } from '../../markets/prices/names.js';
import { markShownBy, PriceReader } from '../../markets/prices/numbers.js';
import { timeRemarks } from '../../markets/prices/remarks.js';
import { Unreadable, type Row } from '../../markets/prices/rows.js';
import { checkWidth, isTotal, MISSING, zoneOfFlag } from '../../markets/prices/table.js';
import { looksLikeTime, TimeReader } from '../../markets/prices/times.js';
import type { OwnMarket } from '../../protocol/own-market.js';
import { groupBy, namingFew } from '../../text/lists.js';
import { oneLine, quoted } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import type { AuctionStart } from '../facts.js';
import { priceOf, type Price } from '../prices.js';
import { Precision } from './precision.js';
import type { Table } from './source.js';

export interface Halt extends Pick<AuctionStart, 'cause' | 'startMs'> {
  readonly line: number;
  /** Infinity if the table gives none. */
  readonly endMs: number;
  /** That of its uncrossing. */
  readonly price?: Price;
  /** The table gives a reason, where without one a price auction is assumed. */
  readonly hasReason: boolean;
}

export interface Halts {
  /** Each market's, from the oldest on. None overlaps another. */
  readonly byMarket: ReadonlyMap<OwnMarket, readonly Halt[]>;
  readonly rows: number;
  readonly precisionMs: number;
  readonly zoneUsed?: string;
}

const MOST_ROWS = 200_000;
const TOP_ROWS = 100;
const NAMED = 5;
const WHEN = '(?:at|on|date|time|datetime|timestamp|ts)?(?:utc|gmt|s|ms|us|ns)?';
const NAMES = {
  start: new RegExp(
    `^(?:(?:halt|auction|pause)?(?:start|started|begin|from)|halt|halted|paused)${WHEN}$`,
  ),
  end: new RegExp(
    `^(?:halt|auction|pause)?(?:end|ended|to|until|resum(?:e|ed|ption)(?:trade)?|reopen(?:ed|ing)?)${WHEN}$`,
  ),
  reason: /^(?:halt|auction)?(?:reason|cause|type|kind)(?:code)?$/,
  reopening:
    /^(?:reopen(?:ing)?|uncross(?:ing)?|resum(?:e|ption)|clearing|auction|end)(?:price|px)$/,
};
const FOR_A_PRICE =
  /price|vol|lu[dl][dp]|band|bound|limit|breaker|protect|trigger|^(?:halt|auction|pause)?$/i;

export async function readHalts(table: Table): Promise<Halts> {
  const [rows, comments]: [Row[], Row[]] = [[], []];
  let separator = ',';
  for await (const batch of table.batches()) {
    for (const row of batch.rows) rows.push(row);
    if (rows.length <= TOP_ROWS) comments.push(...batch.comments);
    separator = batch.separator;
    if (rows.length > MOST_ROWS)
      throw new UsageError(
        `${table.file}: a table may have ${MOST_ROWS} halts: split it by market or by month`,
      );
  }
  const first = rows.findIndex(({ cells }) => cells.some(looksLikeTime));
  const named = rows.findIndex(({ cells }) => columnsLike(NAMES.start, cells).length > 0);
  const hasNames = named >= 0 && (first < 0 || named < first);
  if (rows.length === 0) {
    throw new UsageError(
      `${table.file}: the file is empty: export it again, or leave out --auctions if there was no halt`,
    );
  }
  // A month may have had no halt.
  if (first < 0 && rows.length <= (hasNames ? named + 1 : 1))
    return { byMarket: new Map(), rows: 0, precisionMs: 1 };
  const start = hasNames ? named + 1 : first < 0 ? 1 : first;
  const header = rows[start - 1]?.cells.length === 1 ? undefined : rows[start - 1];
  const body = rows
    .slice(start)
    .filter(({ cells }) => !isTotal(cells) && cells.join() !== header?.cells.join());
  const above = [...rows.slice(0, start - Number(!!header)), ...comments];
  let line = (header ?? body[0]!).line;
  try {
    const reader = new HaltReader(table, header, body, above, separator);
    const halts = body.flatMap((row) => {
      line = row.line;
      checkWidth(row.cells, (header ?? body[0]!).cells, !!header);
      const market = table.marketOf(row);
      return market ? { market, halt: reader.haltIn(row) } : [];
    });
    if (reader.otherReasons.size > 0) {
      const reasons = namingFew(
        [...reader.otherReasons].map((each) => quoted(each)),
        NAMED,
      );
      table.warn(
        `Halts for ${reasons} were not taken for price auctions, so their length is not judged.`,
      );
    }
    const byMarket = [...groupBy(halts, ({ market }) => market)].map(
      ([market, own]) => [market, joined(own.map(({ halt }) => halt))] as const,
    );
    const { precision, times } = reader;
    return {
      byMarket: new Map(byMarket),
      rows: halts.length,
      precisionMs: precision.ms,
      zoneUsed: times[0]!.zoneUsed,
    };
  } catch (error) {
    throw located(error, table.file, line);
  }
}

class HaltReader {
  readonly precision: Precision;
  /** For the start, and for the end. */
  readonly times: readonly TimeReader[];
  readonly otherReasons = new Set<string>();
  private readonly timeColumns: readonly (readonly number[])[];
  private readonly reasonColumn: number | undefined;
  private readonly priceColumn: number | undefined;
  private readonly prices: PriceReader;

  constructor(
    table: Table,
    header: Row | undefined,
    body: readonly Row[],
    above: readonly Row[],
    separator: string,
  ) {
    const { timeFormat: format, timeZone, decimalMark } = table.flags;
    const top = header ? [header] : [];
    const headings =
      header?.cells.map((name) => ({ name, labels: [] })) ?? body[0]!.cells.map(() => UNNAMED);
    const names = headings.map(({ name }) => name);
    table.findMarketColumn(top, headings, body.slice(0, TOP_ROWS));
    this.timeColumns = (['start', 'end'] as const).map((role) => {
      const wanted = table.flagged(role, top);
      return wanted ? flaggedTimeColumns(wanted, headings) : timeColumnsOf(role, headings, body);
    });
    [this.reasonColumn, this.priceColumn] = (['reason', 'reopening'] as const).map((role) => {
      const wanted = table.flagged(role, top);
      return wanted ? flaggedColumn(wanted, headings) : columnsLike(NAMES[role], names)[0];
    });
    const texts = body.flatMap(({ cells }) =>
      [0, 1].flatMap((end) => this.timeText(cells, end) ?? []),
    );
    this.precision = new Precision(texts);
    this.times = this.timeColumns.map(
      (columns) =>
        new TimeReader({
          ...{ format, warn: table.warn },
          zone: timeZone === undefined ? undefined : zoneOfFlag(timeZone),
          remarks: timeRemarks(
            columns.map((index) => headings[index]!),
            above,
          ),
          searchForOrders: () => possibleOrders(texts, false),
          settle: () => {
            throw new Unreadable(
              'the time falls in the hour that repeats as clocks go back: write its offset, such as +01:00',
            );
          },
        }),
    );
    const written = body.map(({ cells }) => cells[this.priceColumn ?? -1] ?? '');
    this.prices = new PriceReader(decimalMark ?? markShownBy(written), separator);
  }

  haltIn({ line, cells }: Row): Halt {
    const [startMs, endMs = Infinity] = this.times.map((times, end) => {
      const text = this.timeText(cells, end);
      return text === undefined ? text : times.read(text);
    });
    if (startMs === undefined)
      throw new Unreadable('the halt has no start: complete the row or remove it');
    if (endMs < startMs)
      throw new Unreadable(
        'the halt ends before it starts: correct it, or give --start-column and --end-column',
      );
    for (const timeMs of [startMs, endMs])
      if (timeMs < Infinity) this.precision.hear(timeMs, false);
    const [reason = '', price = ''] = [this.reasonColumn, this.priceColumn].map(
      (at) => cells[at ?? -1],
    );
    const cause = /(?<!re-?)open/i.test(reason)
      ? 'opening'
      : FOR_A_PRICE.test(reason.normalize('NFKC'))
        ? 'price'
        : 'other';
    if (cause === 'other') this.otherReasons.add(oneLine(reason));
    const hasPrice = !MISSING.test(price) && Number(price) !== 0;
    return {
      line,
      cause,
      startMs,
      endMs,
      hasReason: reason !== '',
      price: hasPrice ? priceOf(this.prices.read(price)) : undefined,
    };
  }

  private timeText(cells: readonly string[], end: number): string | undefined {
    const parts = this.timeColumns[end]!.map((index) => cells[index] ?? '');
    return parts.some((part) => MISSING.test(part) || part === 'NaT') ? undefined : parts.join(' ');
  }
}

/** One column, or a date's and then a time of day's. */
function timeColumnsOf(
  role: 'start' | 'end',
  headings: readonly Heading[],
  body: readonly Row[],
): number[] {
  const names = headings.map(({ name }) => name);
  const some = (index: number, test: (cell: string) => boolean): boolean =>
    body.slice(0, TOP_ROWS).some(({ cells }) => test(cells[index] ?? ''));
  const named = columnsLike(NAMES[role], names);
  const isClock = (index: number): boolean => some(index, (cell) => /^\d{1,2}:\d\d/.test(cell));
  if (named.length === 1 && !isClock(named[0]!)) return named;
  if (named.length === 2 && !isClock(named[0]!) && isClock(named[1]!)) return named;
  const dated = [...names.keys()].filter((index) => some(index, looksLikeTime));
  if (named.length === 0 && dated.length === 2) return [dated[role === 'start' ? 0 : 1]!];
  throw new Unreadable(
    `the column of a halt's ${role} cannot be told: give --${role}-column a name or a number, or DATE+TIME for two`,
  );
}

/** A list may give each extension a row, or two causes for one pause. */
function joined(halts: readonly Halt[]): Halt[] {
  const apart: Halt[] = [];
  for (const halt of halts.toSorted((a, b) => a.startMs - b.startMs || a.endMs - b.endMs)) {
    const last = apart.at(-1);
    const overlaps =
      last &&
      (halt.startMs === last.startMs || (halt.startMs < last.endMs && last.endMs < Infinity));
    if (!last || !overlaps) apart.push(halt);
    else {
      const cause = last.cause === halt.cause ? halt.cause : 'other';
      const { endMs, price } = halt.endMs >= last.endMs && halt.endMs < Infinity ? halt : last;
      apart[apart.length - 1] = { ...last, cause, endMs, price };
    }
  }
  return apart;
}
