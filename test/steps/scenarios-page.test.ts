import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { workspace } from '../run/workspace.js';

it('passes the example in docs/scenarios.md', async () => {
  const page = readFileSync(new URL('../../docs/scenarios.md', import.meta.url), 'utf8');
  const feature = page.split('```gherkin\n')[1].split('```')[0];
  const ran = await workspace({ 'page.feature': feature }).prim('run', 'page.feature');
  expect(ran.status, ran.stdout + ran.stderr).to.equal(0);
  expect(ran.totals[0]).to.equal('scenarios: 1 passed, 0 failed');
});
