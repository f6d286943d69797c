import type { DataTable } from '@cucumber/cucumber';
import type { EventOf } from '../src/protocol/messages.js';
import { describeMode } from '../support/describe.js';
import { expectRows, expectSame } from '../support/expect.js';
import { TRADE_COLUMNS, tradeRow } from '../support/rows.js';
import { Exact, plain } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';
import { meet } from './orders.js';
import { MAX_BLOCKS_IN_A_STEP } from './time.js';

const { When, Then } = stepsAbout('Trades');

Then(
  'the new trades are:',
  {
    example: `the new trades are:
    | buy | sell | buyer | seller | size | price |
    | bid | ask  | bob   | ann    | 2    | 1010  |`,
  },
  (world, table: DataTable) => expectNewTrades(world, table),
);

Then(
  'the new trades total {size} at {price}',
  { example: 'the new trades total 10 at 1100' },
  (world, size: string, price: string) => expectTraded(world, 'The new trades', size, price),
);

Then('there are no new trades', (world) => expectNewTrades(world));

Then(
  'a trade at {price} goes through',
  { example: 'a trade at 1041.99 goes through' },
  async (world, price: string) => {
    await meet(world, price, world.usualSize);
    world.expectNoRefusal();
    expectSame("The market's mode", 'continuous', describeMode(await world.view()));
    expectTraded(world, 'The new trades', world.usualSize, price);
  },
);

When(
  '{int} trades alternate between {price} and {price}, {duration} apart',
  { givesWay: true, example: '10 trades alternate between 1000 and 1001, 1s apart' },
  async (world, count: number, first: string, second: string, ms: number) => {
    if (count < 1 || count > MAX_BLOCKS_IN_A_STEP) {
      throw new Error(`A step makes from 1 to ${MAX_BLOCKS_IN_A_STEP} trades.`);
    }
    for (let index = 0; index < count; index++) {
      const price = index % 2 === 0 ? first : second;
      // A venue may margin every party at every mark price, so the same two trade back and forth.
      const [sell, buy] = [`alternator-${index % 2}`, `alternator-${(index + 1) % 2}`];
      await meet(world, price, world.usualSize, { sell, buy });
      world.expectNoRefusal();
      expectTraded(world, `Trade ${index + 1}`, world.usualSize, price);
      await world.pass(ms);
    }
    expectSame("The market's mode", 'continuous', describeMode(await world.view()));
  },
);

Then(
  'the last traded price is {price}',
  { example: 'the last traded price is 1010' },
  async (world, price: string) =>
    expectSame('The last traded price', price, plain((await world.view()).lastTradedPrice)),
);

Then('there is no last traded price', async (world) =>
  expectSame('The last traded price', undefined, (await world.view()).lastTradedPrice),
);

export function expectTraded({ market }: World, what: string, size: string, price: string): void {
  expectSame(what, `${size} at ${price}`, totalsOf(market.takeNewTrades()));
}

export function totalsOf(trades: readonly EventOf<'trade'>[]): string | undefined {
  const sizes = new Map<string, string>();
  for (const trade of trades) {
    const price = plain(trade.price);
    sizes.set(price, Exact.add(sizes.get(price) ?? 0, trade.size).toFixed());
  }
  return [...sizes].map(([price, size]) => `${size} at ${price}`).join(', ') || undefined;
}

function expectNewTrades({ market }: World, table?: DataTable): void {
  expectRows('The new trades', table, TRADE_COLUMNS, market.takeNewTrades().map(tradeRow));
}
