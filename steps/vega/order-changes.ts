import type { DataTable } from '@cucumber/cucumber';
import { readTable, type Row } from '../../support/table.js';
import { text } from '../../support/values.js';
import type { World } from '../../support/world.js';
import { send } from './orders.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { pegReference, timeInForce } from './terms.js';
import { priceOf, wholeNumber } from './values.js';

const { When } = vegaStepsAbout('Orders');

const ORDER = { party: text, reference: text, error: text };
const AMENDMENT = { ...ORDER, 'size delta': wholeNumber, tif: timeInForce };
const PRICED = { ...AMENDMENT, price: wholeNumber };
const PEGGED = { ...AMENDMENT, 'pegged reference': pegReference, offset: wholeNumber };
const NEEDED = ['party', 'reference'] as const;

When(
  'the parties amend the following orders:',
  {
    example: `the parties amend the following orders:
    | party | reference | price | size delta | tif     |
    | kim   | low       | 1995  | 1          | TIF_GTC |`,
  },
  (world, table: DataTable) => amendEach(world, readTable(table, PRICED, NEEDED)),
);

When(
  'the parties amend the following pegged iceberg orders:',
  {
    example: `the parties amend the following pegged iceberg orders:
    | party | reference | size delta |
    | kim   | deep      | -5         |`,
  },
  (world, table: DataTable) => amendEach(world, readTable(table, PEGGED, NEEDED)),
);

When(
  'the parties cancel the following orders:',
  {
    example: `the parties cancel the following orders:
    | party | reference |
    | kim   | low       |`,
  },
  async (world, table: DataTable) => {
    for (const [index, row] of readTable(table, ORDER, NEEDED).entries()) {
      const { market, order } = runnerOf(world).orderOf(row.party, row.reference);
      world.turnTo(market);
      await send(world, { op: 'cancel', market, order }, row.error, index);
    }
  },
);

/** A price of 0 leaves the price as it is. */
async function amendEach(
  world: World,
  rows: readonly Row<typeof PRICED & typeof PEGGED, 'party' | 'reference'>[],
): Promise<void> {
  for (const [index, row] of rows.entries()) {
    const placed = runnerOf(world).orderOf(row.party, row.reference);
    const market = world.turnTo(placed.market);
    const { price = '0', 'pegged reference': reference = placed.peg?.reference } = row;
    const offset = row.offset === undefined ? placed.peg?.offset : priceOf(row.offset, market);
    placed.peg = reference && { reference, offset: offset ?? '0' };
    const changes = {
      price: price === '0' ? undefined : priceOf(price, market),
      sizeDelta: row['size delta'],
      timeInForce: row.tif,
      peg: placed.peg,
    };
    const { order } = placed;
    await send(world, { op: 'amend', market: market.name, order, ...changes }, row.error, index);
  }
}
