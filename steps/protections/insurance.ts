import { expectSame } from '../../support/expect.js';
import { plain } from '../../src/text/numbers.js';
import { stepsAbout } from '../../support/vocabulary.js';
import type { World } from '../../support/world.js';
import { moneyOf } from './margin.js';

const { Given, Then } = stepsAbout('Insurance');

Given(
  "{amount} is paid into the market's pool",
  { example: "500 is paid into the market's pool" },
  (world, amount: string) => world.apply({ kind: 'fund-insurance', amount }),
);

/** No request needs this capability, so a scenario has to ask for it. */
Given('losses are socialised', ({ session }) => session.require('loss-socialisation'));

Then(
  "the market's pool holds {amount}",
  { example: "the market's pool holds 500" },
  (world, amount: string) => expectPool(world, 'market', amount),
);

Then(
  "the asset's pool holds {amount}",
  { example: "the asset's pool holds 500" },
  (world, amount: string) => expectPool(world, 'asset', amount),
);

async function expectPool(world: World, owner: 'market' | 'asset', amount: string): Promise<void> {
  world.session.require('insurance');
  const money = await moneyOf(world);
  expectSame(`The ${owner}'s insurance pool`, amount, plain(money[`${owner}Pool`]));
}
