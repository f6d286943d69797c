import type { DataTable } from '@cucumber/cucumber';
import type { RequestOf, RiskModel } from '../../src/protocol/messages.js';
import { readTable, type Row } from '../../support/table.js';
import { oneOf, text } from '../../support/values.js';
import type { World } from '../../support/world.js';
import { MARK_PRICE_COLUMNS, markPriceMethodOf, oraclesOf } from './mark-price-method.js';
import { runnerOf, vegaStepsAbout, type MarketRecord } from './runner.js';
import { startClock } from './time.js';
import { scaled, unread, wholeNumber } from './values.js';

const { Given, When } = vegaStepsAbout('Markets');

const SPOT_CHANGES = {
  id: text,
  'risk model': text,
  'price monitoring': text,
  ...unread('liquidity monitoring', 'sla params', 'liquidity fee settings'),
};

const FUTURE_CHANGES = {
  ...SPOT_CHANGES,
  ...MARK_PRICE_COLUMNS,
  'data source config': text,
  ...unread('quadratic slippage factor'),
};

const CREATION = {
  'auction duration': wholeNumber,
  'decimal places': wholeNumber,
  'tick size': wholeNumber,
  ...unread('fees', 'position decimal places'),
};

const NEEDED = ['id', 'risk model', 'price monitoring', 'auction duration'] as const;

type Changes = Row<typeof FUTURE_CHANGES, 'id'>;
type Creation = Row<typeof FUTURE_CHANGES & typeof CREATION, (typeof NEEDED)[number]>;
type Update = Omit<RequestOf<'updateMarket'>, 'op'>;

Given(
  'the markets:',
  {
    example: `the markets:
    | id | asset | risk model            | price monitoring | auction duration | data source config     |
    | M  | EUR   | default-st-risk-model | default-basic    | 2                | default-eth-for-future |`,
  },
  async (world, table: DataTable) => {
    const columns = {
      ...FUTURE_CHANGES,
      ...CREATION,
      'market type': oneOf('market type', ['future', 'perp']),
      asset: text,
      ...unread('quote name'),
    };
    for (const row of readTable(table, columns, [...NEEDED, 'asset'])) {
      await create(world, 'future', row.asset, row);
    }
  },
);

Given(
  'the spot markets:',
  {
    example: `the spot markets:
    | id | base asset | quote asset | risk model            | price monitoring | auction duration |
    | S  | GOLD       | EUR         | default-st-risk-model | default-basic    | 2                |`,
  },
  async (world, table: DataTable) => {
    const names = { 'quote asset': text, ...unread('name', 'base asset') };
    const columns = { ...SPOT_CHANGES, ...CREATION, ...names };
    for (const row of readTable(table, columns, [...NEEDED, 'quote asset'])) {
      await create(world, 'spot', row['quote asset'], row);
    }
  },
);

When(
  'the markets are updated:',
  {
    example: `the markets are updated:
    | id | price monitoring |
    | M  | default-none     |`,
  },
  (world, table: DataTable) => updateEach(world, readTable(table, FUTURE_CHANGES, ['id'])),
);

When(
  'the spot markets are updated:',
  {
    example: `the spot markets are updated:
    | id | risk model             |
    | S  | closeout-st-risk-model |`,
  },
  (world, table: DataTable) => updateEach(world, readTable(table, SPOT_CHANGES, ['id'])),
);

async function create(
  world: World,
  product: 'future' | 'spot',
  asset: string,
  row: Creation,
): Promise<void> {
  const runner = runnerOf(world);
  const { 'decimal places': decimals = '0', 'tick size': ticks = '1' } = row;
  const assetDecimals = runner.assetDecimals.get(asset) ?? '0';
  const record: MarketRecord = { assetDecimals, dataSource: null, markPrice: {} };
  const { riskModel, ...changes } = change(world, record, row);
  await startClock(world);
  await world.demand({
    op: 'createMarket',
    ...changes,
    riskModel: riskModel!,
    product,
    decimals,
    assetDecimals: assetDecimals === decimals ? undefined : assetDecimals,
    tick: scaled(ticks, decimals),
    openingAuction: row['auction duration'],
  });
  runner.markets.set(world.turnTo(row.id).name, record);
}

async function updateEach(world: World, rows: readonly Changes[]): Promise<void> {
  for (const row of rows) {
    const record = runnerOf(world).markets.named(world.turnTo(row.id).name);
    await world.demand({ op: 'updateMarket', ...change(world, record, row) });
  }
}

/** Notes the row in the record, and answers it in the protocol's terms. */
function change(world: World, record: MarketRecord, row: Changes): Update {
  const { triggers, riskModels, marginFactors, dataSources, oracles } = runnerOf(world);
  const { 'risk model': model, 'price monitoring': monitoring, 'data source config': source } = row;
  const given = Object.entries(row).filter(([, value]) => value !== undefined);
  const terms = Object.assign(record.markPrice, Object.fromEntries(given));
  const factor = marginFactors.named(terms['margin calculator'] ?? 'default-margin-calculator');
  for (const oracle of oraclesOf(terms)) oracles.named(oracle);
  if (source) record.dataSource = dataSources.named(source);
  return {
    market: row.id,
    riskModel: model ? inAsset(riskModels.named(model), record.assetDecimals) : undefined,
    triggers: monitoring ? triggers.named(monitoring) : undefined,
    markPriceMethod: markPriceMethodOf(terms, factor, record.assetDecimals),
    uncheckedTriggers: true,
  };
}

function inAsset(model: RiskModel, assetDecimals: string): RiskModel {
  if (model.kind !== 'simple') return model;
  return {
    ...model,
    maxMoveUp: scaled(model.maxMoveUp, assetDecimals),
    maxMoveDown: scaled(model.maxMoveDown, assetDecimals),
  };
}
