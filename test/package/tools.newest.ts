// The install that the tutorial gives, with the newest npm and pnpm. They need a recent Node.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { before, it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from '../run/workspace.js';
import { succeed } from './clone.js';

const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const tools = workspace({ 'package.json': '{}' });

before(async () => {
  await succeed(tools, 'npm', 'install', '--no-audit', 'npm@12', 'pnpm@12');
  process.env.PATH = tools.path('node_modules/.bin') + delimiter + process.env.PATH;
  await succeed(tools, 'npm', 'pack', ROOT);
});

for (const manager of ['npm', 'pnpm']) {
  it(`${manager} 12 installs it, and the workflow's commands run it with CommonJS steps`, async () => {
    const user = workspace();
    const shell = (command) => succeed(user, 'sh', '-c', command);
    const tarball = readdirSync(tools.path('.')).find((name) => name.endsWith('.tgz'));
    cpSync(tools.path(tarball), user.path(tarball));
    expect(await shell(`${manager} --version`)).to.match(/^12\./);
    await shell(manager === 'npm' ? 'npm init -y' : 'pnpm init');
    await shell(new RegExp(`\\b${manager} \\w+ --save-dev.*\\.tgz`).exec(TUTORIAL)[0]);
    await shell('cp node_modules/prim-conformance/examples/typescript/driver.ts .');
    await shell('node_modules/.bin/prim init --driver ./driver.ts && rm -r node_modules');

    user.write(
      'features/steps/own.cjs',
      "require('prim-conformance/steps').Then('all is well', () => {});",
    );
    const feature = 'features/price-monitoring.feature';
    user.write(feature, `${user.read(feature)}    And all is well\n`);
    const workflow = user.read('.github/workflows/price-monitoring.yml');
    const [install, gate] = workflow.match(/(?<=run: )(?!cat|.*--global).*/g);
    expect(await shell(`${install} && ${gate} features`)).to.include(
      'scenarios: 1 passed, 0 failed',
    );
  });
}
