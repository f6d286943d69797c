import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from './workspace.js';

const numbers = [1, 3, ...Array.from({ length: 39 }, (_, index) => index + 5)];
const codes = numbers.map((number) => `0032-PRIM-${String(number).padStart(3, '0')}`);
const specWith = (some) => some.map((code) => `A rule. (${code} )`).join('\n');
const compare = (spec) => workspace({ spec }).prim('criteria', '--spec', 'spec');

describe('prim criteria', () => {
  it('lists the 41, and finds no difference from a spec that has them', async () => {
    const { status, stdout } = await compare(`0032-PRIM-price_monitoring.md\n${specWith(codes)}`);
    expect(status).to.equal(0);
    expect(stdout.match(/^0032-PRIM-\d+/gm)).to.eql(codes);
  });

  it('names the codes that only one side has', async () => {
    const { status, totals } = await compare(specWith([...codes.slice(0, -1), '0032‑PRIM‑044']));
    expect(status).to.equal(1);
    expect(totals).to.eql([
      'only in the catalogue: 0032-PRIM-043',
      'only in the spec: 0032-PRIM-044',
    ]);
  });

  it('refuses a file that is no spec', async () => {
    expect(await compare('A shopping list')).to.include({ status: 2, stdout: '' });
  });
});

it('prim steps gives examples that are all known steps', async () => {
  const user = workspace();
  const { stdout } = await user.prim('steps');
  const examples = stdout.match(/^ {6}(?:Given|When|Then) .*/gm)!;
  expect(examples.length).to.be.above(20);
  const scenarios = [...examples, 'Then no such step'].map((step) => `Scenario: ${step}\n${step}`);
  user.write('a.feature', `Feature: f\n${scenarios.join('\n')}`);
  await user.prim('run', 'a.feature');
  const unknown = user.report().scenarios.filter(({ message }) => /Unknown step/.test(message));
  expect(unknown.map(({ name }) => name)).to.eql(['Then no such step']);
});

it('prim --version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  expect(await workspace().prim('--version')).to.include({ status: 0, stdout: `${version}\n` });
});
