import { it } from 'node:test';
import { expect } from 'chai';
import { workspace } from './workspace.js';

it('prim init overwrites nothing, and what it writes runs', async () => {
  const theirs = {
    '.vscode/settings.json': '{"a": 1}',
    '.github/workflows/price-monitoring.yml': '',
  };
  const user = workspace(theirs);
  const { status, stdout } = await user.prim('init');
  expect(status).to.equal(0);
  expect(stdout).to.include('Kept .vscode/settings.json').and.include('"cucumber.glue"');
  for (const [name, content] of Object.entries(theirs)) expect(user.read(name)).to.equal(content);

  const { totals } = await user.prim('run', 'features');
  expect(totals[0]).to.equal('scenarios: 1 passed, 0 failed');
});
