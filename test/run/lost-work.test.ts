// No run destroys an input, and none that exits 2 leaves a pass behind.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { feature, passing, scenario, STEPS, userWith } from './fixtures.js';
import { MAIN, workspace } from './workspace.js';

const hasFullDevice = existsSync('/dev/full');
const inShell = (user, line: string) =>
  user.exec('sh', '-c', `prim() { "$0" "${MAIN}" "$@"; }; ${line}`, process.execPath);

describe("a run's outputs", { concurrency: 2 }, () => {
  const FILES = {
    'mine/a.feature': feature(passing()),
    'mine/steps.js': STEPS,
    'prim.config.json': '{}',
    'my venue': '# a script',
    list: '# none yet\n',
    'out/criteria.md': '# none yet\n',
    '@again': 'mine/a.feature\n',
  };
  for (const [file, ...flags] of [
    ['mine/a.feature', '--trace', 'mine/a.feature'],
    ['mine/steps.js', '--format', 'json:mine/steps.js'],
    ['prim.config.json', '--dry-run', '--format', 'json:prim.config.json'],
    ['my venue', '--driver', 'sh "my venue"', '--trace', 'my venue'],
    ['list', '--known-failures', 'list', '--format', 'rerun:list'],
    ['list', '--known-failures', 'list', '--update-known-failures', '--trace', 'list'],
    ['out/criteria.md', '--known-failures', 'out/criteria.md', '--reports', 'out'],
    ['@again', '@again', '--trace', '@again'],
    ['list', '--format', 'json:list', '--format', 'junit:list'],
  ]) {
    it(`leave ${file} as it was with ${flags.join(' ')}`, async () => {
      const user = workspace(FILES);
      const { status, stderr } = await user.prim('run', 'mine', ...flags);
      expect([status, user.read(file)]).to.eql([2, FILES[file]]);
      expect(stderr).to.match(/would (overwrite|both write)/);
    });
  }

  it('keep a feature of the run among those that exploring would clear', async () => {
    const file = 'reports/objections/stale-trigger.feature';
    const user = workspace({ ...FILES, [file]: feature(passing()) });
    const { status } = await user.prim('run', file, '--steps', 'mine', '--explore', '1');
    expect([status, user.read(file)]).to.eql([0, feature(passing())]);
  });

  it('may put a list to run again in the place of the one that ran', async () => {
    const user = workspace(FILES);
    const { status } = await user.prim('run', '@again', '--format', 'rerun:@again');
    expect([status, user.read('@again')]).to.eql([0, '']);
  });
});

describe('a run that exits 2', { concurrency: 2 }, () => {
  const FORMATS = ['junit', 'message', 'json', 'html', 'pretty'].map((f) => `${f}:out/their.${f}`);
  const OUTPUTS = `--reports out ${FORMATS.map((format) => `-f ${format}`).join(' ')}`;
  const KEYS = `"reports": "out", "format": ${JSON.stringify(FORMATS)}`;
  const passed = userWith(passing());
  before(async () => {
    expect((await inShell(passed, `prim run mine ${OUTPUTS}`)).status).to.equal(0);
    expect(readdirSync(passed.path('out'))).to.have.length(10);
  });

  for (const [what, line, config, skip] of [
    ['a config that is cut short', 'prim run', `{/* "reports": "old" */ ${KEYS}, "driver": `],
    ['a later config in a parent folder', 'cd mine; prim run', `{"version": 2, ${KEYS}}`],
    ['a misspelt key in the config', 'prim run', `{${KEYS.replace('reports', 'report')}}`],
    ['a config that is not there', 'prim run --config none.json', `{${KEYS}}`],
    ['an unknown flag', `prim run --bogus ${OUTPUTS}`],
    ['a flag before the command', `prim ${OUTPUTS} run`],
    ['a flag with no value', `prim run ${OUTPUTS} --tags`],
    ['a flag that takes --reports for its value', `prim run --tags ${OUTPUTS}`],
    ['a disk that fills', `ulimit -f 8; prim run mine ${OUTPUTS}`],
    ['a format on a full disk', `prim run mine ${OUTPUTS} -f usage:/dev/full`, '', !hasFullDevice],
    ['a failing standard output', `prim run mine ${OUTPUTS} >/dev/full`, '', !hasFullDevice],
  ] as const) {
    it(`leaves no result after ${what}`, { skip }, async () => {
      const user = userWith(passing());
      cpSync(passed.path('out'), user.path('out'), { recursive: true });
      user.write('out/notes.html', 'mine');
      if (config) user.write('prim.config.json', config);
      const { status, stderr } = await inShell(user, line);
      expect([status, readdirSync(user.path('out')).sort()]).to.eql([
        2,
        ['@rerun.txt', 'notes.html'],
      ]);
      expect(stderr)
        .to.include('error: ')
        .and.not.match(/^\s+at /m);
    });
  }

  it("removes no one else's files", async () => {
    const theirs = {
      'criteria.json': '{"hiring": []}',
      'index.html': '<title>Our site</title>',
      'junit.xml': '<testsuites name="jest"/>',
      notes: 'mine',
    };
    const user = workspace(theirs);
    expect(
      (await user.prim('run', '--reports', '.', '-f', 'json:notes', '--bogus')).status,
    ).to.equal(2);
    expect(readdirSync(user.path('.')).sort()).to.eql(Object.keys(theirs));
  });
});

describe('a standard output that fails', { concurrency: 2 }, () => {
  for (const line of [
    'prim --help',
    'prim criteria',
    'prim init',
    'echo {} | prim serve',
    'prim run mine -f pretty',
    'prim replay prices.csv --sigma 1 --trigger 1h,0.99,60s',
  ]) {
    it(`is one line and exit 2 for ${line}`, { skip: !hasFullDevice }, async () => {
      const user = userWith(passing());
      user.write('prices.csv', 'time,price\n1700000000,100\n1700000001,101\n');
      const { status, stderr } = await inShell(user, `${line} >/dev/full`);
      expect([status, stderr]).to.eql([2, 'error: standard output: no space left on device\n']);
    });
  }

  it('is noticed when only the start of the last text fits', async () => {
    const { status, stderr } = await inShell(workspace(), 'ulimit -f 1; prim run --help >help');
    expect([status, stderr]).to.eql([2, 'error: standard output: file too large\n']);
  });
});

describe("other people's text", { concurrency: 2 }, () => {
  const NAME = 'a\x1b[2J\x1b[31m ##[error]';
  const hostile = () => userWith(scenario(NAME, ['::error::b', 'Then 1 is small']));

  it("is spelt out in Cucumber's formats for people, and exact in those for programs", async () => {
    const user = hostile();
    const { stdout } = await user.prim(
      'run',
      'mine',
      '-f',
      'pretty',
      '-f',
      'pretty:log',
      '-f',
      'json:json',
    );
    for (const text of [stdout, user.read('log')]) {
      expect(text)
        .to.include(String.raw`a\x1b[2J\x1b[31m #\x23[error]`)
        .and.not.match(/^\s*::/m);
    }
    expect(JSON.parse(user.read('json'))[0].elements[0].name).to.equal(NAME);
  });

  it('does not cost a formatter its colours', async () => {
    const { stdout } = await inShell(
      hostile(),
      'export FORCE_COLOR=1; prim run mine -f progress -f pretty',
    );
    expect(stdout)
      .to.include('\x1b[32m')
      .and.include(String.raw`a\x1b[2J`);
  });

  for (const [words, message] of [
    [['run', '--heder=Bearer TOKEN'], "unknown option '--heder=***'"],
    [['run', '-HTOKEN'], "unknown option '-H***'"],
    [['run', '--header Key: TOKEN'], "unknown option '--header ***'"],
    [['https://me:TOKEN@venue.example'], "unknown command 'https://***@venue.example'"],
    [['\x1b[2J\n::error::'], String.raw`unknown command '\x1b[2J\x0a::error::'`],
    [['serve', '--rules=\x1b[2J'], String.raw`argument '\x1b[2J' is invalid`],
  ]) {
    it(`is safe in "${message}"`, async () => {
      const { status, stderr } = await workspace().prim(...words);
      expect(status).to.equal(2);
      expect(stderr).to.include(message).and.not.include('TOKEN');
    });
  }
});
