import type { DataTable } from '@cucumber/cucumber';
import type { EventOf } from '../src/protocol/messages.js';
import { describeMode } from '../support/describe.js';
import { expectRows, expectSame } from '../support/expect.js';
import { decimal, text } from '../support/values.js';
import { Exact, plain } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';
import { meet } from './orders.js';
import { MAX_BLOCKS_IN_A_STEP } from './time.js';

const { When, Then } = stepsAbout('Trades');

const TRADE_COLUMNS = {
  buy: text,
  sell: text,
  buyer: text,
  seller: text,
  size: decimal,
  price: decimal,
};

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
  ({ market }, size: string, price: string) =>
    expectSame('The new trades', `${size} at ${price}`, totalsOf(market.takeNewTrades())),
);

Then('there are no new trades', (world) => expectNewTrades(world));

Then(
  'a trade at {price} goes through',
  { example: 'a trade at 1041.99 goes through' },
  async (world, price: string) => {
    await meet(world, price, '1');
    world.expectNoRefusal();
    expectSame("The market's mode", 'continuous', describeMode(await world.view()));
    expectOnlyTradeAt('The new trades', price, world.market.takeNewTrades());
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
      await meet(world, price, '1', { sell, buy });
      world.expectNoRefusal();
      expectOnlyTradeAt(`Trade ${index + 1}`, price, world.market.takeNewTrades());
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

export function expectOnlyTradeAt(what: string, price: string, trades: EventOf<'trade'>[]): void {
  expectSame(what, `1 at ${price}`, totalsOf(trades));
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
  const actual = market
    .takeNewTrades()
    .map((trade) => ({ ...trade, buy: trade.buyOrder, sell: trade.sellOrder }));
  expectRows('The new trades', table, TRADE_COLUMNS, actual);
}
