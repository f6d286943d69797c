import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from '../run/workspace.js';

it('the TypeScript example passes all 41 criteria, away from this package', async () => {
  const user = workspace({
    'driver.ts': readFileSync(join(ROOT, 'examples/typescript/driver.ts')),
  });
  const { status, stdout, totals } = await user.prim('run', '--driver', './driver.ts');
  expect([status, totals[1]], stdout).to.eql([0, 'criteria: 41 passed, 0 failed']);
  expect(stdout.split('\n').length).to.be.at.most(15);
});

it('prim init writes a driver that runs, says what to build, and may not drop a capability', async () => {
  const user = workspace();
  expect((await user.prim('init', '--driver', 'src/driver.ts')).status).to.equal(0);
  const { status, stdout } = await user.prim('run', 'features');
  expect(status).to.equal(1);
  expect(stdout).to.match(/Finding 1: .*order must be accepted[^]*submit is not built yet/);

  user.write('src/driver.ts', user.read('src/driver.ts').replace("['future', ", '['));
  expect((await user.prim('run', 'features')).stdout).to.include('requires the capability future');
});

it('prim init pins nothing for a driver that does not start, and says so', async () => {
  const user = workspace();
  const { status, stdout } = await user.prim('init', '--driver', 'exit 1');
  expect([status, JSON.parse(user.read('prim.config.json')).require]).to.eql([0, undefined]);
  expect(stdout).to.include('No capability is pinned');
});
