import { it } from 'node:test';
import { expect } from 'chai';
import { jsonReport } from '../../src/report/json.js';
import { judged, scenario } from '../verdict/fixtures.js';
import { workspace } from '../run/workspace.js';

it('prim criteria gives the 41, then the requirements and the open points', async () => {
  const { stdout } = await workspace().prim('criteria');
  expect(stdout.match(/^0032-PRIM-\d+/gm)).to.have.length(41);
  expect(stdout)
    .to.match(/stale-trigger .*serves 009, 028/)
    .and.match(/year-length .*\n.*\n +- 365.25 days/);
});

it('prim compare exits 1 only if something got worse, and 2 for a missing file', async () => {
  const report = (outcome) => jsonReport(judged([scenario(outcome, ['006'])]));
  const user = workspace({ 'good.json': report('passed'), 'bad/criteria.json': report('failed') });
  const [worse, better, missing] = await Promise.all([
    user.prim('compare', 'good.json', 'bad', '--markdown'),
    user.prim('compare', 'bad', 'good.json'),
    user.prim('compare', 'good.json', 'none.json'),
  ]);
  expect([worse.status, better.status, missing.status]).to.eql([1, 0, 2]);
  expect(worse.stdout).to.match(/## Broke.*\n- 0032-PRIM-006/s);
  expect(missing.stderr).to.match(/^error: none.json: .*\n$/);
});
