import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { driverOf } from '../../src/mutants/driver.js';
import { TestBed } from '../../src/mutants/test-bed.js';
import { departures, ruleSets } from '../../src/index.js';
import { ROOT, workspace } from '../run/workspace.js';
import { failuresOf } from '../mutants/failures.js';

const LIST = join(ROOT, 'examples/known-failures/vega-0.79.txt');
const page = readFileSync(join(ROOT, 'docs/vega.md'), 'utf8');

const isWanted = ({ decision, uri }) => !decision || uri.startsWith('features/departures/');
const bed = await TestBed.prepare(isWanted);
const placeOf = ({ uri, line }) => `${uri}:${line}`;

const brokenBy = {};
for (const [name, rules] of Object.entries(departures)) {
  brokenBy[name] = await failuresOf(bed, driverOf({ name, rules }), isWanted);
}

describe('each departure, alone on top of the spec,', () => {
  for (const name of Object.keys(departures)) {
    it(`${name} changes its own scenario, and breaks the criteria that the docs list`, () => {
      const own = `features/departures/${name.toLowerCase()}-`;
      expect(brokenBy[name].some(({ uri }) => uri.startsWith(own))).to.equal(true);
      const row = page.split('\n').find((line) => line.startsWith(`| ${name} `));
      const listed = row.split('|').at(-2).match(/\d{3}/g) ?? [];
      const broken = brokenBy[name]
        .filter(({ outcome }) => outcome === 'failed')
        .flatMap(({ criteria }) => criteria.map((c) => c.slice(-3)));
      expect([...new Set(broken)]).to.have.members(listed);
    });
  }
});

describe('vega-0.79', () => {
  it('fails no gating scenario once its departures are taken out', async () => {
    const choices = Object.values(departures).flatMap(Object.keys);
    const asSpec = Object.fromEntries(choices.map((choice) => [choice, ruleSets.spec[choice]]));
    const rules = { ...ruleSets['vega-0.79'], ...asSpec };
    const failed = await failuresOf(
      bed,
      driverOf({ name: 'rest', rules }),
      (each) => !each.decision,
    );
    expect(failed.map(placeOf)).to.eql([]);
  });

  it("gives Vega's outcome in each departure's scenario", async () => {
    const args = ['run', '--rules', 'vega-0.79', join(ROOT, 'features/departures')];
    const { status, totals } = await workspace().prim(...args);
    expect([status, totals[0]]).to.eql([0, 'scenarios: 11 passed, 0 failed']);
  });

  it('over prim serve exits 1, and 0 with the shipped list', async () => {
    const serve = `"${process.execPath}" "${join(ROOT, 'dist/src/cli/main.js')}" serve`;
    const args = ['run', '--driver', `${serve} --rules vega-0.79`];
    const runs = [
      [...args, '--tags', '@0032-PRIM-009'],
      [...args, '--known-failures', LIST],
    ];
    const results = await Promise.all(runs.map((each) => workspace().prim(...each)));
    expect(results.map(({ status }) => status)).to.eql([1, 0]);
  });
});
