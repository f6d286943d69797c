// CI does not run `npm run mutation`, so this keeps its runner in step with the source.
import { it } from 'node:test';
import { expect } from 'chai';
import { strykerPlugins } from '../../mutation/feature-runner.js';

it('runs a scenario for Stryker, which an unchanged engine survives', async () => {
  const runner = strykerPlugins[0].factory();
  await runner.init();
  const testFilter = [...runner.tests.keys()].slice(0, 1);
  const result = await runner.mutantRun({ activeMutant: { id: '0' }, testFilter });
  expect(result).to.eql({ status: 'survived', nrOfTests: 1 });
});
