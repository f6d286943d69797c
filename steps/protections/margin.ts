import type { DataTable } from '@cucumber/cucumber';
import type { MarketView } from '../../src/protocol/messages.js';
import { expectRows, Mismatch } from '../../support/expect.js';
import { readOneRow, readTable } from '../../support/table.js';
import { decimal, fraction, text } from '../../support/values.js';
import { Exact } from '../../src/text/numbers.js';
import { stepsAbout } from '../../support/vocabulary.js';
import type { World } from '../../support/world.js';
import { prepareMarket, updateMarket } from '../markets.js';

const { Given, When, Then } = stepsAbout('Margin');

const SETTINGS = {
  slippage: fraction,
  search: fraction,
  initial: fraction,
  release: fraction,
  'bond penalty': fraction,
  asset: text,
  'successor of': text,
  'insurance share': fraction,
};

Given(
  'the next market has margin:',
  {
    example: `the next market has margin:
    | slippage | search | initial | release | bond penalty | asset | successor of | insurance share |
    | 0.05     | 1.1    | 1.2     | 1.4     | 0.1          | USD   | BTC          | 0.25            |`,
  },
  (world, table: DataTable) => {
    const row = readOneRow(table, SETTINGS, ['slippage', 'search', 'initial', 'release']);
    const { 'successor of': market, 'insurance share': insuranceShare } = row;
    if (!market !== !insuranceShare) {
      throw new Error('"successor of" and "insurance share" go together.');
    }
    const margin = {
      asset: row.asset ?? 'USD',
      linearSlippage: row.slippage,
      searchFactor: row.search,
      initialFactor: row.initial,
      releaseFactor: row.release,
      bondPenalty: row['bond penalty'] ?? '0',
      successorOf: market && insuranceShare ? { market, insuranceShare } : undefined,
    };
    prepareMarket(world, { margin });
  },
);

/** The moves are those that the market was created with. */
When(
  'the risk factors are changed to {longOrShortFactor} long and {longOrShortFactor} short',
  { example: 'the risk factors are changed to 0.2 long and 0.1 short' },
  (world, longFactor: string, shortFactor: string) => {
    const { riskModel } = world.market.definition;
    if (riskModel?.kind !== 'simple') {
      throw new Error('Only a market with "moves of" has risk factors that can be set.');
    }
    return updateMarket(world, { riskModel: { ...riskModel, longFactor, shortFactor } });
  },
);

Given(
  'these deposits are made:',
  {
    example: `these deposits are made:
    | party | amount |
    | ann   | 1200   |`,
  },
  async (world, table: DataTable) => {
    for (const row of readTable(table, { party: text, amount: decimal }, ['party', 'amount'])) {
      await world.apply({ kind: 'deposit', ...row });
    }
  },
);

const ACCOUNT_COLUMNS = {
  party: text,
  position: decimal,
  general: decimal,
  margin: decimal,
  bond: decimal,
  total: decimal,
  maintenance: decimal,
  search: decimal,
  initial: decimal,
  release: decimal,
};

/** Other parties are not looked at. The total is general + margin + bond. */
Then(
  'these parties have:',
  {
    example: `these parties have:
    | party | position | general | margin | bond | total | maintenance | search | initial | release |
    | ann   | 10       | 300     | 1200   | 0    | 1500  | 1000        | 1100   | 1200    | 1400    |`,
  },
  async (world, table: DataTable) => {
    const parties = readTable(table, ACCOUNT_COLUMNS, ['party']).map(({ party }) => party);
    if (table.raw()[0]!.length < 2) throw new Error('The table needs a column besides "party".');
    const { accounts } = await moneyOf(world);
    const actual = [...new Set(parties)]
      .flatMap((party) => accounts.filter((account) => account.party === party))
      .map((each) => ({
        ...each,
        total: Exact.sum(each.general, each.margin, each.bond).toFixed(),
      }));
    expectRows('The accounts', table, ACCOUNT_COLUMNS, actual);
  },
);

export async function moneyOf(world: World): Promise<NonNullable<MarketView['money']>> {
  const { money } = await world.view();
  if (!money) throw new Mismatch("The market's money", { expected: 'accounts', actual: 'none' });
  return money;
}
