// The package as users get it. It is built from a copy of the working tree, so that this tree's
// dist/ neither helps nor changes.
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from '../run/workspace.js';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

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

async function succeed(user, program, ...args) {
  const { status, stdout, stderr } = await user.exec(program, ...args);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).to.equal(0);
  return stdout;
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

for (const [origin, specifier] of [
  ['npm pack', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source.path('.'))}`],
] as const) {
  describe(`installed from ${origin}`, () => {
    const user = workspace({ 'package.json': '{"type": "commonjs"}' });
    const prim = (...args) => user.exec(user.path('node_modules/.bin/prim'), ...args);
    before(() => succeed(user, 'npm', 'install', '--prefer-offline', '--no-audit', specifier()));

    it('runs the shipped suite', async () => {
      const { status, totals } = await prim('run');
      expect([status, totals[1]]).to.eql([0, 'criteria: 41 passed, 0 failed']);
      expect(user.report().scenarios[0].id).to.match(/^features\/criteria\//);
      expect(user.read('reports/index.html')).to.include('0032-PRIM-043');
    });

    it('gates a driver by the shipped list', async () => {
      const list = 'node_modules/prim-conformance/examples/known-failures/vega-0.79.txt';
      const flags = ['--driver', 'prim serve --rules vega-0.79', '--known-failures', list];
      await succeed(user, 'npx', '--no-install', 'prim', 'run', ...flags);
    });

    it("runs a user's features with their own steps", async () => {
      for (const [name, content] of Object.entries(OWN_FILES)) user.write(name, content);
      for (const parallel of ['1', '2']) {
        const { status, stdout, totals } = await prim(
          'run',
          'my-features/',
          '--parallel',
          parallel,
        );
        expect([status, totals[0]]).to.eql([1, 'scenarios: 1 passed, 1 failed']);
        expect(stdout).to.include('too large for TypeScript');
      }
    });

    it('has types that check, for both entry points', async () => {
      user.write(
        'types.mts',
        `import * as library from 'prim-conformance';
        import { Then } from 'prim-conformance/steps';
        export type Exported = keyof typeof library;
        // @ts-expect-error: untyped imports would let this through
        export const absent: Exported = 'absent';
        // @ts-expect-error: likewise
        Then(42);`,
      );
      const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
      const flags = ['--noEmit', '--strict', '--module', 'nodenext', ...types];
      await succeed(user, tool('tsc'), ...flags, 'types.mts');
    });
  });
}
