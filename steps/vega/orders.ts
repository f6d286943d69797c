import type { DataTable } from '@cucumber/cucumber';
import type { Command, RequestOf } from '../../src/protocol/messages.js';
import { SIDES } from '../../src/protocol/terms.js';
import { expectSame } from '../../support/expect.js';
import { readTable, type Row } from '../../support/table.js';
import { oneOf, text } from '../../support/values.js';
import { secondsOf } from '../../src/text/numbers.js';
import type { World } from '../../support/world.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { errorOf, pegReference, timeInForce } from './terms.js';
import { tick } from './time.js';
import { priceOf, wholeNumber } from './values.js';

const { When } = vegaStepsAbout('Orders');

const SHARED = {
  party: text,
  'market id': text,
  side: oneOf('side', SIDES),
  volume: wholeNumber,
  reference: text,
  'resulting trades': wholeNumber,
  error: text,
};
const PRICED = {
  ...SHARED,
  price: wholeNumber,
  type: oneOf('type', ['TYPE_LIMIT', 'TYPE_MARKET']),
  tif: timeInForce,
  'expires in': wholeNumber,
  only: oneOf('restriction', ['post']),
};
const PEGGED = { ...SHARED, 'pegged reference': pegReference, offset: wholeNumber };
const ICEBERG = { 'peak size': wholeNumber, 'minimum visible size': wholeNumber };

const NEEDED = ['party', 'market id', 'side', 'volume'] as const;
const PRICED_NEEDS = [...NEEDED, 'price', 'type', 'tif'] as const;
const PEGGED_NEEDS = [...NEEDED, 'pegged reference', 'offset'] as const;
const ICEBERG_NEEDS = ['peak size', 'minimum visible size'] as const;

type OrderRow = Row<typeof PRICED & typeof PEGGED & typeof ICEBERG, (typeof NEEDED)[number]>;

When(
  'the parties place the following orders:',
  {
    example: `the parties place the following orders:
    | party | market id | side | volume | price | resulting trades | type       | tif     | reference |
    | kim   | M         | buy  | 3      | 1990  | 0                | TYPE_LIMIT | TIF_GTC | low       |`,
  },
  (world, table: DataTable) => placeEach(world, readTable(table, PRICED, PRICED_NEEDS)),
);

When(
  'the parties place the following orders with ticks:',
  {
    example: `the parties place the following orders with ticks:
    | party | market id | side | volume | price | resulting trades | type       | tif     |
    | lee   | M         | sell | 3      | 2010  | 0                | TYPE_LIMIT | TIF_GTC |`,
  },
  async (world, table: DataTable) => {
    const rows = readTable(table, PRICED, PRICED_NEEDS);
    await tick(world, world.nowMs);
    for (const [index, row] of rows.entries()) {
      await place(world, row, index);
      if (!row.error && row['resulting trades'] !== undefined) await world.pass(0);
    }
  },
);

When(
  'the parties place the following iceberg orders:',
  {
    example: `the parties place the following iceberg orders:
    | party | market id | side | volume | price | type       | tif     | peak size | minimum visible size |
    | kim   | M         | buy  | 20     | 1980  | TYPE_LIMIT | TIF_GTC | 4         | 2                    |`,
  },
  (world, table: DataTable) => {
    const needed = [...PRICED_NEEDS, ...ICEBERG_NEEDS];
    return placeEach(world, readTable(table, { ...PRICED, ...ICEBERG }, needed));
  },
);

When(
  'the parties place the following pegged orders:',
  {
    example: `the parties place the following pegged orders:
    | party | market id | side | volume | pegged reference | offset |
    | lee   | M         | sell | 7      | ASK              | 15     |`,
  },
  (world, table: DataTable) => placeEach(world, readTable(table, PEGGED, PEGGED_NEEDS)),
);

When(
  'the parties place the following pegged iceberg orders:',
  {
    example: `the parties place the following pegged iceberg orders:
    | party | market id | side | volume | pegged reference | offset | peak size | minimum visible size | reference |
    | kim   | M         | buy  | 30     | BID              | 15     | 4         | 2                    | deep      |`,
  },
  (world, table: DataTable) => {
    const needed = [...PEGGED_NEEDS, ...ICEBERG_NEEDS];
    return placeEach(world, readTable(table, { ...PEGGED, ...ICEBERG }, needed));
  },
);

/** The command must meet the row's error, or none if the row gives none. */
export async function send(
  world: World,
  command: Command,
  error: string | undefined,
  index: number,
): Promise<void> {
  const actual = errorOf(await world.attempt(command), command);
  expectSame(`Row ${index + 1}: the error`, error, actual);
  if (error) world.record.checks++;
}

async function placeEach(world: World, rows: readonly OrderRow[]): Promise<void> {
  for (const [index, row] of rows.entries()) await place(world, row, index);
}

async function place(world: World, row: OrderRow, index: number): Promise<void> {
  const { trades } = world.turnTo(row['market id']);
  const { orders } = runnerOf(world);
  const command = commandOf(world, row, `${row.reference ?? row.party}#${orders.length + 1}`);
  const { market, order, party, side, peg } = command;
  orders.push({ market, order, party, side, peg, reference: row.reference });
  const tradesBefore = trades.length;
  await send(world, command, row.error, index);
  if (row['resulting trades'] === undefined) return;
  const made = String(trades.length - tradesBefore);
  expectSame(`Row ${index + 1}: the resulting trades`, row['resulting trades'], made);
  world.record.checks++;
}

function commandOf({ market, nowMs }: World, row: OrderRow, order: string): RequestOf<'submit'> {
  const { 'pegged reference': reference, 'peak size': peak, 'expires in': life } = row;
  const expires = row.tif === 'GTT' && life !== undefined;
  return {
    op: 'submit',
    market: market.name,
    order,
    party: row.party,
    side: row.side,
    size: row.volume,
    price: row.type === 'TYPE_LIMIT' ? priceOf(row.price!, market) : undefined,
    timeInForce: row.tif ?? 'GTC',
    expiresAt: expires ? secondsOf(nowMs + Number(life) * 1000) : undefined,
    postOnly: row.only && true,
    peg: reference && { reference, offset: priceOf(row.offset!, market) },
    iceberg: peak ? { peak, minimumVisible: row['minimum visible size']! } : undefined,
  };
}
