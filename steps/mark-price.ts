import type { DataTable } from '@cucumber/cucumber';
import type { MarkPriceMethod, PriceSource } from '../src/protocol/messages.js';
import { expectSame, withReason } from '../support/expect.js';
import { readTable } from '../support/table.js';
import { decimal, fraction, oneOf, seconds, text } from '../support/values.js';
import { plain } from '../src/text/numbers.js';
import { stepsAbout } from '../support/vocabulary.js';
import { prepareMarket, updateMarket } from './markets.js';

const { Given, When, Then } = stepsAbout('Mark prices, oracles and settlement');

type Composite = Exclude<MarkPriceMethod['kind'], 'last-trade'>;

Given(
  "the next market's mark price is by {method} of:",
  {
    example: `the next market's mark price is by weight of:
    | source | name | weight | stale after | decay weight | decay power | cash amount |
    | trades |      | 1      | 1m          | 0.5          | 2           |             |
    | book   |      | 1      | 1m          |              |             | 100         |
    | oracle | feed | 2      | 10m         |              |             |             |
    | median |      | 1      | 1m          |              |             |             |`,
  },
  (world, kind: Composite, table: DataTable) =>
    prepareMarket(world, { markPriceMethod: { kind, sources: readSources(table) } }),
);

When(
  'the mark price is changed to be by {method} of:',
  {
    example: `the mark price is changed to be by median of:
    | source | name |
    | oracle | feed |`,
  },
  (world, kind: Composite, table: DataTable) =>
    updateMarket(world, { markPriceMethod: { kind, sources: readSources(table) } }),
);

When('the mark price is changed to be the last trade', (world) =>
  updateMarket(world, { markPriceMethod: { kind: 'last-trade' } }),
);

When(
  'the oracle {string} reports {price}',
  { example: 'the oracle "feed" reports 1020' },
  (world, oracle: string, price: string) => world.apply({ kind: 'oracle-price', oracle, price }),
);

When('trading is terminated', (world) => world.apply({ kind: 'terminate' }));

When(
  'a settlement price of {price} arrives',
  { example: 'a settlement price of 1500 arrives' },
  (world, price: string) => world.apply({ kind: 'settlement-price', price }),
);

Then(
  'the mark price is {price}',
  { example: 'the mark price is 1020' },
  async (world, price: string) => {
    const { markPrice } = await world.view();
    withReason(
      () => world.market.narrator.whyMarkPrice(),
      () => expectSame('The mark price', price, plain(markPrice)),
    );
  },
);

Then('there is no mark price', async (world) =>
  expectSame('The mark price', undefined, (await world.view()).markPrice),
);

const SOURCE_COLUMNS = {
  source: oneOf('source', ['trades', 'book', 'oracle', 'median']),
  weight: fraction,
  'stale after': seconds,
  name: text,
  'decay weight': fraction,
  'decay power': decimal,
  'cash amount': decimal,
};

const OWNERS = {
  name: 'oracle',
  'decay weight': 'trades',
  'decay power': 'trades',
  'cash amount': 'book',
} as const;

/** Unless it says otherwise, a source weighs 1, lasts a day, and has no decay or depth. */
function readSources(table: DataTable): PriceSource[] {
  return readTable(table, SOURCE_COLUMNS, ['source']).map((row, index) => {
    const { source: kind, weight = '1', 'stale after': staleAfter = '86400' } = row;
    for (const [column, owner] of Object.entries(OWNERS)) {
      if (row[column as keyof typeof OWNERS] === undefined || kind === owner) continue;
      throw new Error(`Row ${index + 1}: only the ${owner} source has a ${column}.`);
    }
    const weighed = { weight, staleAfter };
    switch (kind) {
      case 'trades': {
        const { 'decay weight': decayWeight = '0', 'decay power': decayPower = '1' } = row;
        return { kind, ...weighed, decayWeight, decayPower };
      }
      case 'book': {
        const cashAmount = row['cash amount'] ?? '0';
        return { kind, ...weighed, cashAmount, initialMarginFactor: '1', linearSlippage: '0' };
      }
      case 'oracle':
        if (row.name === undefined) throw new Error(`Row ${index + 1}: an oracle needs a name.`);
        return { kind, ...weighed, name: row.name };
      case 'median':
        return { kind, ...weighed };
    }
  });
}
