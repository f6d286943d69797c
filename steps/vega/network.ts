import type { DataTable } from '@cucumber/cucumber';
import { readTable } from '../../support/table.js';
import { named, text } from '../../support/values.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { secondsOrDuration, unread, wholeNumber } from './values.js';

const { Given } = vegaStepsAbout('Network');

const parameter = named('network parameter', {
  'market.auction.minimumDuration': 'minimumAuction',
  'network.markPriceUpdateMaximumFrequency': 'markPriceFrequency',
} as const);

/** Any other name fails, because it may be one of the two above, misspelt. */
const WITHOUT_BEARING_ON_PRICES = [
  'governance.',
  'limits.',
  'market.auction.maximumDuration',
  'market.fee.',
  'market.liquidity',
  'market.margin.',
  'market.stake.',
  'market.value.',
  'network.validators.',
  'reward',
  'spam.',
  'transfer.',
  'validators.',
];

Given(
  'the following network parameters are set:',
  {
    example: `the following network parameters are set:
    | name                           | value |
    | market.auction.minimumDuration | 15    |`,
  },
  async (world, table: DataTable) => {
    for (const { name, value } of readTable(table, { name: text, value: text }, [
      'name',
      'value',
    ])) {
      if (WITHOUT_BEARING_ON_PRICES.some((prefix) => name.startsWith(prefix))) continue;
      await world.demand({ op: 'setNetwork', [parameter(name)]: secondsOrDuration(value) });
    }
  },
);

Given(
  'the following assets are registered:',
  {
    example: `the following assets are registered:
    | id  | decimal places |
    | EUR | 2              |`,
  },
  (world, table: DataTable) => {
    const columns = { id: text, 'decimal places': wholeNumber, ...unread('quantum') };
    for (const row of readTable(table, columns, ['id', 'decimal places'])) {
      runnerOf(world).assetDecimals.set(row.id, row['decimal places']);
    }
  },
);
