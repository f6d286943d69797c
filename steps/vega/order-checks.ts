import type { DataTable } from '@cucumber/cucumber';
import { SIDES } from '../../src/protocol/terms.js';
import { expectRowAmong, expectSame } from '../../support/expect.js';
import { readTable } from '../../support/table.js';
import { oneOf, text } from '../../support/values.js';
import { Exact, plain } from '../../src/text/numbers.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { status, statusOf } from './terms.js';
import { ticksOf, wholeNumber } from './values.js';

const { Then } = vegaStepsAbout('Orders and trades');

const side = oneOf('side', SIDES);

Then(
  'the orders should have the following status:',
  {
    example: `the orders should have the following status:
    | party | reference | status        |
    | kim   | low       | STATUS_ACTIVE |`,
  },
  (world, table: DataTable) => {
    world.session.require('order-events');
    const columns = { party: text, reference: text, status };
    for (const row of readTable(table, columns, ['party', 'reference', 'status'])) {
      const { market, order } = runnerOf(world).orderOf(row.party, row.reference);
      const latest = world.turnTo(market).statesOf(order).at(-1);
      expectSame(`The status of "${row.reference}"`, row.status, latest && statusOf(latest.status));
    }
  },
);

Then(
  'the orders should have the following states:',
  {
    example: `the orders should have the following states:
    | party | market id | reference | side | volume | remaining | price | status        |
    | kim   | M         | low       | buy  | 3      | 3         | 1990  | STATUS_ACTIVE |`,
  },
  (world, table: DataTable) => {
    world.session.require('order-events');
    const amounts = { volume: wholeNumber, remaining: wholeNumber, price: wholeNumber };
    const columns = { party: text, 'market id': text, reference: text, side, ...amounts, status };
    for (const [index, row] of readTable(table, columns, ['party', 'status']).entries()) {
      const own = runnerOf(world).orders.filter(({ party }) => party === row.party);
      const states = own.flatMap(({ party, market: name, order, reference, side }) => {
        const market = world.marketNamed(name);
        return market.statesOf(order).map((state) => ({
          party,
          'market id': name,
          reference,
          side,
          volume: plain(state.size),
          remaining: plain(state.remaining),
          price: ticksOf(state.price, market),
          status: statusOf(state.status),
        }));
      });
      expectRowAmong(`Row ${index + 1}: one of the party's order states`, row, states);
    }
  },
);

Then(
  'the order book should have the following volumes for market {string}:',
  {
    example: `the order book should have the following volumes for market "M":
    | side | price | volume |
    | buy  | 1990  | 3      |`,
  },
  async (world, name: string, table: DataTable) => {
    const market = world.turnTo(name);
    const { book } = await world.view();
    const columns = { side, price: wholeNumber, volume: wholeNumber };
    for (const row of readTable(table, columns, ['side', 'price', 'volume'])) {
      const sizes = book
        .filter((order) => order.side === row.side && ticksOf(order.price, market) === row.price)
        .map((order) => order.visible ?? order.remaining);
      const what = `The visible volume to ${row.side} at ${row.price}`;
      expectSame(what, row.volume, Exact.sum(0, ...sizes).toFixed());
    }
  },
);

Then(
  'the following trades should be executed:',
  {
    example: `the following trades should be executed:
    | buyer | seller | price | size |
    | kim   | lee    | 2000  | 4    |`,
  },
  (world, table: DataTable) => {
    const trades = [...world.markets.values()].flatMap((market) =>
      market.trades.map(({ buyer, seller, price, size }) => ({
        buyer,
        seller,
        price: ticksOf(price, market),
        size: plain(size),
      })),
    );
    const columns = { buyer: text, seller: text, price: wholeNumber, size: wholeNumber };
    const rows = readTable(table, columns, ['buyer', 'seller', 'price', 'size']);
    for (const [index, row] of rows.entries()) {
      expectRowAmong(`Row ${index + 1}: one of the trades so far`, row, trades);
    }
  },
);
