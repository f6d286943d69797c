// Whatever a user's steps and hooks do, the reports and the exit code agree.
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { feature, outcomes, passing, scenario, userWith } from './fixtures.js';
import { MAIN, ROOT, workspace } from './workspace.js';

const UNAWAITED = `import { setTimeout } from 'node:timers/promises';
import { Then } from 'prim-conformance/steps';
Then('a check fails at once', () => void Promise.reject(new Error('out by 1')));
Then('a check fails later', () => void setTimeout(300).then(() => { throw new Error('out by 2'); }));
`;
const hook = (name, body) =>
  `import { ${name} } from '@cucumber/cucumber'; ${name}(() => { ${body} });`;

describe("a user's own steps", { concurrency: 2 }, () => {
  for (const parallel of ['1', '2']) {
    it(`fail their own scenario if a check is not awaited, with --parallel ${parallel}`, async () => {
      const user = userWith(
        scenario('later', ['Then a check fails later']),
        scenario('at once', ['Then a check fails at once'], '@0032-PRIM-006'),
        passing(),
      );
      user.write('mine/unawaited.mjs', UNAWAITED);
      const { status, totals } = await user.prim('run', 'mine', '--parallel', parallel);
      expect([status, outcomes(user)]).to.eql([1, ['failed', 'failed', 'passed']]);
      expect(totals[1]).to.include('criteria: 0 passed, 1 failed');
      expect(user.report().scenarios[0].message).to.include('without being awaited: out by 2');
      for (const report of ['junit.xml', 'criteria.md', 'index.html']) {
        expect(user.read(`reports/${report}`)).to.include('out by 1');
      }
    });
  }

  for (const [name, body] of [
    ['BeforeAll', "if (process.env.CUCUMBER_WORKER_ID === '1') throw new Error('no port');"],
    ['AfterAll', 'process.exit(0);'],
  ]) {
    it(`give no verdict if ${name} ends a worker`, async () => {
      const user = userWith(passing(), passing());
      user.write('mine/hook.mjs', hook(name, body));
      const { status, stderr } = await user.prim('run', 'mine', '--parallel', '2');
      expect([status, existsSync(user.path('reports/criteria.json'))]).to.eql([2, false]);
      expect(stderr).to.include('error: the run ended before its verdicts');
    });
  }

  for (const parallel of ['1', '2']) {
    it(`keep the venue up while it is explored, with --parallel ${parallel}`, async () => {
      const user = userWith(passing(), passing());
      const up = "'up' + (process.env.CUCUMBER_WORKER_ID ?? '')";
      const fs = "import fs from 'node:fs';";
      user.write('mine/start.mjs', fs + hook('BeforeAll', `fs.writeFileSync(${up}, '');`));
      user.write('mine/stop.mjs', fs + hook('AfterAll', `fs.rmSync(${up});`));
      const driver = `test -f "up$CUCUMBER_WORKER_ID" && exec "${process.execPath}" "${MAIN}" serve`;
      const flags = ['--driver', driver, '--explore', '3', '--seed', '7', '--parallel', parallel];
      const { status, stdout } = await user.prim('run', 'mine', ...flags);
      expect(status, stdout).to.equal(0);
      expect(user.report().exploration).to.include({ flows: 3, seed: 7 });
    });
  }

  it("load as CommonJS beside the project's own copy of Cucumber", async () => {
    const user = workspace({
      'node_modules/@cucumber/cucumber/index.js': "throw new Error('the second copy was loaded');",
      'mine/a.feature': feature(scenario('s', ['Then it is common', 'And it is ours'])),
      'mine/one.js': "require('@cucumber/cucumber').Then('it is common', () => {});",
      'mine/two.cjs': "require('prim-conformance/steps').Then('it is ours', () => {});",
    });
    symlinkSync(ROOT, user.path('node_modules/prim-conformance'));
    const { status, stderr } = await user.prim('run', 'mine');
    expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
  });

  it('are found in a clone, beside the features and among our steps', async () => {
    const step = (from, text) => `import { Then } from '${from}'; Then('${text}', (): void => {});`;
    const clone = workspace({
      'features/mine.feature': feature(scenario('s', ['Then one', 'And two', 'And three'])),
      'features/steps/mine.ts': step('prim-conformance/steps', 'one'),
      'steps/mine.ts': step('prim-conformance/steps', 'two'),
      'steps/like-ours.ts': step('../support/index.js', 'three'),
    });
    for (const name of ['package.json', 'dist', 'steps', 'support']) {
      cpSync(join(ROOT, name), clone.path(name), { recursive: true });
    }
    symlinkSync(join(ROOT, 'node_modules'), clone.path('node_modules'));
    const args = ['dist/src/cli/main.js', 'run', 'features/mine.feature'];
    const { status, stdout, stderr } = await clone.exec(process.execPath, ...args);
    expect(status, stdout + stderr).to.equal(0);
  });
});
