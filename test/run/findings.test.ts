import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from './workspace.js';

const MAIN = join(ROOT, 'dist/src/cli/main.js');
const serving = (fault) => ['--driver', `node ${MAIN} serve --fault ${fault}`];

describe('a venue with no lower bound', () => {
  const user = workspace();
  const file = (name) => readFileSync(user.path(`reports/${name}`), 'utf8');
  const SUMMARY = /An order trades below the lower bound/;
  let stdout;
  before(async () => {
    const flags = ['--tags', '@0032-PRIM-006 or @0032-PRIM-020', '--explore', '120'];
    ({ stdout } = await user.prim('run', ...flags, ...serving('006-no-lower-bound')));
  });

  it('gets one finding on one screen, and then the verdict', () => {
    expect(stdout.match(/^Finding \d+/gm)).to.eql(['Finding 1']);
    expect(stdout).to.match(
      /lower bound.* on futures[^]*#summary[^]*Expected: [^]*Seen: [^]*Does not conform/,
    );
    expect(stdout.split('\n').length).to.be.at.most(50);
  });

  it('has that finding in every format', async () => {
    const [finding, ...others] = user.report().findings;
    expect([finding.requirement, others]).to.eql(['transaction-checked', []]);
    const compared = await user.prim('compare', 'reports', 'reports');
    for (const text of [
      finding.summary,
      ...['index.html', 'criteria.md', 'junit.xml'].map(file),
      compared.stdout,
    ]) {
      expect(text).to.match(SUMMARY);
    }
  });

  it('fails again by the command that is printed, where the reference passes', async () => {
    const command = /Repeat: +prim (.*)/.exec(stdout)![1];
    const again = await user.exec('sh', '-c', `node ${MAIN} ${command}`);
    expect([again.status, /Breaks: +(\S+)/.exec(again.stdout)![1]]).to.eql([
      1,
      'transaction-checked',
    ]);
    expect((await user.prim(...command.split(' ').slice(0, 2))).status).to.equal(0);
  });
});

it('charges bounds under the wrong labels to market data, and to no criterion on trading', async () => {
  const user = workspace();
  await user.prim(
    'run',
    '--tags',
    '@0032-PRIM-006',
    '--explore',
    '60',
    ...serving('001-bounds-by-position'),
  );
  const { findings, requirements, totals } = user.report();
  expect(findings.map(({ requirement }) => requirement)).to.eql(['bounds-published']);
  expect(requirements.filter(({ verdict }) => verdict === 'broken')).to.have.length(1);
  expect(totals.criteria.failed).to.equal(0);
});

describe('a driver that changes what passes through it', () => {
  const findingsWith = async (change, ...flags) => {
    const user = workspace({
      'driver.mjs': `import { referenceDriver } from ${JSON.stringify(join(ROOT, 'dist/src/driver/reference/driver.js'))};
        const venue = referenceDriver();
        export default { async send(request) { ${change} } };`,
    });
    await user.prim('run', '--driver', './driver.mjs', ...flags);
    return user.report().findings;
  };

  for (const [what, change, problem] of [
    [
      'prices in the smallest unit',
      "for (const event of reply.events ?? []) if (event.kind === 'trade') event.price = String(Math.round(event.price * 100));",
      /trade must be of 3 at 1000.25/,
    ],
    [
      'times in milliseconds',
      'if (reply.view?.auction) for (const key of ["start", "end"]) reply.view.auction[key] = String(reply.view.auction[key] * 1000);',
      /Times are in seconds/,
    ],
    [
      'lengths in milliseconds',
      'for (const each of reply.view?.triggers ?? []) each.horizon = String(each.horizon * 1000);',
      /Lengths are in seconds/,
    ],
  ]) {
    it(`is blamed for ${what}`, async () => {
      const findings = await findingsWith(
        `const reply = await venue.send(request); ${change} return reply;`,
        '--tags',
        '@0032-PRIM-001 or @0032-PRIM-005',
        '--explore',
        '4',
      );
      expect(findings.map(({ requirement }) => requirement)).to.eql([null]);
      expect(findings[0].summary)
        .to.match(/^Look at the driver first/)
        .and.match(problem);
    });
  }

  it('is told what to build, in order, if it has no triggers', async () => {
    const findings = await findingsWith(
      "return venue.send(request.op === 'createMarket' || request.triggers ? { ...request, triggers: [] } : request);",
      ...['--tags', 'not @decision and not @extreme', 'features/criteria'],
    );
    expect(findings.map(({ requirement }) => requirement).join(' ')).to.match(
      /^triggers-\w+ positive-horizon .*transaction-checked mark-price-checked$/,
    );
  });
});

it('prints a pass in a few lines, and the tables only on request', async () => {
  const user = workspace();
  const run = async (...flags) =>
    (await user.prim('run', '--tags', '@0032-PRIM-001', ...flags)).stdout;
  expect((await run()).split('\n').length).to.be.at.most(15);
  expect(await run('--verbose')).to.match(/Requirement +Verdict +Tests by scenarios[^]*001 passed/);
});
