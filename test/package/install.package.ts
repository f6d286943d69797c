// The package as users get it. It is built from a copy of the working tree, so that this tree's
// dist/ neither helps nor changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { useChromium } from '../browser/chromium.js';
import { ROOT, workspace } from '../run/workspace.js';
import { cloneOfWorkingTree, succeed } from './clone.js';
import { expectToShow, outputs, tutorialSteps } from './tutorial.js';

const MAX_PACKAGES = 170;
const INSTALLED = 'node_modules/prim-conformance';

const OWN_FILES = {
  'my-features/mine.feature': `Feature: Mine
  Scenario Outline: A step of each kind
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at <price>
    Then the market trades continuously
    And <price> is small, says JavaScript
    And <price> is small, says TypeScript
    Examples:
      | price |
      | 100   |
      | 2000  |
`,
  'my-features/plain.js': `import assert from 'node:assert';
import { Then } from 'prim-conformance/steps';
Then('{int} is small, says JavaScript', (n) => assert.ok(n < 5000));
`,
  'my-features/steps/typed.ts': `import { Then } from 'prim-conformance/steps';
Then('{int} is small, says TypeScript', (n: number): void => {
  if (n > 1000) throw new Error('too large for TypeScript');
});
`,
};

/** With it, a GTT order outside the bounds is refused, where 006 and 025 want an auction. */
const REGRESSION = [
  'if breach and not order.is_valid_in_auction:',
  'if breach and (not order.is_valid_in_auction or order.time_in_force == "GTT"):',
] as const;

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

function projectWith(specifier) {
  const user = workspace({ 'package.json': '{"type": "commonjs"}' });
  before(() => succeed(user, 'npm', 'install', '--prefer-offline', '--no-audit', specifier()));
  return { ...user, prim: (...args) => user.exec(user.path('node_modules/.bin/prim'), ...args) };
}

/** Answers the URL of an adapter that listens on loopback until the test ends. */
async function serve(t, adapter) {
  const venue = spawn('python3', [adapter, '--http', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => venue.kill());
  return (await once(createInterface({ input: venue.stdout }), 'line'))[0];
}

const source = await cloneOfWorkingTree();
let tarball;

// Its first step packs the suite, for the tests that follow.
describe('the tutorial', () => {
  for (const { title, follow } of tutorialSteps(source)) it(title, follow);

  it('shows the same finding in the README', () => {
    const [, shown] = /```text\n([^]*?)```/.exec(source.read('README.md'));
    expectToShow(outputs.join('\n'), shown.replaceAll('\n', '\n…\n'));
  });

  after(() => {
    tarball = source.path(readdirSync(source.path('.')).find((name) => name.endsWith('.tgz')));
  });
});

it('passes publint', () => succeed(source, tool('publint'), 'run', tarball, '--strict'));

it("has the README's two commands, which .ci/run runs", () => {
  const blocks = [...source.read('README.md').matchAll(/```sh\n([^]*?)\n```/g)];
  const commands = blocks.flatMap(([, block]) => block.replace(/ *#.*/g, '').split('\n'));
  expect(commands).to.eql(['npm ci && npm run acceptance', 'npm ci && npm test']);
});

describe('installed from npm pack', () => {
  const user = projectWith(() => tarball);
  const { openFile } = useChromium();

  it(`brings at most ${MAX_PACKAGES} packages`, () => {
    const { packages } = JSON.parse(user.read('package-lock.json'));
    expect(Object.keys(packages).filter(Boolean)).to.have.length.within(20, MAX_PACKAGES);
  });

  it('gates a driver by the shipped list', async () => {
    const list = `${INSTALLED}/examples/known-failures/vega-0.79.txt`;
    const flags = ['--driver', 'prim serve --rules vega-0.79', '--known-failures', list];
    const { status, stdout } = await user.prim('run', 'features/criteria', ...flags);
    expect(status, stdout).to.equal(0);
  });

  it("runs a user's features with their own steps", async () => {
    for (const [name, content] of Object.entries(OWN_FILES)) user.write(name, content);
    const { status, stdout, totals } = await user.prim('run', 'my-features/', '--parallel', '2');
    expect([status, totals[0]]).to.eql([1, 'scenarios: 1 passed, 1 failed']);
    expect(stdout).to.include('too large for TypeScript');
  });

  it('judges tables by the market file that prim init was given', async () => {
    user.write('history/package.json', '{}');
    const rows = Array.from(
      { length: 200 },
      (_, minute) => `${1_772_000_000 + 60 * minute},3000\n`,
    );
    const inHistory = (command) =>
      user.exec('sh', '-c', `cd history && ../node_modules/.bin/prim ${command}`);
    await inHistory(`init --market-file ../${INSTALLED}/examples/market.json`);
    // The 10m trigger allows up to 3061.65.
    for (const [last, status] of [
      ['3061', 0],
      ['3063', 1],
    ]) {
      user.write('history/trades.csv', `time,price\n${rows.join('')}1772012000,${last}\n`);
      const ran = await inHistory('check --trades trades.csv --mark-is-last-trade');
      expect(ran.status, ran.stdout + ran.stderr).to.equal(status);
    }
  });

  it('has types that check, for each entry point', async () => {
    user.write(
      'types.mts',
      `import * as library from 'prim-conformance';
      import { Then } from 'prim-conformance/steps';
      export type Exported = keyof typeof library;
      // @ts-expect-error: untyped imports would let this through
      export const absent: Exported = 'absent';
      // @ts-expect-error: likewise
      Then(42);
      import { defineDriver, type Operations } from 'prim-conformance/driver';
      declare const others: Omit<Operations, 'hello'>;
      // @ts-expect-error: a command's reply is not that of hello
      defineDriver({ ...others, hello: () => ({ events: [] }) });
      // A driver as 0.2.0 had them written.
      export const modelOf = (request: library.Request): string => request.op === 'createMarket' ? request.riskModel.kind : '';
      export const older: library.Driver = library.referenceDriver();`,
    );
    const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', ...types];
    const examples = ['driver', 'skeleton'].map((name) => {
      user.write(`${name}.mts`, user.read(`${INSTALLED}/examples/typescript/${name}.ts`));
      return `${name}.mts`;
    });
    await succeed(user, tool('tsc'), ...flags, 'types.mts', ...examples);
  });

  it('goes from prim init to the report of a regression in a service', async (t) => {
    cpSync(user.path(`${INSTALLED}/examples/python`), user.path('ours'), { recursive: true });
    const adapter = user.path('ours/adapter.py');
    expect((await user.prim('init', '--driver', await serve(t, adapter))).status).to.equal(0);
    const glue = JSON.parse(user.read('.vscode/settings.json'))['cucumber.glue'];
    const ourGlue = glue.filter((glob) => glob.startsWith(INSTALLED));
    expect(ourGlue).to.not.have.length(0);
    await succeed(user, 'sh', '-c', `ls ${ourGlue.join(' ')}`);

    const sound = await user.prim('run', '--explore', '20');
    expect([sound.status, sound.totals[1]], sound.stdout).to.eql([
      0,
      'criteria: 41 passed, 0 failed',
    ]);
    const { partial, scenarios, exploration } = user.report();
    expect([partial, exploration.flows]).to.eql([false, 20]);
    expect(scenarios.at(-1).id).to.equal('features/price-monitoring.feature:5');
    renameSync(user.path('reports/criteria.json'), user.path('before.json'));

    const trading = user.read('ours/venue/trading.py');
    expect(trading).to.include(REGRESSION[0]);
    user.write('ours/venue/trading.py', trading.replace(...REGRESSION));
    const regressed = ['--driver', await serve(t, adapter)];
    expect((await user.prim('run', ...regressed, '--explore', '0')).status).to.equal(1);

    const compared = await user.prim('compare', 'before.json', 'reports/criteria.json');
    expect(compared.status).to.equal(1);
    expect(compared.stdout).to.include('006').and.include('025');

    const { page, requests, complaints } = await openFile(user.path('reports/index.html'));
    expect(await page.getByRole('link', { name: '003 passed' }).count()).to.be.above(0);
    await page.getByRole('link', { name: 'with its chart' }).click();
    expect(await page.locator(':target svg').first().isVisible()).to.equal(true);
    await page.getByRole('link', { name: '006 failed' }).first().click();
    expect(await page.locator(':target .stopped').first().isVisible()).to.equal(true);
    expect([requests.length, complaints]).to.eql([1, []]);

    const { id } = user.report().scenarios.find(({ outcome }) => outcome === 'failed');
    expect(id).to.match(/^features\/criteria\//);
    const again = await user.prim('run', id, ...regressed);
    expect(again.totals[0]).to.equal('scenarios: 0 passed, 1 failed');
  });
});
