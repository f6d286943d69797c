// Results of scenarios, made by hand.
import { catalogue } from '../../src/criteria/catalogue.js';
import { conclude, type Findings } from '../../src/criteria/conclusion.js';
import { parseKnownFailures } from '../../src/criteria/known-failures/list.js';
import type { Outcome, ScenarioResult } from '../../src/criteria/results.js';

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

export const onePassEach = (...but: string[]) =>
  catalogue
    .map((criterion) => criterion.code.slice(-3))
    .filter((number) => !but.includes(number))
    .map((number) => scenario('passed', [number]));

export const findings = (
  scenarios: ScenarioResult[],
  changes: Partial<Findings> = {},
): Findings => ({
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
  changes: Partial<Findings> = {},
  list?: string,
) =>
  conclude(
    findings(scenarios, changes),
    list === undefined ? undefined : parseKnownFailures('known', list),
  );
