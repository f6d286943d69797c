import type { DataTable } from '@cucumber/cucumber';
import { expectRows, expectSame } from '../support/expect.js';
import { BOOK_COLUMNS, bookRows } from '../support/rows.js';
import { unknown } from '../support/values.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';

const { Then } = stepsAbout('The book');

Then(
  'the book is:',
  {
    example: `the book is:
    | order | side | price | remaining | visible |
    | bid   | buy  | 990   | 1         |         |
    | ask   | sell | 1010  | 30        | 5       |`,
  },
  (world, table: DataTable) => expectBook(world, table),
);

Then(
  'the book is, in priority:',
  {
    givesWay: true,
    example: `the book is, in priority:
    | order | side |
    | older | buy  |
    | newer | buy  |`,
  },
  (world, table: DataTable) => expectBook(world, table, false),
);

Then(
  'the order {string} is on the book',
  { givesWay: true, example: 'the order "bid" is on the book' },
  (world, order: string) => expectPlace(world, order, 'on the book'),
);

Then(
  'the order {string} is not on the book',
  { givesWay: true, example: 'the order "bid" is not on the book' },
  (world, order: string) => expectPlace(world, order, 'not on the book'),
);

Then('the book is empty', (world) => expectBook(world));

Then(
  'the order {string} has the status {status}',
  { example: 'the order "bid" has the status filled' },
  (world, order: string, status: string) =>
    expectSame(`The status of "${order}"`, status, statusOf(world, order)),
);

Then(
  'the order {string} is reported as ended',
  { givesWay: true, example: 'the order "bid" is reported as ended' },
  (world, order: string) => {
    const status = statusOf(world, order);
    if (status && ['stopped', 'cancelled', 'rejected'].includes(status)) return;
    expectSame(`The status of "${order}"`, 'stopped, cancelled or rejected', status);
  },
);

function statusOf({ session, market }: World, order: string): string | undefined {
  session.require('order-events');
  const states = market.orders.get(order);
  if (!states) throw unknown('order', order, [...market.orders.keys()]);
  return states.at(-1)?.status;
}

async function expectPlace(world: World, order: string, expected: string): Promise<void> {
  const { orders } = world.market;
  if (!orders.has(order)) throw unknown('order', order, [...orders.keys()]);
  const isResting = (await world.view()).book.some((resting) => resting.order === order);
  expectSame(`The order "${order}"`, expected, isResting ? 'on the book' : 'not on the book');
}

async function expectBook(world: World, table?: DataTable, inAnyOrder = true): Promise<void> {
  expectRows('The book', table, BOOK_COLUMNS, bookRows(await world.view()), { inAnyOrder });
}
