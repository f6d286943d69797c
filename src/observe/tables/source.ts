// What the three tables share: their flags, their rows, and which market a row is of.
import type { ColumnFlags, Heading } from '../../markets/prices/columns.js';
import { columnsCalled, columnsLike, flaggedColumn } from '../../markets/prices/names.js';
import { RowSplitter, type Row, type RowBatch } from '../../markets/prices/rows.js';
import { marketsCalled, type OwnMarket } from '../../protocol/own-market.js';
import { namingFew } from '../../text/lists.js';
import { quoted } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import { nameOf, readText } from '../lines.js';

export const TABLES = ['trades', 'marks', 'auctions'] as const;
export type TableName = (typeof TABLES)[number];
type Role = 'time' | 'price' | 'market' | 'start' | 'end' | 'reason' | 'reopening';

/** A column's flag may be given several times, for tables that name it differently. */
export type TableFlags = Pick<
  ColumnFlags,
  'timeFormat' | 'timeZone' | 'decimalMark' | 'sort' | 'skipMissing'
> &
  Readonly<Partial<Record<`${Role}Column`, readonly string[]>>> & { readonly symbol?: string };

const MARKET_NAME =
  /^(?:sym|symbol|ticker|pair|instrument|market|product|contract|issuesymbol)(?:id|name|code)?$/;
const MOST_STRANGERS = 1000;
const NAMED = 5;

/** One table as it is being read. */
export class Table {
  readonly file: string;
  /** The markets that it has and the market file lacks. */
  readonly strangers = new Set<string>();
  readonly warnings = new Set<string>();
  readonly warn = (warning: string): void => void this.warnings.add(`${this.file}: ${warning}`);
  /** The flags that named one of its columns. */
  readonly usedFlags = new Set<string>();
  private marketColumn: number | undefined;
  private readonly bySymbol = new Map<string, OwnMarket | undefined>();

  constructor(
    readonly name: TableName,
    readonly path: string,
    readonly flags: TableFlags,
    private readonly markets: readonly OwnMarket[],
  ) {
    this.file = nameOf(path);
  }

  async *batches(): AsyncGenerator<RowBatch> {
    const splitter = new RowSplitter(this.file, 'A log in JSON Lines is given with no flag.');
    for await (const { text, shareRead } of readText(this.path)) {
      if (text.includes('\0'))
        throw new UsageError(`${this.file}: the file is binary, not text: save it as CSV`);
      const batch = splitter.push(text, shareRead);
      if (batch) yield batch;
    }
    yield splitter.end();
  }

  /** The value of a column's flag that is meant for this table, which begins with these rows. */
  flagged(role: Role, top: readonly Row[]): string | undefined {
    const given = this.flags[`${role}Column`] ?? [];
    const isHere = (wanted: string): boolean =>
      [[wanted], wanted.split('+')].some((parts) =>
        parts.every(
          (part) =>
            /^\d+$/.test(part) ||
            top.some(({ cells }) => columnsCalled(part, cells)[0] !== undefined),
        ),
      );
    const own = given.find((each) => each.startsWith(`${this.name}:`));
    const value = own ?? given.find(isHere);
    if (value !== undefined) this.usedFlags.add(`${role} ${value}`);
    return own ? own.slice(this.name.length + 1) : value;
  }

  findMarketColumn(
    top: readonly Row[],
    headings: readonly Heading[],
    sample: readonly Row[],
  ): void {
    const wanted = this.flagged('market', top);
    const names = headings.map(({ name }) => name);
    const isOurs = (index: number): boolean =>
      sample.some(
        ({ cells }) => /\D/.test(cells[index] ?? '') && this.called(cells[index]!).length > 0,
      );
    const named = columnsLike(MARKET_NAME, names);
    this.marketColumn =
      wanted === undefined
        ? ([...named, ...names.keys()].find(isOurs) ?? named[0])
        : flaggedColumn(wanted, headings);
    if (this.marketColumn !== undefined || this.markets.length === 1) return;
    throw new UsageError(
      `${this.file}: no column says which market a row is of, and the market file has ${this.markets.length}: give --market-column, or --pick one`,
    );
  }

  /** None if the market file lacks it. */
  marketOf({ line, cells }: Row): OwnMarket | undefined {
    if (this.marketColumn === undefined) return this.markets[0];
    const symbol = cells[this.marketColumn] ?? '';
    const known = this.bySymbol.get(symbol);
    if (known || this.bySymbol.has(symbol)) return known;
    const [market, rival] = this.called(symbol);
    if (symbol === '')
      throw new UsageError(`${this.file}:${line}: the row names no market: complete it`);
    if (rival) {
      throw new UsageError(
        `${this.file}:${line}: several markets of the market file go by ${quoted(symbol)}: give --pick one`,
      );
    }
    if (market || this.strangers.size < MOST_STRANGERS) this.bySymbol.set(symbol, market);
    if (!market && this.strangers.size < MOST_STRANGERS) this.strangers.add(symbol);
    return market;
  }

  /** For a table that must have a row of some market. */
  noMarket(): UsageError {
    const list = (names: Iterable<string>): string =>
      namingFew(
        [...names].map((name) => quoted(name)),
        NAMED,
      );
    const ours = list(this.markets.map(({ name }) => name));
    return new UsageError(
      `${this.file}: its rows are of ${list(this.strangers)}, and the market file has ${ours}: give --symbol the name that the tables use`,
    );
  }

  private called(symbol: string): readonly OwnMarket[] {
    const { symbol: own } = this.flags;
    if (own === undefined) return marketsCalled(symbol, this.markets);
    return symbol === own ? this.markets : [];
  }
}
