import type { DataTable } from '@cucumber/cucumber';
import type { Bound, MarketView } from '../../src/protocol/messages.js';
import { expectRowAmong, expectSame } from '../../support/expect.js';
import type { ScenarioMarket } from '../../support/scenario-market.js';
import { readTable, type Row } from '../../support/table.js';
import { text, type Reader } from '../../support/values.js';
import { Exact, plain } from '../../src/text/numbers.js';
import { passOver, vegaStepsAbout } from './runner.js';
import { auctionTriggerOf, tradingModeOf } from './terms.js';
import { nanosecondsOf, number, ticksOf, wholeNumber } from './values.js';

const { Then } = vegaStepsAbout('Market data');

type Field = readonly [Reader<string>, (view: MarketView, market: ScenarioMarket) => string];

function price(find: (view: MarketView) => string | undefined): Field {
  return [wholeNumber, (view, market) => ticksOf(find(view), market)];
}

export const FIELDS = {
  'trading mode': [text, tradingModeOf],
  'mark price': price((view) => view.markPrice),
  'last traded price': price((view) => view.lastTradedPrice),
  'best bid price': price(({ book }) => book.find(({ side }) => side === 'buy')?.price),
  'best offer price': price(({ book }) => book.find(({ side }) => side === 'sell')?.price),
  'indicative price': price(({ auction }) => auction?.indicativePrice),
  'indicative volume': [wholeNumber, ({ auction }) => plain(auction?.indicativeVolume ?? '0')],
  'open interest': [wholeNumber, (_view, market) => openInterestOf(market)],
  'auction start': [wholeNumber, ({ auction }) => nanosecondsOf(auction?.start)],
  'auction end': [wholeNumber, ({ auction }) => nanosecondsOf(auction?.end)],
  'auction trigger': [text, ({ auction }) => auctionTriggerOf(auction?.cause)],
  'extension trigger': [text, ({ auction }) => auctionTriggerOf(auction?.extendedBy)],
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

const MONEY = { 'target stake': number, 'supplied stake': number };
const RANGE = { 'min bound': wholeNumber, 'max bound': wholeNumber };
const BOUND = { horizon: wholeNumber, 'ref price': number, ...RANGE };
const COLUMNS = {
  ...(Object.fromEntries(Object.entries(FIELDS).map(([name, [read]]) => [name, read])) as Record<
    FieldName,
    Reader<string>
  >),
  ...MONEY,
  ...BOUND,
};

Then(
  'the market data for the market {string} should be:',
  {
    example: `the market data for the market "M" should be:
    | trading mode            | mark price | horizon | min bound | max bound |
    | TRADING_MODE_CONTINUOUS | 2000       | 3600    | 1980      | 2025      |`,
  },
  async (world, name: string, table: DataTable) => {
    const market = world.turnTo(name);
    const view = await world.view();
    const rows = readTable(table, COLUMNS);
    // Without this column, core reads no bound.
    const hasHorizons = table.raw()[0]!.includes('horizon');
    for (const [index, row] of rows.entries()) {
      if (Object.values(row).every((cell) => cell === undefined)) {
        throw new Error(`Row ${index + 1} checks nothing.`);
      }
      for (const field of Object.keys(FIELDS) as FieldName[]) {
        if (row[field] === undefined) continue;
        const expected = field === 'auction end' ? auctionEndOf(row[field], view) : row[field];
        const actual = FIELDS[field][1](view, market);
        // Core reads these from the first row alone, so its files may hold anything in the others.
        if (index > 0 && expected !== actual) {
          passOver(
            world,
            `the ${field} ${expected} in row ${index + 1}, which is really ${actual}`,
          );
        } else {
          expectSame(`Row ${index + 1}: the ${field}`, expected, actual);
        }
      }
      if (hasHorizons) expectBound(`Row ${index + 1}`, row, boundsOf(view, market));
    }
    if (!hasHorizons && rows.some(hasBound)) passOver(world, 'bounds with no "horizon" column');
    for (const column of Object.keys(MONEY) as (keyof typeof MONEY)[]) {
      if (rows.some((row) => row[column] !== undefined)) passOver(world, `the column "${column}"`);
    }
  },
);

Then(
  'the price monitoring bounds for the market {string} should be:',
  {
    example: `the price monitoring bounds for the market "M" should be:
    | min bound | max bound |
    | 1980      | 2025      |`,
  },
  async (world, name: string, table: DataTable) => {
    const market = world.turnTo(name);
    const bounds = boundsOf(await world.view(), market);
    for (const [index, row] of readTable(table, RANGE, ['min bound', 'max bound']).entries()) {
      expectRowAmong(`Row ${index + 1}: one of the bounds`, row, bounds);
    }
  },
);

/** A number smaller than the auction's start is seconds after it. */
function auctionEndOf(written: string, { auction }: MarketView): string {
  const isLength = auction && new Exact(written).lt(nanosecondsOf(auction.start));
  return isLength ? nanosecondsOf(new Exact(auction.start).plus(written).toFixed()) : written;
}

type BoundRow = Row<typeof BOUND>;

/** By horizon, then probability, both ascending. */
function boundsOf({ bounds }: MarketView, market: ScenarioMarket): BoundRow[] {
  const probabilityOf = ({ trigger }: Bound): string =>
    trigger.kind === 'model-based' ? trigger.probability : '1';
  return bounds
    .toSorted(
      (a, b) =>
        new Exact(a.trigger.horizon).comparedTo(b.trigger.horizon) ||
        new Exact(probabilityOf(a)).comparedTo(probabilityOf(b)),
    )
    .map(({ trigger, reference, min, max }) => ({
      horizon: plain(trigger.horizon),
      'ref price': ticksOf(reference, market),
      'min bound': ticksOf(min, market),
      'max bound': ticksOf(max, market),
    }));
}

function hasBound(row: BoundRow): boolean {
  return Object.keys(BOUND).some((column) => row[column as keyof BoundRow] !== undefined);
}

function expectBound(what: string, row: BoundRow, bounds: readonly BoundRow[]): void {
  const { horizon, 'ref price': reference, 'min bound': min, 'max bound': max } = row;
  if (!hasBound(row)) return;
  if (!horizon) throw new Error(`${what}: a bound needs its horizon.`);
  // A reference price of 0 is how a row says that it has none to check.
  const checked = reference === '0' ? undefined : reference;
  const expected = { horizon, 'ref price': checked, 'min bound': min, 'max bound': max };
  const first = bounds.find((bound) => bound.horizon === horizon);
  expectRowAmong(`${what}: the bound`, expected, first ? [first] : bounds);
}

function openInterestOf({ definition, trades }: ScenarioMarket): string {
  if (definition.product === 'spot') return '0';
  const positions = new Map<string, bigint>();
  for (const { buyer, seller, size } of trades) {
    positions.set(buyer, (positions.get(buyer) ?? 0n) + BigInt(plain(size)));
    positions.set(seller, (positions.get(seller) ?? 0n) - BigInt(plain(size)));
  }
  return String([...positions.values()].reduce((sum, each) => (each > 0n ? sum + each : sum), 0n));
}
