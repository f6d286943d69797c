// Results of scenarios, made by hand.
import { REQUIREMENT_NAMES } from '../../src/spec/requirements.js';
import { catalogue } from '../../src/spec/criteria.js';
import type { Examined } from '../../src/verdict/run-result.js';
import { conclude } from '../../src/verdict/run.js';
import { parseKnownFailures } from '../../src/verdict/known-failures/list.js';
import type { Outcome, ScenarioResult } from '../../src/verdict/run-result.js';

export const code = (number: string) => `0032-PRIM-${number}`;

export const record = (changes = {}) => ({
  implementation: { protocol: '1', name: 'venue', version: '2.0', capabilities: [] },
  checks: 1,
  usedVegaSteps: false,
  notModelled: [],
  frames: [],
  ...changes,
});

let lastLine = 0;

export function scenario(
  outcome: Outcome,
  criteria: string[] = [],
  changes: Partial<ScenarioResult> = {},
): ScenarioResult {
  const passed = outcome === 'passed';
  const message = passed ? undefined : 'expected an auction';
  const line = ++lastLine;
  return {
    feature: 'Auctions',
    name: 'A jump',
    uri: 'mine/auctions.feature',
    line,
    tags: [],
    criteria: criteria.map(code),
    decision: false,
    protections: [],
    outcome,
    message,
    durationSeconds: 0.25,
    steps: [
      { keyword: 'Then', text: 'it halts', line, status: passed ? 'passed' : 'failed', message },
    ],
    record: record(outcome === 'unsupported' ? { unsupported: 'spot' } : {}),
    ...changes,
  };
}

export const lacking = (unsupported: string, criteria: string[] = [], changes = {}) =>
  scenario('unsupported', criteria, { record: record({ unsupported }), ...changes });

export const beyondLimit = (criteria: string[] = []) =>
  scenario('unsupported', criteria, { record: record({ limit: 'a tau over 1' }) });

export const PROVENANCE = {
  madeAt: '2024-05-06T07:08:09Z',
  suiteVersion: '9.8.7',
  commit: 'c0ffee',
  command: 'prim run --driver venue',
};

export const objection = (requirement: string, products = ['future'], changes = {}) => ({
  requirement,
  products,
  market: 'BTC',
  timeMs: 65_000,
  message: 'A trade went through outside the bounds.',
  reference: '100',
  min: '95',
  max: '105',
  price: '106',
  product: products[0],
  circumstances: { on: 'transaction' },
  traits: {},
  steps: ['Given a market'],
  feature: 'Feature: Found by the referee',
  featureFile: 'reports/found.feature',
  ...changes,
});

/** What a full run found by exploring. */
export const explored = (objections = [], changes = {}) => ({
  partial: false,
  exploration: {
    seed: 7,
    flows: 30,
    tested: { 'atomic-check': 12, 'auction-length': 5 },
    limits: [],
    objections,
    ...changes,
  },
});

/** An exploration that put every other requirement to the test. */
export const allTested = (...but: string[]) =>
  explored([], {
    tested: Object.fromEntries(REQUIREMENT_NAMES.map((name) => [name, but.includes(name) ? 0 : 1])),
  });

export const onePassEach = (...but: string[]) =>
  catalogue
    .map((criterion) => criterion.code.slice(-3))
    .filter((number) => !but.includes(number))
    .map((number) => scenario('passed', [number]));

export const examined = (
  scenarios: ScenarioResult[],
  changes: Partial<Examined> = {},
): Examined => ({
  rules: 'spec',
  partial: true,
  leftOutByRules: 0,
  decisionsGate: true,
  errors: [],
  unchosen: [],
  scenariosIn: () => [],
  scenarios,
  ...changes,
});

export const judged = (
  scenarios: ScenarioResult[],
  changes: Partial<Examined> = {},
  list?: string,
) =>
  conclude(
    examined(scenarios, changes),
    list === undefined ? undefined : parseKnownFailures('known', list),
  );
