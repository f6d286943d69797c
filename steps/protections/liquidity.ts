import type { DataTable } from '@cucumber/cucumber';
import { expectSame } from '../../support/expect.js';
import { readOneRow } from '../../support/table.js';
import { fraction, seconds } from '../../support/values.js';
import { plain } from '../../src/text/numbers.js';
import { stepsAbout } from '../../support/vocabulary.js';
import { prepareMarket } from '../markets.js';

const { Given, When, Then } = stepsAbout('Liquidity');

const SETTINGS = { window: seconds, 'scaling factor': fraction, 'triggering ratio': fraction };

Given(
  'the next market monitors liquidity:',
  {
    example: `the next market monitors liquidity:
    | window | scaling factor | triggering ratio |
    | 1h     | 2              | 0.5              |`,
  },
  (world, table: DataTable) => {
    const row = readOneRow(table, SETTINGS, ['window', 'scaling factor', 'triggering ratio']);
    const { window, 'scaling factor': scalingFactor, 'triggering ratio': triggeringRatio } = row;
    prepareMarket(world, { liquidity: { window, scalingFactor, triggeringRatio } });
  },
);

When(
  '{string} sets their stake to {amount}',
  { example: '"lp" sets their stake to 5000' },
  (world, party: string, amount: string) => world.apply({ kind: 'commit-stake', party, amount }),
);

Then(
  'the stake is {amount} against a target of {amount}',
  { example: 'the stake is 5000 against a target of 2000' },
  async (world, supplied: string, target: string) => {
    const { stake } = await world.view();
    expectSame(
      'The stake',
      `${supplied} against a target of ${target}`,
      stake && `${plain(stake.supplied)} against a target of ${plain(stake.target)}`,
    );
  },
);
