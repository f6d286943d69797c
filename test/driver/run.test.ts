// Broken drivers as a user meets them, through `prim run`.
import { expect } from 'chai';
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PRIM, scratchDirectory, scripted } from './helpers.js';

const scenario = (number) => `
  Scenario: A bad horizon is refused, ${number}
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 0s      | 0.99        | 60s       |
    Then it is refused as invalid-horizon`;

function project(t) {
  const directory = scratchDirectory(t);
  const feature = `Feature: Refusals\n${[1, 2, 3, 4, 5].map(scenario).join('\n')}\n`;
  writeFileSync(join(directory, 'a.feature'), feature);
  return directory;
}

async function run(cwd, driver, ...flags) {
  const args = [PRIM, 'run', 'a.feature', '--driver', driver, ...flags];
  const { status, stdout } = await new Promise((done) =>
    execFile(process.execPath, args, { cwd }, (error, stdout) =>
      done({ status: error?.code ?? 0, stdout }),
    ),
  );
  const { scenarios } = JSON.parse(readFileSync(join(cwd, 'reports/criteria.json'), 'utf8'));
  return { status, stdout, outcomes: scenarios.map(({ outcome }) => outcome).join(' ') };
}

describe('prim run --driver', { concurrency: 2 }, () => {
  const GAVE_UP = 'driver-fault driver-fault driver-fault not-run not-run';
  const all = (outcome) => Array(5).fill(outcome).join(' ');
  const cases = [
    ['is the reference, with no prim on the PATH', 'prim serve', 0, all('passed'), /5 passed/],
    ['exits at once', 'exit 0', 3, GAVE_UP, /exited with code 0/],
    ['dies halfway', scripted('die', 'createMarket'), 3, GAVE_UP, /createMarket[^]*panic: index/],
    ['never answers', scripted('hang', 'hello'), 3, GAVE_UP, /no answer within 0.2s/, '0.2'],
    ['prints a banner', scripted('banner', 'hello'), 3, GAVE_UP, /not JSON: .*Venue 2.0 ready/],
    ['floods a line', scripted('flood', 'createMarket'), 3, GAVE_UP, /over the limit of 16777216/],
    ['misspells a key', scripted('misspell', 'createMarket'), 3, GAVE_UP, /wrong shape.*"refusl"/],
    ['refuses to start', scripted('refuse', 'hello'), 3, GAVE_UP, /unknown key "refusal"/],
    ['refuses everything', scripted('refuse', 'createMarket'), 1, all('failed'), /invalid-order/],
    ['claims no capability', scripted('incapable'), 1, all('unsupported'), /future/],
  ];
  for (const [name, driver, status, outcomes, message, timeout = '30'] of cases) {
    it(`reports a driver that ${name}`, async (t) => {
      const result = await run(project(t), driver, '--timeout', timeout);
      expect(result).to.include({ status, outcomes });
      expect(result.stdout).to.match(message);
    });
  }

  it('starts the driver again after a fault, and still exits 3', async (t) => {
    const driver = `test -e once || { touch once; exit 1; }; "${process.execPath}" "${PRIM}" serve`;
    const outcomes = 'driver-fault passed passed passed passed';
    expect(await run(project(t), driver)).to.include({ status: 3, outcomes });
  });

  for (const workers of [1, 2]) {
    it(`starts no more drivers than its ${workers} worker(s)`, async (t) => {
      const cwd = project(t);
      const driver = `echo >> starts; "${process.execPath}" "${PRIM}" serve`;
      expect(await run(cwd, driver, '--parallel', `${workers}`)).to.include({ status: 0 });
      expect(readFileSync(join(cwd, 'starts'), 'utf8').length).to.be.within(1, workers);
    });
  }

  it("starts the driver only after the user's BeforeAll hooks", async (t) => {
    const cwd = project(t);
    const cucumber = pathToFileURL(resolve('node_modules/@cucumber/cucumber/lib/wrapper.mjs'));
    writeFileSync(
      join(cwd, 'hooks.mjs'),
      `import { BeforeAll } from '${cucumber}';
      BeforeAll(() => { process.env.VENUE_PORT = '4032'; });`,
    );
    const driver = `test "$VENUE_PORT" = 4032 && "${process.execPath}" "${PRIM}" serve`;
    const result = await run(cwd, driver, '--steps', 'hooks.mjs');
    expect(result).to.include({ status: 0, outcomes: all('passed') });
  });

  it('takes a TypeScript module, and shows what it printed with a failure', async (t) => {
    const cwd = project(t);
    writeFileSync(
      join(cwd, 'driver.ts'),
      `import { referenceDriver, type Driver } from '${pathToFileURL(resolve('dist/src/index.js'))}';
      const venue: Driver = referenceDriver();
      let markets: number = 0;
      export default { async send(request) {
        if (request.op !== 'createMarket' || ++markets !== 2) return venue.send(request);
        console.log('skipping validation');
        return venue.send({ ...request, triggers: [] });
      } } satisfies Driver;`,
    );
    const result = await run(cwd, 'driver.ts', '--timeout', '60');
    expect(result).to.include({ status: 1, outcomes: 'passed failed passed passed passed' });
    expect(result.stdout).to.contain('skipping validation');
  });

  it('passes every criterion on the least that docs/protocol.md asks for', async (t) => {
    const driver = ['--driver', 'test/driver/fixtures/least.js', '--timeout', '60'];
    const args = [PRIM, 'run', 'features/criteria', ...driver, '--reports', scratchDirectory(t)];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    expect(stdout).to.contain('criteria: 41 passed, 0 failed');
  });

  it('gives the criteria the same verdicts through prim serve as in the process', async (t) => {
    const verdicts = async (...flags) => {
      const reports = scratchDirectory(t);
      const args = [PRIM, 'run', 'features/criteria', '--reports', reports, ...flags];
      await once(spawn(process.execPath, args, { stdio: 'ignore' }), 'exit');
      const { scenarios } = JSON.parse(readFileSync(join(reports, 'criteria.json'), 'utf8'));
      return scenarios.map(({ outcome }) => outcome);
    };
    // Vega's rules fail some, so that the two lists could differ either way.
    const rules = ['--rules', 'vega-0.79'];
    const inProcess = await verdicts(...rules);
    expect(inProcess).to.include.members(['passed', 'failed']);
    const served = await verdicts(...rules, '--driver', `prim serve ${rules.join(' ')}`);
    expect(served).to.deep.equal(inProcess);
  });
});

describe('no child or grandchild is left behind', { concurrency: 2 }, () => {
  /** A zombie has ended, though nothing may be there to reap it. */
  function isAlive(pid) {
    if (existsSync('/proc/self')) {
      return existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    }
    return execFileSync('ps', ['-A', '-o', 'pid='], { encoding: 'utf8' })
      .split(/\s+/)
      .includes(pid);
  }

  async function until(isSo) {
    for (let tries = 0; tries < 600 && !isSo(); tries++) await sleep(50);
  }

  const cases = [
    ['SIGINT', 1],
    ['SIGKILL', 1],
    ['SIGTERM', 2],
    ['a timeout', 1],
  ] as const;
  for (const [ending, workers] of cases) {
    it(`after ${ending}, with ${workers} worker(s)`, async (t) => {
      const cwd = project(t);
      const pidFile = join(cwd, 'pids');
      writeFileSync(pidFile, '');
      const pids = () => readFileSync(pidFile, 'utf8').split(' ').filter(Boolean);
      const isSignal = ending.startsWith('SIG');
      const flags = ['--parallel', `${workers}`, '--timeout', isSignal ? '600' : '3'];
      const chosen = isSignal ? 'a.feature' : 'a.feature:3';
      const args = [PRIM, 'run', chosen, '--driver', scripted('stubborn', 'reset'), ...flags];
      const env = { ...process.env, PID_FILE: pidFile };
      const prim = spawn(process.execPath, args, { cwd, env, stdio: 'ignore' });
      t.after(() => prim.kill('SIGKILL'));
      const exited = once(prim, 'exit');

      await until(() => pids().length === 2 * workers);
      expect(pids()).to.have.length(2 * workers);
      if (isSignal) prim.kill(ending);
      expect((await exited)[0]).not.to.equal(0);
      await until(() => !pids().some(isAlive));
      expect(pids().filter(isAlive)).to.deep.equal([]);
    });
  }
});
