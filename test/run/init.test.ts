import { join } from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from './workspace.js';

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

const THEIR_SUITE = {
  'features/shop.feature': 'Feature: Shop\n  Scenario: Buy\n    Given a full basket\n',
  'features/shop.cjs': `require(${JSON.stringify(join(ROOT, 'node_modules/@cucumber/cucumber'))}).Given('a full basket', () => {});`,
};

it("keeps out of another Cucumber suite's way, and both suites pass", async () => {
  const user = workspace(THEIR_SUITE);
  expect((await user.prim('init')).stdout).to.include(
    'Wrote prim-features/price-monitoring.feature',
  );
  const theirs = await user.exec(join(ROOT, 'node_modules/.bin/cucumber-js'));
  expect([theirs.status, theirs.stdout.includes('1 scenario (1 passed)')]).to.eql([0, true]);
  const ours = await user.prim('run', '--name', 'A jump in price waits');
  expect(ours.totals[0]).to.equal('scenarios: 1 passed, 0 failed');
});

for (const [name, content] of [
  ['package.json', '{"devDependencies": {"@cucumber/cucumber": "12"}}'],
  ['cucumber.yml', ''],
]) {
  it(`knows of a Cucumber with no features yet by its ${name}`, async () => {
    const { stdout } = await workspace({ [name]: content }).prim('init');
    expect(stdout).to.include('Wrote prim-features/');
  });
}

for (const [lockFile, ...commands] of [
  ['package-lock.json', 'npm ci', 'npx --no-install prim run'],
  [
    'pnpm-lock.yaml',
    'npm install --global pnpm',
    'pnpm install --frozen-lockfile',
    'pnpm exec prim run',
  ],
  ['yarn.lock', 'corepack enable', 'yarn install --frozen-lockfile', 'yarn prim run'],
]) {
  it(`writes a workflow that installs by ${lockFile}`, async () => {
    const user = workspace({ [lockFile]: '' });
    await user.prim('init');
    const workflow = user.read('.github/workflows/price-monitoring.yml');
    expect(workflow.match(/(?<=run: )(?!cat).*/g)).to.eql(commands);
    expect(workflow.includes('cache: npm')).to.equal(lockFile === 'package-lock.json');
  });
}
