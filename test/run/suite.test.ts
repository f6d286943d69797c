import { join } from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import { runSuite } from './run-suite.js';
import { ROOT, workspace } from './workspace.js';

it('runs many times in one process, each time against the driver that it is given', async () => {
  const against = (rules, failFast = false) =>
    runSuite({
      driver: { source: { kind: 'reference', rules } },
      tags: '@0032-PRIM-041 or @0032-PRIM-042',
      failFast,
    });
  const outcomes = ({ scenarios }) => scenarios.map(({ outcome }) => outcome);

  expect((await against('spec')).conclusion).to.equal('conforms');
  // The 2023 rules have no model-free triggers.
  expect(outcomes(await against('spec-2023'))).to.not.include('not-run');
  const stopped = await against('spec-2023', true);
  expect(stopped.conclusion).to.equal('does-not-conform');
  expect(outcomes(stopped).at(-1)).to.equal('not-run');
  expect((await against('spec')).conclusion).to.equal('conforms');
});

it('is a full run when the shipped folder is among its paths', async () => {
  const partial = async (path, tags?) => {
    const driver = { source: { kind: 'reference', rules: 'spec-2023' } } as const;
    return (await runSuite({ driver, paths: [join(ROOT, path)], tags, dryRun: true })).partial;
  };
  expect([await partial('features'), await partial('features/criteria')]).to.eql([false, true]);
  expect(await partial('features', '@0032-PRIM-007')).to.equal(true);
});

it('leaves plain cucumber-js working in the repository', async () => {
  const command = 'cd "$0" && npx --no-install cucumber-js --tags @0032-PRIM-007';
  const { status, stdout } = await workspace().exec('sh', '-c', command, ROOT);
  expect(status).to.equal(0);
  expect(stdout).to.match(/^([1-9]\d*) scenarios? \(\1 passed\)/m);
});
