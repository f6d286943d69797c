// What a scenario names first, for its markets to use.
import type { DataTable } from '@cucumber/cucumber';
import { readOneRow, readTable } from '../../support/table.js';
import { simple, trigger } from './presets.js';
import { runnerOf, vegaStepsAbout } from './runner.js';
import { number, unread, wholeNumber } from './values.js';

const { Given } = vegaStepsAbout('Definitions');

Given(
  'the price monitoring named {string}:',
  {
    example: `the price monitoring named "hourly":
    | horizon | probability | auction extension |
    | 3600    | 0.99        | 45                |`,
  },
  (world, name: string, table: DataTable) => {
    const columns = { horizon: wholeNumber, probability: number, 'auction extension': wholeNumber };
    const rows = readTable(table, columns, ['horizon', 'probability', 'auction extension']);
    const triggers = rows.map((row) =>
      trigger(row.horizon, row.probability, row['auction extension']),
    );
    runnerOf(world).triggers.set(name, triggers);
  },
);

Given(
  'the log normal risk model named {string}:',
  {
    example: `the log normal risk model named "calm":
    | risk aversion | tau    | mu | r | sigma |
    | 0.01          | 0.0001 | 0  | 0 | 0.6   |`,
  },
  (world, name: string, table: DataTable) => {
    const columns = { 'risk aversion': number, tau: number, mu: number, r: number, sigma: number };
    const row = readOneRow(table, columns, ['risk aversion', 'tau', 'mu', 'r', 'sigma']);
    const { 'risk aversion': riskAversion, ...rest } = row;
    runnerOf(world).riskModels.set(name, { kind: 'log-normal', riskAversion, ...rest });
  },
);

Given(
  'the simple risk model named {string}:',
  {
    example: `the simple risk model named "fixed":
    | long | short | max move up | min move down | probability of trading |
    | 0.15 | 0.15  | 25          | -20           | 0.5                    |`,
  },
  (world, name: string, table: DataTable) => {
    const moves = { 'max move up': number, 'min move down': number };
    const columns = { long: number, short: number, ...moves, ...unread('probability of trading') };
    const row = readOneRow(table, columns, ['long', 'short', 'max move up', 'min move down']);
    const model = simple(row.long, row.short, row['max move up'], row['min move down']);
    runnerOf(world).riskModels.set(name, model);
  },
);

Given(
  'the margin calculator named {string}:',
  {
    example: `the margin calculator named "wide":
    | search factor | initial factor | release factor |
    | 2             | 3              | 4              |`,
  },
  (world, name: string, table: DataTable) => {
    const columns = { 'initial factor': number, ...unread('search factor', 'release factor') };
    const row = readOneRow(table, columns, ['initial factor']);
    runnerOf(world).marginFactors.set(name, row['initial factor']);
  },
);
