// A market with margin takes no orders from strangers, so these steps name or fund their parties.
import type { DataTable } from '@cucumber/cucumber';
import { expectRows, expectSame } from '../../support/expect.js';
import { DEAL_COLUMNS } from '../../support/rows.js';
import { isNetworks } from '../../src/observe/exchange/step.js';
import { Exact, plain } from '../../src/text/numbers.js';
import { stepsAbout } from '../../support/vocabulary.js';
import type { World } from '../../support/world.js';
import { seeOpeningThrough } from '../auctions.js';
import { meet } from '../orders.js';
import { expectTraded, totalsOf } from '../trades.js';

const { Given, When, Then } = stepsAbout('Positions');

/** In multiples of the price: enough for any likely margin on one unit. */
const MOVER_FUNDS = 1000;

Given(
  'the market opened with {string} buying {size} from {string} at {price}',
  { example: 'the market opened with "ann" buying 10 from "bob" at 1000' },
  async (world, buyer: string, size: string, seller: string, price: string) => {
    const { auction } = await world.view();
    await cross(world, { buyer, seller, size, price });
    await seeOpeningThrough(world, auction?.end, size, price);
  },
);

When(
  '{string} buys {size} from {string} at {price}',
  { example: '"ann" buys 10 from "bob" at 1000' },
  async (world, buyer: string, size: string, seller: string, price: string) => {
    await cross(world, { buyer, seller, size, price });
    expectTraded(world, 'The new trades', size, price);
  },
);

/** Two outsiders trade one unit there and back, so they neither gain nor lose. Then 1s passes. */
When(
  'trading moves the mark price to {price}',
  { example: 'trading moves the mark price to 950' },
  async (world, price: string) => {
    const movers = ['mover-1', 'mover-2'] as const;
    const amount = new Exact(price).times(MOVER_FUNDS).toFixed();
    for (const party of world.market.definition.margin ? movers : []) {
      await world.apply({ kind: 'deposit', party, amount });
    }
    await cross(world, { buyer: movers[0], seller: movers[1], size: '1', price });
    await cross(world, { buyer: movers[1], seller: movers[0], size: '1', price });
    // A venue with no blocks may have closed someone out already, which is for a later step.
    const own = world.market.takeNewTrades((trade) => !isNetworks(trade));
    expectSame('The new trades', `2 at ${price}`, totalsOf(own));
    await world.pass(1000);
    expectSame('The mark price', price, plain((await world.view()).markPrice));
  },
);

// No request needs these capabilities, so a scenario has to ask for them.
Given('distressed traders are closed out', ({ session }) => {
  // Lists of known failures hold the name of the capability that was lacking.
  if (!session.supports('own-closeouts')) session.require('closeouts');
});

Given('closeouts are netted into one network order', { givesWay: true }, ({ session }) =>
  session.require('closeouts'),
);

/** A closeout is one event, and nothing says which of its trades comes first. */
Then(
  'the new trades are, in any order:',
  {
    example: `the new trades are, in any order:
    | buyer   | seller  | size | price |
    | maker   | network | 10   | 940   |
    | network | ann     | 10   | 940   |`,
  },
  ({ market }, table: DataTable) =>
    expectRows('The new trades', table, DEAL_COLUMNS, market.takeNewTrades(), { inAnyOrder: true }),
);

type Deal = Record<keyof typeof DEAL_COLUMNS, string>;

async function cross(world: World, { buyer, seller, size, price }: Deal): Promise<void> {
  const parties = { buy: buyer, sell: seller };
  const { orders } = world.market;
  await meet(world, price, size, parties, (side) => `${parties[side]}-${side}-${orders.size + 1}`);
  world.expectNoRefusal();
}
