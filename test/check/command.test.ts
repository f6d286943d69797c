import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { checkPage } from '../../src/report/check/page.js';
import { acceptedIn } from '../../src/check/result.js';
import { summary } from '../../src/report/check/summary.js';
import { parseKnownFailures } from '../../src/verdict/known-failures/list.js';
import { fileOf, folder } from '../inputs/scratch.js';
import { check, mark, OPENED, textOf, trade } from './fixtures.js';

const BROKEN = [...OPENED, trade(1, 101), trade(2, 106), trade(3, 93)];

describe('prim check', () => {
  const main = resolve('dist/src/cli/main.js');
  const prim = (args, input?) =>
    spawnSync(process.execPath, [main, 'check', ...args], { cwd: folder, encoding: 'utf8', input });
  const [json, page] = ['check.json', 'check.html'].map((name) => join(folder, 'reports', name));

  it('passes the example, and leaves no report of it when the next file is bad', () => {
    const passed = prim([resolve('examples/venue-log.jsonl')]);
    expect([passed.status, passed.stderr, existsSync(page)]).to.eql([0, '', true]);
    const refused = prim([fileOf('{}\n', 'bad.jsonl')]);
    expect(refused.status).to.equal(2);
    expect(refused.stderr).to.match(/^error: .*bad\.jsonl:1: a log begins with its header.*\n$/);
    expect([existsSync(json), existsSync(page)]).to.eql([false, false]);
  });

  const example = resolve('examples/venue-log.jsonl');
  const withStdio = (args, stdio) =>
    spawnSync(process.execPath, [main, 'check', ...args], { cwd: folder, stdio }).status;

  it('leaves no earlier report after a bad flag', () => {
    expect([prim([example]).status, prim([example, '--fast']).status]).to.eql([0, 2]);
    expect([existsSync(json), existsSync(page)]).to.eql([false, false]);
  });

  it('leaves no report if it cannot print', { skip: !existsSync('/dev/full') }, () => {
    expect(withStdio([example], ['ignore', openSync('/dev/full', 'w'), 'ignore'])).to.equal(2);
    expect([existsSync(json), existsSync(page)]).to.eql([false, false]);
  });

  it('puts no report in the place of its input, under any name', () => {
    const log = fileOf(textOf(BROKEN));
    expect(prim([example]).status).to.equal(0);
    rmSync(json);
    linkSync(log, json);
    expect(prim([log]).stderr).to.include('would overwrite the input');
    expect(withStdio(['-'], [openSync(json, 'r'), 'ignore', 'ignore'])).to.equal(2);
    expect(prim([json, '--known-failures']).status).to.equal(2);
    expect([readFileSync(json, 'utf8'), existsSync(page)]).to.eql([textOf(BROKEN), false]);
    rmSync(json);
  });

  it('reads gzip from a pipe, and writes its objections as JSON', () => {
    const { status, stdout } = prim(['-'], gzipSync(textOf(BROKEN)));
    expect(status).to.equal(1);
    expect(stdout)
      .to.include('Finding 1: An order trades outside')
      .and.include('2 times')
      .and.include('Line 7, M, at 2s');
    const result = JSON.parse(readFileSync(json, 'utf8'));
    expect(result).to.include({ version: 1, conclusion: 'does-not-conform' });
    expect(result.provenance.command).to.equal('prim check -');
    const broken = result.requirements.find(({ verdict }) => verdict === 'broken');
    expect(broken).to.include({ name: 'transaction-checked', tested: 3, objectionCount: 2 });
    expect(result.markets[0]).to.include({ market: 'M', conclusion: 'does-not-conform', share: 1 });
    expect(broken.objections[1]).to.include({ line: 8, timeMs: 3000, price: '93', min: '95' });
  });

  it('exits 1 if nothing was put to the test, and 3 if the driver broke', () => {
    expect(prim(['-'], textOf(OPENED)).status).to.equal(1);
    expect(prim(['-'], '! The driver could not be started\n').status).to.equal(3);
  });
});

describe('a list of known failures', () => {
  const listOf = (text) => acceptedIn(parseKnownFailures('known.txt', `version: 2\n${text}`));
  const list = listOf('requirement:transaction-checked | amendments go unchecked');

  it('accepts one requirement, and hides no other', async () => {
    const accepted = await check(BROKEN, list);
    expect(accepted.conclusion).to.equal('conforms');
    expect(summary(accepted)).to.include('a known failure (amendments go unchecked)');
    const { problems } = await check([...BROKEN, mark(4, 106)], list);
    expect(problems).to.eql([
      'The requirement mark-price-checked is broken, with no entry in known.txt.',
    ]);
  });

  it('makes no pass of a recording in which nothing held', async () => {
    expect((await check([...OPENED, trade(1, 106)], list)).conclusion).to.equal('inconclusive');
  });

  it('is refused if it misspells a requirement', () => {
    expect(() => listOf('requirement:checked | why')).to.throw(
      'known.txt:2: there is no requirement',
    );
  });
});

describe('the page', () => {
  it("rings the finding, and each objection on its market's chart and on its own, and keeps names as text", async () => {
    const page = checkPage(await check(textOf(BROKEN).replaceAll('"M"', '"<b>M"')));
    const charts = page.split('<figure').slice(1);
    expect(charts.map((chart) => chart.match(/<circle [^>]*r="7"/g).length)).to.eql([1, 2, 1, 1]);
    expect(page).to.include('&lt;b&gt;M').and.not.include('<b>M');
  });
});
