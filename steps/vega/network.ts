import type { DataTable } from '@cucumber/cucumber';
import { readTable } from '../../support/table.js';
import { named, text } from '../../support/values.js';
import { passOver, runnerOf, vegaStepsAbout } from './runner.js';
import { secondsOrDuration, unread, wholeNumber } from './values.js';

const { Given } = vegaStepsAbout('Network');

const parameter = named('network parameter', {
  'market.auction.minimumDuration': 'minimumAuction',
  'network.markPriceUpdateMaximumFrequency': 'markPriceFrequency',
} as const);

/** It spaces out the refreshes of factors, which the model makes at every block. */
const REFRESH_DELAY = 'network.floatingPointUpdates.delay';

/** The starts of the rest of core's names. Any other fails, since it may be one above, misspelt. */
const WITHOUT_BEARING_ON_PRICES = [
  'auction.LongBlock',
  'blockchains.',
  'ethereum.',
  'governance.',
  'limits.',
  'market.aggressiveOrderBlockDelay',
  'market.amm.',
  'market.auction.maximumDuration',
  'market.fee.',
  'market.liquidity',
  'market.margin.',
  // In these steps every market names its own triggers.
  'market.monitor.price.defaultParameters',
  'market.stake.',
  'market.value.',
  'network.checkpoint.',
  'network.internalCompositePriceUpdateFrequency',
  'network.transaction',
  'network.validators.',
  'referralProgram.',
  'reward',
  'snapshot.',
  'spam.',
  'transfer.',
  'validator.',
  'validators.',
  'volumeDiscountProgram.',
  'volumeRebateProgram.',
];

Given(
  'the following network parameters are set:',
  {
    example: `the following network parameters are set:
    | name                           | value |
    | market.auction.minimumDuration | 15    |`,
  },
  async (world, table: DataTable) => {
    const rows = readTable(table, { name: text, value: text }, ['name', 'value']);
    for (const { name, value } of rows) {
      if (WITHOUT_BEARING_ON_PRICES.some((prefix) => name.startsWith(prefix))) continue;
      if (name !== REFRESH_DELAY) {
        await world.demand({ op: 'setNetwork', [parameter(name)]: secondsOrDuration(value) });
      } else if (/[1-9]/.test(value)) {
        passOver(world, `the network parameter "${name}"`);
      }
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
