import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readConfigFile } from '../../src/cli/config-file.js';
import { failing, feature, passing, STEPS, userWith } from './fixtures.js';
import { MAIN, workspace } from './workspace.js';

const read = (content) => {
  const file = workspace({ 'c.json': content }).path('c.json');
  const { settings, mistakes } = readConfigFile(file);
  return {
    values: Object.fromEntries(settings.map(({ key, value }) => [key, value])),
    mistakes: mistakes.map((mistake) => mistake.replace(file, 'c.json')),
  };
};

describe('reading a config file', () => {
  const text = `{ // Ours
    "version": 1, "driver": "./déjà", "timeout": 2.5, "strict": true,
    "tags": "@a", "paths": ["a", "b"], "steps": [], "trace": null,
    "formatOptions": {"colorsEnabled": false},
  }`;
  const values = {
    driver: './déjà',
    timeout: '2.5',
    strict: true,
    tags: ['@a'],
    paths: ['a', 'b'],
    formatOptions: '{"colorsEnabled":false}',
  };

  it('gives the same however it was saved', () => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    for (const content of [text, windows, Buffer.from(windows, 'utf16le')]) {
      expect(read(content)).to.eql({ values, mistakes: [] });
    }
  });

  it('names each mistake, with its place and a hint', () => {
    const wrong = [
      '"known-failures": "a"',
      '"strict": "yes"',
      '"seed": [1]',
      '"seed": 2',
      '"colour": 1',
    ];
    const { mistakes } = read(`{\n${wrong.join(',\n')}}`);
    expect(mistakes.slice(0, 4)).to.eql([
      'c.json:2: unknown key "known-failures". Did you mean "knownFailures"?',
      'c.json:3: "strict" takes true or false',
      'c.json:4: "seed" takes a string or a number',
      'c.json:5: the key "seed" comes twice',
    ]);
    expect(mistakes[4]).to.include('c.json:6: unknown key "colour". The keys are version, paths,');
  });

  it('refuses a later version before its keys', () => {
    expect(() => read('{"novel": 1, "version": 2}')).to.throw('reads only version 1');
  });
});

describe('a run with a config file', { concurrency: 2 }, () => {
  const configured = (settings) => {
    const user = userWith(passing(), failing('@decision'));
    user.write(
      'prim.config.json',
      JSON.stringify({ paths: 'mine', reports: 'out', ...settings }, null, 1),
    );
    return user;
  };
  const from = (user, folder, ...args) =>
    user.exec('sh', '-c', 'cd "$0" && exec "$@"', folder, process.execPath, MAIN, 'run', ...args);

  it('is the same from a sub-folder, where flags override it and keep their own paths', async () => {
    const user = configured({ driver: 'sh venue.sh', strict: true });
    const serve = `exec "${process.execPath}" "${MAIN}" serve`;
    user.write('venue.sh', serve);
    user.write('mine/local.sh', serve);
    expect((await from(user, 'mine')).status).to.equal(1);
    const { scenarios, provenance } = JSON.parse(user.read('out/criteria.json'));
    expect(scenarios[0].id).to.equal('mine/a.feature:3');
    expect(provenance.config).to.include("--driver 'sh venue.sh' --strict");

    const flags = ['--no-strict', '--driver', 'sh local.sh', '--reports', 'here'];
    expect((await from(user, 'mine', 'a.feature', ...flags)).status).to.equal(0);
    expect(existsSync(user.path('mine/here/criteria.json'))).to.equal(true);
  });

  it("still takes the project's features if the file lies in a folder of its own", async () => {
    const user = workspace({
      'ci/gate.json': '{"name": "large"}',
      'features/a.feature': feature(failing('@mine')),
      'features/steps.js': STEPS,
    });
    const { status, stdout } = await user.prim('run', '--config', 'ci/gate.json', '-t', '@mine');
    expect(status).to.equal(1);
    expect(stdout).to.include('../features/a.feature:3');
  });

  for (const [settings, cause] of [
    [{ timeout: 'soon' }, 'prim.config.json:4: --timeout soon: expected a time'],
    [{ drivr: 'x' }, 'prim.config.json:4: unknown key "drivr". Did you mean "driver"?'],
  ] as const) {
    it(`exits 2 for ${JSON.stringify(settings)}, and leaves no earlier report`, async () => {
      const user = configured(settings);
      user.write('out/criteria.json', 'earlier');
      const { status, stderr } = await user.prim('run');
      expect([status, existsSync(user.path('out/criteria.json'))]).to.eql([2, false]);
      expect(stderr).to.include(cause);
    });
  }
});
