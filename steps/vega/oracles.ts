import type { DataTable } from '@cucumber/cucumber';
import type { Action } from '../../src/protocol/messages.js';
import type { ScenarioMarket } from '../../support/scenario-market.js';
import { readTable, type Row } from '../../support/table.js';
import { durationMs, named, text } from '../../support/values.js';
import { Exact } from '../../src/text/numbers.js';
import type { World } from '../../support/world.js';
import { oraclesOf } from './mark-price-method.js';
import { runnerOf, vegaStepsAbout, type Runner } from './runner.js';
import { number, priceOf, scaled, unread, wholeNumber } from './values.js';

const { Given, When } = vegaStepsAbout('Oracles');

const DATUM = { name: text, value: text };
const isTrue = named('value', { true: true, false: false });

type Datum = Row<typeof DATUM, 'name' | 'value'>;

Given(
  'the composite price oracles from {string}:',
  {
    example: `the composite price oracles from "0xFEED":
    | name  | price property | price type   | price decimals |
    | index | gold.price     | TYPE_INTEGER | 1              |`,
  },
  (world, signers: string, table: DataTable) => {
    const read = { name: text, 'price property': text, 'price decimals': wholeNumber };
    const columns = { ...read, ...unread('price type') };
    for (const row of readTable(table, columns, ['name', 'price property'])) {
      const { 'price property': property, 'price decimals': decimals = '0' } = row;
      runnerOf(world).oracles.set(row.name, { signers: signers.split(','), property, decimals });
    }
  },
);

Given(
  'the perpetual oracles from {string}:',
  {
    example: `the perpetual oracles from "0xFEED":
    | name    | asset | settlement property |
    | funding | EUR   | gold.price          |`,
  },
  (world, _signers: string, table: DataTable) => {
    const columns = unread(
      ...(['name', 'asset', 'quote name', 'margin funding factor', 'interest rate'] as const),
      ...(['settlement property', 'settlement type', 'settlement decimals'] as const),
      ...([
        'schedule property',
        'schedule type',
        'clamp lower bound',
        'clamp upper bound',
      ] as const),
    );
    for (const { name } of readTable(table, columns, ['name'])) {
      runnerOf(world).dataSources.set(name, null);
    }
  },
);

When(
  'the oracles broadcast data signed with {string}:',
  {
    example: `the oracles broadcast data signed with "0xDEADBEEF":
    | name               | value |
    | trading.terminated | true  |`,
  },
  (world, signers: string, table: DataTable) =>
    broadcast(world, signers, readTable(table, DATUM, ['name', 'value'])),
);

When(
  'the oracles broadcast data with block time signed with {string}:',
  {
    example: `the oracles broadcast data with block time signed with "0xFEED":
    | name       | value | time offset |
    | gold.price | 20005 | -2s         |`,
  },
  (world, signers: string, table: DataTable) => {
    const columns = { ...DATUM, 'time offset': durationMs };
    return broadcast(world, signers, readTable(table, columns, ['name', 'value']));
  },
);

async function broadcast(world: World, signers: string, data: readonly Datum[]): Promise<void> {
  const runner = runnerOf(world);
  for (const datum of data) {
    for (const market of runner.markets.keys()) {
      for (const action of actionsFor(runner, world.marketNamed(market), signers, datum)) {
        const { mode } = await world.view(market);
        // A market stops listening for what it no longer needs.
        if (mode === 'settled') continue;
        if (mode === 'terminated' && action.kind !== 'settlement-price') continue;
        await world.demand({ op: 'apply', market, action });
      }
    }
  }
}

function actionsFor(
  runner: Runner,
  market: ScenarioMarket,
  signers: string,
  datum: Datum,
): Action[] {
  const { dataSource, markPrice, assetDecimals } = runner.markets.named(market.name);
  const isTrustedBy = (listener: { readonly signers: readonly string[] }): boolean =>
    signers.split(',').some((signer) => listener.signers.includes(signer));
  const actions: Action[] = [];
  for (const name of oraclesOf(markPrice)) {
    const oracle = runner.oracles.named(name);
    if (!isTrustedBy(oracle) || oracle.property !== datum.name) continue;
    const places = Math.max(Number(assetDecimals), Number(market.definition.decimals));
    const exact = new Exact(scaled(number(datum.value), oracle.decimals));
    actions.push({
      kind: 'oracle-price',
      oracle: name,
      price: exact.toFixed(places, Exact.ROUND_DOWN),
    });
  }
  if (!dataSource || !isTrustedBy(dataSource)) return actions;
  if (datum.name === 'trading.terminated' && isTrue(datum.value)) {
    actions.push({ kind: 'terminate' });
  } else if (datum.name === dataSource.settlementProperty) {
    actions.push({ kind: 'settlement-price', price: priceOf(wholeNumber(datum.value), market) });
  }
  return actions;
}
