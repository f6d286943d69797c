// Money is not modelled here. Its set-up is accepted, and each check on it is counted as passed over.
import type { DataTable } from '@cucumber/cucumber';
import { readTable } from '../../support/table.js';
import { stepsAbout } from '../../support/vocabulary.js';
import { passOver, vegaStepsAbout } from './runner.js';
import { unread } from './values.js';

const { Given } = vegaStepsAbout('Set-up with no bearing on prices');
const { Then } = stepsAbout('Money, which is not modelled', {
  dialect: 'vega',
  checksNothing: true,
});

const SET_UP: Record<string, string> = {
  "the parties deposit on asset's general account the following amount:": 'party, asset, amount',
  'the parties submit the following liquidity provision:':
    'id, party, market id, commitment amount, fee, lp type, reference',
  'the fees configuration named {string}:':
    'maker fee, infrastructure fee, liquidity fee method, liquidity fee constant',
  'the liquidity monitoring parameters:':
    'name, triggering ratio, time window, scaling factor, auction extension',
  'the liquidity sla params named {string}:':
    'price range, commitment min time fraction, performance hysteresis epochs, sla competition factor',
};

const CHECKS: Record<string, string | undefined> = {
  'the parties should have the following margin levels:':
    'party, market id, maintenance, search, initial, release',
  'the parties should have the following account balances:':
    'party, asset, market id, margin, general, bond',
  'the parties should have the following profit and loss:':
    'party, market id, volume, unrealised pnl, realised pnl',
  '{string} should have general account balance of {string} for asset {string}': undefined,
  '{string} should have holding account balance of {string} for asset {string}': undefined,
  'the insurance pool balance should be {string} for the market {string}': undefined,
  'the accumulated liquidity fees should be {string} for the market {string}': undefined,
  'the accumulated infrastructure fees should be {string} for the asset {string}': undefined,
};

for (const [phrase, columns] of Object.entries(SET_UP)) {
  Given(phrase, { example: exampleOf(phrase, columns) }, (_world, ...values) =>
    expectKnown(columns, values),
  );
}

for (const [phrase, columns] of Object.entries(CHECKS)) {
  Then(phrase, { example: exampleOf(phrase, columns) }, (world, ...values) => {
    if (columns) expectKnown(columns, values);
    passOver(world, `the step "${phrase.replaceAll('{string}', '…').replace(/:$/, '')}"`);
  });
}

function expectKnown(columns: string, values: readonly unknown[]): void {
  readTable(values.findLast(Boolean) as DataTable, unread(...columns.split(', ')));
}

function exampleOf(phrase: string, columns: string | undefined): string {
  const names = columns?.split(', ');
  const rows = names ? [names, names.map((name) => '…'.padEnd(name.length))] : [];
  const table = rows.map((cells) => `| ${cells.join(' | ')} |`);
  return [phrase.replaceAll('{string}', '"…"'), ...table].join('\n');
}
