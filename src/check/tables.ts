// Judges a history that comes as tables of trades, mark prices and halts.
import type { MarketFact } from '../observe/facts.js';
import { readHalts, type Halts } from '../observe/tables/halts.js';
import { TableMarketReader, type History } from '../observe/tables/market-reader.js';
import { Table, TABLES, type TableFlags, type TableName } from '../observe/tables/source.js';
import { Tapes } from '../observe/tables/tapes.js';
import type { OwnMarket } from '../protocol/own-market.js';
import { Referee } from '../referee/referee.js';
import { lengthOf } from '../text/durations.js';
import { allOf, namingFew } from '../text/lists.js';
import { quoted } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { many } from '../text/wording.js';
import { triggersBehind, type HaltRecord } from './halts.js';
import { MARKETS_WITH_HISTORY, RecordedMarket } from './recorded-market.js';
import type { Judged } from './recording.js';
import type { Judging } from './rulings.js';
import type { Charge } from '../verdict/blame.js';
import { Rulings, type MarketRecord, type Place } from './rulings.js';

export interface Tables extends TableFlags, Readonly<Partial<Record<TableName, string>>> {
  /** In place of `marks`: the mark price is the last trade, at most so much later. */
  readonly markLagMs?: number;
}

const NO_HALTS: Halts = { byMarket: new Map(), rows: 0, precisionMs: 1 };
const MINUTE_MS = 60_000;
const MOST_MINUTES = 1e6;
const NAMED = 5;

export async function judgeTables(given: Tables, judging: Judging): Promise<Judged> {
  const { markets = [], accepted, isComplete, progress } = judging;
  const [ofTrades, ofMarks, ofHalts] = TABLES.map((name) =>
    given[name] === undefined ? undefined : new Table(name, given[name], given, markets),
  );
  const tables = [ofTrades, ofMarks, ofHalts].filter((table) => table !== undefined);
  /** The first trade of each minute, on any market. */
  const minutes = new Map<number, number>();
  const trades = new Tapes(ofTrades!, ({ timeMs, line }) => {
    const minute = Math.floor(timeMs / MINUTE_MS);
    if (!minutes.has(minute) && minutes.size < MOST_MINUTES) minutes.set(minute, line);
  });
  const marks = ofMarks && new Tapes(ofMarks);
  try {
    const halts = ofHalts ? await readHalts(ofHalts) : NO_HALTS;
    await trades.read(progress);
    await marks?.read(progress);
    refuseUnusedFlags(given, tables);

    let market: TableMarket;
    const rulings: Rulings = new Rulings(
      (charge) => market.placeOf(charge),
      (objection) => market.excuses(objection),
    );
    if (accepted) rulings.isAccepted = (name) => accepted.has(name);
    const hearing = { kind: 'tables', referee: new Referee(rulings), rulings, isComplete } as const;
    const precisionMs = Math.max(trades.precisionMs, marks?.precisionMs ?? 1, halts.precisionMs);
    const shared = {
      files: Object.fromEntries(tables.map(({ name, file }) => [name, file])),
      ...{ precisionMs, haltPrecisionMs: halts.precisionMs, markLagMs: given.markLagMs },
      signBetween(fromMs: number, untilMs: number) {
        if (untilMs <= fromMs) return undefined;
        const isBetween = (minute: number): boolean =>
          minute * MINUTE_MS >= fromMs && (minute + 1) * MINUTE_MS <= untilMs;
        for (const [minute, line] of minutes)
          if (isBetween(minute)) return { line, timeMs: minute * MINUTE_MS };
      },
    };
    const present = markets.filter((own) => trades.byMarket.has(own) || marks?.byMarket.has(own));
    const judged = present.map((own, place) => {
      const history: History = {
        ...shared,
        trades: trades.byMarket.get(own),
        marks: marks?.byMarket.get(own),
        halts: halts.byMarket.get(own) ?? [],
      };
      market = new TableMarket(
        hearing,
        (listener) => new TableMarketReader(own, history, listener),
        place < MARKETS_WITH_HISTORY,
      );
      market.reader.read();
      return { record: market.finish(), picture: market.picture };
    });

    const byMarket = judged.map(({ record }) => record);
    const zones = [trades, marks, halts.rows > 0 && halts].flatMap((each) =>
      each ? [each.zoneUsed] : [],
    );
    const left = leftOut(
      byMarket,
      tables,
      markets.filter((own) => !present.includes(own)),
      rulings,
    );
    return {
      kind: 'tables',
      file: allOf(tables.map(({ file }) => file)),
      events: trades.rows + (marks?.rows ?? 0) + halts.rows,
      markets: present.length,
      precisionMs,
      byMarket,
      pictures: judged.map(({ picture }) => picture),
      rulings,
      reservations: left.reservations,
      warnings: [
        ...tables.flatMap(({ warnings }) => [...warnings]),
        ...(given.timeZone === undefined && new Set(zones).size > 1 && zones.includes('UTC')
          ? [
              'One table gives its times no zone, unlike another, and was read in UTC. --time-zone sets another.',
            ]
          : []),
        ...(precisionMs >= MINUTE_MS
          ? [
              `A table is stamped only to ${lengthOf(precisionMs)}, as when a spreadsheet has saved it. That hides much.`,
            ]
          : []),
        ...(ofHalts ? [] : ['With no --auctions, the venue is taken to have had no halt.']),
        ...left.warnings,
      ],
    };
  } finally {
    trades.close();
    marks?.close();
  }
}

/** It keeps a record of each halt too. */
class TableMarket extends RecordedMarket<TableMarketReader> {
  private readonly halts: HaltRecord[] = [];
  private isLengthWrong = false;

  override hear(fact: MarketFact): void {
    const { model } = this.picture;
    const { file, line } = this.place;
    const isEnd = fact.kind === 'auction-reviewed';
    const { cause, startMs = 0 } = model.auction ?? {};
    const triggers = isEnd && cause === 'price' ? triggersBehind(fact, model) : undefined;
    super.hear(fact);
    if (fact.kind === 'auction-started') this.isLengthWrong = false;
    if (!isEnd) return;
    const status =
      cause !== 'price' ? 'other' : triggers && !this.isLengthWrong ? 'explained' : 'unexplained';
    const fired = status === 'explained' ? triggers! : [];
    this.halts.push({ status, startMs, endMs: model.nowMs, triggers: fired, file, line });
    this.picture.addAuction({ cause: cause!, startMs, endMs: model.nowMs });
  }

  placeOf({ circumstances }: Charge): Place {
    const { picture, place } = this;
    this.isLengthWrong ||= circumstances.on === 'auction-reviewed';
    return { file: place.file, line: place.line, picture };
  }

  override finish(): MarketRecord {
    const { auction } = this.picture.model;
    const { file, line } = this.place;
    if (auction)
      this.halts.push({ status: 'unfinished', startMs: auction.startMs, triggers: [], file, line });
    const halts = [...this.halts, ...this.picture.missedHalts].sort(
      (a, b) => a.startMs - b.startMs,
    );
    return { ...super.finish(), halts };
  }
}

/** A name that no table has is a slip, and the column that was read in its place may be the wrong one. */
function refuseUnusedFlags(given: TableFlags, tables: readonly Table[]): void {
  for (const [key, values] of Object.entries(given).filter(([key]) => key.endsWith('Column'))) {
    const role = key.replace('Column', '');
    const isUsed = (value: string): boolean =>
      tables.some(({ usedFlags }) => usedFlags.has(`${role} ${value}`));
    const unused = (values as string[]).find((value) => !isUsed(value));
    if (unused !== undefined)
      throw new UsageError(
        `--${role}-column ${quoted(unused)}: no table that takes this flag has such a column`,
      );
  }
}

function leftOut(
  records: readonly MarketRecord[],
  tables: readonly Table[],
  absent: readonly OwnMarket[],
  rulings: Rulings,
): Record<'reservations' | 'warnings', string[]> {
  const list = (names: readonly string[]): string =>
    namingFew(
      names.map((name) => quoted(name)),
      NAMED,
    );
  const strangers = [...new Set(tables.flatMap((table) => [...table.strangers]))];
  const odd = records.flatMap(({ halts = [] }) =>
    halts.filter(({ status }) => status === 'unexplained'),
  );
  const countOf = (words: string): number =>
    rulings.unjudgedTallies.reduce(
      (sum, { what, count }) => sum + (what.includes(words) ? count : 0),
      0,
    );
  const [fills, near] = [countOf('earlier fills'), countOf('so near a bound')];
  const some = (count: number, text: string): string[] => (count > 0 ? [text] : []);
  return {
    reservations: [
      ...some(odd.length, many(odd.length, 'unexplained halt')),
      ...some(fills, `${many(fills, 'trade')} outside the bounds that a later fill may excuse`),
      ...some(near, `${many(near, 'price')} too near a bound to call`),
      ...some(strangers.length, `${many(strangers.length, 'other market')} in the tables`),
    ],
    warnings: [
      ...some(
        strangers.length,
        `The rows of ${list(strangers)} were not judged, since the market file lacks them or another was picked.`,
      ),
      ...some(
        absent.length,
        `The tables have no price of ${list(absent.map(({ name }) => name))}.`,
      ),
    ],
  };
}
