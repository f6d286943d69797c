import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { failing, MARKET, passing, scenario, userWith } from './fixtures.js';
import { MAIN, ROOT, workspace } from './workspace.js';

const LESSER = `import { referenceDriver } from '${ROOT}dist/src/index.js';
const venue = referenceDriver();
export default { async send(request) {
  const reply = await venue.send(request);
  return reply.capabilities ? { ...reply, capabilities: reply.capabilities.filter((c) => c !== 'amend') } : reply;
} };`;

describe('the verdict of prim run', { concurrency: 2 }, () => {
  it('is none if every chosen scenario is skipped', async () => {
    const user = workspace({ 'lesser.mjs': LESSER });
    const run = await user.prim(
      'run',
      'features/rules/orders/amend.feature',
      '--driver',
      './lesser.mjs',
    );
    expect([run.status, user.report().conclusion]).to.eql([1, 'inconclusive']);
    expect(run.stdout).to.include('No verdict').and.include('does not claim amend');
  });

  it('says that only the reference was tested, unless a driver was given', async () => {
    const user = userWith(passing());
    await user.prim('run', 'mine');
    expect(user.report().headline).to.match(/^Conforms \(only the reference was tested/);
    await user.prim('run', 'mine', '--driver', `"${process.execPath}" "${MAIN}" serve`);
    expect(user.report().headline).to.match(/^Conforms \(a partial run/);
  });

  it("ignores a single run's switches in the config file, and says how to cure that", async () => {
    const user = userWith(failing());
    const switches = { dryRun: true, updateKnownFailures: true, watch: true, rerun: true };
    user.write('prim.config.json', JSON.stringify({ ...switches, knownFailures: 'known.txt' }));
    user.write('known.txt', '');
    const { status, stdout } = await user.prim('run', 'mine');
    expect([status, user.read('known.txt')]).to.eql([1, '']);
    expect(stdout).to.match(/prim.config.json:1: "dryRun" is ignored.*--dry-run on the command/);
    expect(user.report().warnings).to.have.length(4);
    expect(existsSync(user.path('reports/index.html'))).to.equal(true);
  });

  it('blames the scenario for each kind of slip in it, and the venue for none', async () => {
    const slips = [
      [MARKET, 'Then the markte trades continuously'],
      ['Given a futrue market with volatility 1.5 and no triggers', 'Then 1 is small'],
      [MARKET, 'When 5 parsecs pass', 'Then 1 is small'],
      [MARKET, 'Then the bounds are:', '| hroizon |', '| 1h |'],
      [MARKET, 'Then the bounds are:'],
      ['Then the market trades continuously'],
      [MARKET],
      ['Given a pause'],
      ['Given a future market with volatility 1.5 and 2000 triggers', 'Then 1 is small'],
      ['Given a future market with volatility 1 and drift 1 and drift 2 and no triggers'],
      ['Then a name is misspelt'],
    ];
    const user = userWith(...slips.map((steps, index) => scenario(index, steps)));
    const { status, stdout } = await user.prim('run', 'mine');
    const { conclusion, scenarios } = user.report();
    expect([status, conclusion]).to.eql([1, 'inconclusive']);
    expect(scenarios.map(({ mistaken }) => mistaken)).to.eql(slips.map(() => true));
    expect(stdout).to.include('a scenario is at fault').and.include('Mend mine/a.feature:5');
  });

  it('blames the venue for a check that failed before a slip', async () => {
    const user = userWith(scenario('both', ['Then 99 is small', 'And the markte trades']));
    await user.prim('run', 'mine');
    expect(user.report().conclusion).to.equal('does-not-conform');
  });

  it("says so when a driver's fault is why nothing was explored", async () => {
    const user = userWith(passing());
    const { status } = await user.prim('run', 'mine', '--explore', '3', '--driver', 'false');
    expect(status).to.equal(3);
    for (const name of ['criteria.md', 'junit.xml', 'index.html']) {
      expect(user.read(`reports/${name}`)).to.include('since the driver broke in a scenario');
    }
  });
});
