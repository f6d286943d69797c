import type { DataTable } from '@cucumber/cucumber';
import { expectRows, expectSame, withReason } from '../support/expect.js';
import { BOUND_COLUMNS, boundRow, TRIGGER_COLUMNS, triggerRow } from '../support/rows.js';
import { secondsOf } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';

const { Then } = stepsAbout('Triggers and bounds');

Then(
  'the triggers are:',
  {
    example: `the triggers are:
    | horizon | probability | extension |
    | 1h      | 0.99        | 60s       |`,
  },
  async (world, table: DataTable) => {
    const actual = (await world.view()).triggers.map(triggerRow);
    expectRows('The triggers', table, TRIGGER_COLUMNS, actual, { inAnyOrder: true });
  },
);

Then(
  'the market has {int} trigger(s)',
  { example: 'the market has 100 triggers' },
  async (world, n: number) =>
    expectSame('The number of triggers', String(n), String((await world.view()).triggers.length)),
);

Then(
  'the bounds are:',
  {
    example: `the bounds are:
    | horizon | reference | min    | max     |
    | 1h      | 1000      | 959.45 | 1041.99 |`,
  },
  (world, table: DataTable) => expectBounds(world, table),
);

Then(
  'the bounds are, to within {price}:',
  {
    example: `the bounds are, to within 0.05:
    | horizon | probability | min    | max  |
    | 1h      | 0.99        | 959.45 | 1042 |`,
  },
  (world, tolerance: string, table: DataTable) => expectBounds(world, table, tolerance),
);

Then('there are no bounds', (world) => expectBounds(world, undefined));

/** Rows are matched by what they say of the trigger, never by position. */
async function expectBounds(world: World, table?: DataTable, amount = '0'): Promise<void> {
  const actual = (await world.view()).bounds.map(boundRow);
  const tolerance = { amount, columns: ['reference', 'min', 'max'] as const };
  withReason(
    () => world.market.narrator.whyReference(secondsOf(world.nowMs)),
    () => expectRows('The bounds', table, BOUND_COLUMNS, actual, { inAnyOrder: true, tolerance }),
  );
}
