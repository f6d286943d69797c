// The package as users get it. It is built from a copy of the working tree, so that this tree's
// dist/ neither helps nor changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { useChromium } from '../browser/chromium.js';
import { ROOT, workspace } from '../run/workspace.js';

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

async function succeed(user, program, ...args) {
  const { status, stdout, stderr } = await user.exec(program, ...args);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).to.equal(0);
  return stdout;
}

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

/** The lines of the README's block of commands that follows these words. */
function readmeCommands(intro) {
  const after = readFileSync(join(ROOT, 'README.md'), 'utf8').split(intro)[1];
  return /```sh\n([^]*?)\n```/.exec(after)[1].split('\n');
}

async function runReadme(user, intro) {
  for (const line of readmeCommands(intro)) await succeed(user, 'sh', '-c', line);
}

const source = workspace();
let tarball;

before(async () => {
  const listing = ['-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await succeed(source, 'git', ...listing)).split('\0').filter(Boolean)) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), source.path(file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await succeed(source, 'git', 'init');
  await succeed(source, 'git', 'add', '.');
  await succeed(source, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'The working tree');

  symlinkSync(join(ROOT, 'node_modules'), source.path('node_modules'));
  await succeed(source, 'npm', 'pack');
  tarball = source.path(readdirSync(source.path('.')).find((name) => name.endsWith('.tgz'))!);
});

it('passes publint', () => succeed(source, tool('publint'), 'run', tarball, '--strict'));

describe("the README's commands", () => {
  it('are in three blocks, of which .ci/run runs the first', () => {
    expect(readFileSync(join(ROOT, 'README.md'), 'utf8').match(/```sh/g)).to.have.length(3);
    const commands = readmeCommands('In a clone:').map((line) => line.replace(/ *#.*/, ''));
    expect(commands).to.eql(['npm ci && npm run acceptance', 'npm ci && npm test']);
  });

  it('work in a clone', () => runReadme(source, 'work there and in a clone'));
});

describe('installed from a git URL', () => {
  const user = projectWith(() => `git+${pathToFileURL(source.path('.'))}`);

  it("runs the README's commands, and passes the Python example by the default gate", async () => {
    await runReadme(user, 'work there and in a clone');
    await runReadme(user, 'These are for your own project');
    const { criteria, exploration } = user.report();
    expect(criteria.filter(({ verdict }) => verdict === 'passed')).to.have.length(41);
    expect(exploration.flows).to.be.above(100);
  });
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
    await page.getByRole('link', { name: '006 failed' }).first().click();
    expect(await page.locator(':target .stopped').first().isVisible()).to.equal(true);
    expect([requests.length, complaints]).to.eql([1, []]);

    const { id } = user.report().scenarios.find(({ outcome }) => outcome === 'failed');
    expect(id).to.match(/^features\/criteria\//);
    const again = await user.prim('run', id, ...regressed);
    expect(again.totals[0]).to.equal('scenarios: 0 passed, 1 failed');
  });
});
