import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { runSuite } from '../run/run-suite.js';
import { ROOT, workspace } from '../run/workspace.js';
import { changesIn, featureOf } from './changed-values.js';

const OURS = join(ROOT, 'test/vega/features');
const VEGAS = ['features', 'recorded'].map((name) => join(ROOT, '../shared/vega', name));
const SAMPLE_SIZE = Number(process.env.SAMPLE_SIZE ?? 300);

async function run(path: string) {
  const rules = 'vega-0.79';
  const driver = { source: { kind: 'reference', rules } } as const;
  return (await runSuite({ driver, rules, paths: [path] })).scenarios;
}

async function unnoticed(changes) {
  const scenarios = await run(workspace({ 'a.feature': featureOf(changes) }).path('a.feature'));
  expect(scenarios).to.have.length(changes.length);
  const isCaught = ({ steps, record }) => steps.at(-1).status === 'failed' && record.mismatch;
  return scenarios.filter((scenario) => !isCaught(scenario)).map(({ name }) => name);
}

describe("a scenario in Vega's steps", () => {
  it('passes as written', async () => {
    const scenarios = await run(OURS);
    expect(scenarios.map(({ outcome, message }) => message ?? outcome)).to.eql(
      Array(5).fill('passed'),
    );
  });

  it('fails at the changed step, whichever expected value is changed', async () => {
    const changes = changesIn(OURS);
    expect(changes.length).to.be.above(60);
    expect(await unnoticed(changes)).to.eql([]);
  });

  const skip = !VEGAS.every((folder) => existsSync(folder)) && "Vega's files are not here";
  it("does so for a seeded sample of changes to Vega's own files", { skip }, async (test) => {
    const changes = changesIn(...VEGAS);
    const size = { minLength: SAMPLE_SIZE, maxLength: SAMPLE_SIZE };
    const [sample] = fc.sample(fc.shuffledSubarray(changes, size), { seed: 32, numRuns: 1 });
    test.diagnostic(`${sample.length} of ${changes.length} possible changes`);
    expect(await unnoticed(sample)).to.eql([]);
  });
});
