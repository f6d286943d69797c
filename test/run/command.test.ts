// `prim run` from outside.
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { failing, outcomes, passing, scenario, STEPS, userWith } from './fixtures.js';
import { MAIN, workspace } from './workspace.js';

const REPORTS = ['criteria.json', 'criteria.md', 'junit.xml', 'index.html'];

describe('prim run', { concurrency: 2 }, () => {
  it("runs a user's features and steps, whatever their package and Cucumber config", async () => {
    const user = userWith(passing('@0032-PRIM-006'), failing('@rules:spec-2023'));
    user.write('package.json', '{"type": "commonjs"}');
    user.write('cucumber.json', '{"default": {"dryRun": true, "tags": "@none"}}');
    const { status, stdout, stderr, totals } = await user.prim('run', 'mine', '--reports', 'a/b');
    expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
    expect(stdout).to.include('a partial run');
    expect(totals).to.eql([
      'scenarios: 1 passed, 0 failed',
      'criteria: 1 passed, 0 failed, 40 skipped',
    ]);
    for (const name of REPORTS) expect(user.read(`a/b/${name}`), name).to.include('0032-PRIM');
  });

  for (const parallel of ['1', '2']) {
    it(`passes only what ran and checked something, with --parallel ${parallel}`, async () => {
      const user = userWith(
        passing(),
        failing(),
        scenario('no check', ['Given nothing much']),
        scenario('skipped', ['Then 1 is small', 'Given a skip']),
        scenario('pending', ['Then 1 is small', 'Given a pause']),
        scenario('unknown', ['Then 1 is smal']),
      );
      const { status, totals } = await user.prim('run', 'mine', '--parallel', parallel);
      expect([status, totals[0]]).to.eql([1, 'scenarios: 1 passed, 5 failed']);
      const messages = user.report().scenarios.map(({ message }) => message);
      ['99 to be below 10', 'checks nothing', 'skipped', 'pending', '1 is small'].forEach(
        (expected, index) => expect(messages[index + 1]).to.include(expected),
      );
    });

    it(`takes no exit(0) in a step for a pass, with --parallel ${parallel}`, async () => {
      const user = userWith(passing(), scenario('exit', ['Then 1 is small', 'Given an exit']));
      const { status } = await user.prim('run', 'mine', '--parallel', parallel);
      expect(status).to.equal(2);
      expect(existsSync(user.path('reports/criteria.json'))).to.equal(false);
    });
  }

  it('loads TypeScript from --steps, and ends though it leaves a timer', async () => {
    const user = workspace({
      'a.feature': `Feature: f\n${scenario('s', ['Given a timer', 'Then 1 is small'])}`,
      'lib/typed.ts': STEPS.replace('(n)', '(n: number): void'),
    });
    expect((await user.prim('run', 'a.feature', '--steps', 'lib')).status).to.equal(0);
  });

  it('names a step file that cannot be loaded', async () => {
    const user = userWith(passing());
    user.write('mine/steps.js', `${STEPS} }`);
    const { status, stderr } = await user.prim('run', 'mine');
    expect(status).to.equal(2);
    expect(stderr).to.match(/^error: mine\/steps.js: these steps cannot be loaded: .*\n$/);
  });

  it('fails by a hook after the last scenario, and keeps the results', async () => {
    const user = userWith(passing());
    const hook =
      "import { AfterAll } from '@cucumber/cucumber'; AfterAll(() => { throw 'late'; });";
    user.write('mine/hook.mjs', hook);
    const { status, stdout } = await user.prim('run', 'mine');
    expect([status, outcomes(user)]).to.eql([1, ['passed']]);
    expect(stdout).to.include('A hook around the run failed: late');
  });

  for (const [args, cause] of [
    [['mine', '--bogus'], "unknown option '--bogus'"],
    [['mine', '--rules', 'sepc'], 'expected one of spec, spec-2023, vega-0.79'],
    [['mine', 'absent'], 'absent: no such file or folder'],
    [['bad.feature'], 'bad.feature:3: "then 99 is small" would be read as a description'],
    [['mine', '--known-failures', 'absent'], 'absent: no such file'],
  ] as const) {
    it(`exits 2 for ${args.join(' ')}, and leaves no earlier report`, async () => {
      const user = userWith(passing());
      user.write('bad.feature', 'Feature: f\nScenario: s\nthen 99 is small\nThen 1 is small');
      for (const name of [...REPORTS, 'README.md']) user.write(`out/${name}`, 'earlier');
      const { status, stdout, stderr } = await user.prim('run', ...args, '--reports', 'out');
      expect({ status, stdout }).to.eql({ status: 2, stdout: '' });
      expect(stderr).to.include(cause).and.not.include('    at ');
      expect(REPORTS.filter((name) => existsSync(user.path(`out/${name}`)))).to.eql([]);
      expect(user.read('out/README.md')).to.equal('earlier');
    });
  }

  it('gates by a list of known failures, which it can update', async () => {
    const user = userWith(failing('@0032-PRIM-009'));
    const gate = (...more) => user.prim('run', 'mine', '--known-failures', 'known', ...more);
    expect((await gate('--update-known-failures')).status).to.equal(0);
    const explained = user.read('known').replace(/not yet explained.*/, 'déjà vu');
    user.write('known', Buffer.from(`\ufeff${explained.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect((await gate()).status).to.equal(0);
    expect(user.report().scenarios[0]).to.include({ outcome: 'failed', knownFailure: 'déjà vu' });

    user.write('mine/a.feature', user.read('mine/a.feature').replace('99', '9'));
    const { status, stdout } = await gate();
    expect(status).to.equal(1);
    expect(stdout).to.include('the entry now passes: mine/a.feature | large');
  });

  it('accepts an entry for a scenario in a file that the run leaves out', async () => {
    const user = userWith(passing());
    user.write('other.feature', `Feature: g\n${failing()}`);
    user.write('known', 'other.feature | large | later\nother.feature | gone | later');
    await user.prim('run', 'mine', '--known-failures', 'known');
    expect(user.report().problems).to.eql([
      'known:2: the entry matches nothing: other.feature | gone',
      'To bring known up to date, run once with --update-known-failures.',
    ]);
  });

  it('gates on decisions for the reference, and for a driver only with --strict', async () => {
    const user = userWith(passing(), failing('@decision @0032-PRIM-006'));
    const driver = ['--driver', `"${process.execPath}" "${MAIN}" serve`];
    const statuses = [];
    for (const flags of [[], driver, [...driver, '--strict']]) {
      statuses.push((await user.prim('run', 'mine', ...flags)).status);
    }
    expect(statuses).to.eql([1, 0, 1]);
    expect(user.report().totals.criteria.failed).to.equal(0);
  });

  it('gives up on a broken driver with exit 3, and leaves the known failures alone', async () => {
    const user = userWith(...Array(5).fill(passing('@0032-PRIM-006')));
    user.write('known', '006 | ours');
    const flags = ['--known-failures', 'known', '--update-known-failures', '--trace', 'trace'];
    const { status, totals } = await user.prim('run', 'mine', '--driver', 'exit 7', ...flags);
    expect([status, totals[0]]).to.eql([3, 'scenarios: 0 passed, 0 failed, 5 skipped']);
    expect(outcomes(user)).to.eql([...Array(3).fill('driver-fault'), 'not-run', 'not-run']);
    expect(user.read('known')).to.equal('006 | ours');
    expect(user.read('trace')).to.include('hello');
  });

  it('keeps its exit code, quietly, when the reader has gone', async () => {
    const pipeline = '{ "$0" "$1" run mine; echo "exit $?" >&2; } | true';
    const { stderr } = await userWith(passing()).exec('sh', '-c', pipeline, process.execPath, MAIN);
    expect(stderr).to.equal('exit 0\n');
  });
});
