// The flags for writing scenarios.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, renameSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { failing, feature, outcomes, passing, scenario, STEPS, userWith } from './fixtures.js';
import { MAIN } from './workspace.js';

describe('the loop', { concurrency: 2 }, () => {
  it('lists every step that cannot run, in a dry run too', async () => {
    const user = userWith(
      scenario('a', ['Then 99 is small', 'And 1 is smal', 'And pigs fly']),
      scenario('b', ['Then 2 is small']),
    );
    user.write(
      'mine/more.js',
      "import { Then } from 'prim-conformance/steps'; Then(/^2 is/, () => {});",
    );
    const places = (text) => text.match(/(?<=^ {2})mine\/a.feature:\d+ {2}.*/gm);
    const expected = [
      'mine/a.feature:5  1 is smal',
      'mine/a.feature:6  pigs fly',
      'mine/a.feature:9  2 is small',
    ];

    const dry = await user.prim('run', 'mine', '--dry-run', '--driver', 'touch started');
    expect([dry.status, places(dry.stdout)]).to.eql([1, expected]);
    expect(['started', 'reports'].map(user.path).filter(existsSync)).to.eql([]);
    expect(places((await user.prim('run', 'mine')).stdout)).to.include.members(expected);
  });

  it('fails fast, though not at a known failure, and runs the rest again', async () => {
    const named = (name, n) => scenario(name, [`Then ${n} is small`]);
    const user = userWith(named('known', 50), named('fine', 1), named('new', 60), named('last', 1));
    user.write('known', 'mine/a.feature | known | ticket 1');
    const { status } = await user.prim('run', 'mine', '--fail-fast', '--known-failures', 'known');
    expect([status, outcomes(user)]).to.eql([1, ['failed', 'passed', 'failed', 'not-run']]);

    await user.prim('run', '--rerun', '--format', 'rerun:@again.txt');
    expect(user.report().scenarios.map(({ name }) => name)).to.eql(['new', 'last']);
    expect(user.read('@again.txt')).to.equal('mine/a.feature:9\n');

    user.write('@again.txt', '');
    expect((await user.prim('run', '@again.txt')).status).to.equal(2);
  });

  it("gives the standard output to Cucumber's formatter", async () => {
    const user = userWith(passing('@a'), failing('@a'), passing());
    const flags = [
      '-t',
      '@a',
      '--name',
      '^sm',
      '--format',
      'message',
      '-f',
      'junit:out/theirs.xml',
    ];
    const { status, stdout, stderr } = await user.prim('run', 'mine', ...flags);
    const messages = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([status, messages.filter((one) => one.testCaseFinished).length]).to.eql([0, 1]);
    expect(messages.find((one) => one.source).source.uri).to.equal('mine/a.feature');
    expect(stderr).to.include('scenarios: 1 passed, 0 failed');
    expect(user.read('out/theirs.xml')).to.include('<testcase');
  });

  it('watches features and steps, and outlives their mistakes', async (t) => {
    const user = userWith(passing());
    user.write('mine/b.feature', feature(passing()));
    const child = spawn(process.execPath, [MAIN, 'run', 'mine', '--watch'], {
      cwd: user.path('.'),
    });
    t.after(() => child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    const after = async (change) => {
      output = '';
      change();
      while (!output.includes('Watching')) await once(child.stderr, 'data');
      return output;
    };

    expect(await after(() => {})).to.include('scenarios: 2 passed');
    const saveByRenaming = () => {
      user.write('mine/.tmp', feature(failing()));
      renameSync(user.path('mine/.tmp'), user.path('mine/b.feature'));
    };
    expect(await after(saveByRenaming)).to.include('scenarios: 0 passed, 1 failed');
    expect(await after(() => user.write('mine/new/c.feature', 'Feture'))).to.include(
      'error: mine/new/c.feature:1',
    );
    const exiting = feature(scenario('s', ['Given an exit']));
    expect(await after(() => user.write('mine/new/c.feature', exiting))).to.include('ended before');
    const wider = STEPS.replace('below(10)', 'below(100)').replace('process.exit(0)', '{}');
    expect(await after(() => user.write('mine/steps.js', wider))).to.include('2 passed, 1 failed');
  });
});
