// The Python example shares no code with the reference, so these check each against the other.
import { expect } from 'chai';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, it } from 'node:test';
import { PRIM, scratchDirectory, workedExchange } from '../driver/helpers.js';

const ADAPTER = ['-B', 'examples/python/adapter.py'];
const DRIVER = ['--driver', `python3 ${ADAPTER.join(' ')}`];

function prim(...args) {
  const run = spawnSync(process.execPath, [PRIM, ...args], { encoding: 'utf8' });
  return { status: run.status, output: run.stdout + run.stderr };
}

function repliesTo(lines) {
  const input = lines.join('\n');
  const { status, stdout, stderr } = spawnSync('python3', ADAPTER, { input, encoding: 'utf8' });
  expect(status, stderr ?? 'python3 did not start').to.equal(0);
  return stdout.trim().split('\n').map(JSON.parse);
}

// .ci/run installs Python, so CI never skips these.
const skip = spawnSync('python3', ['--version']).status !== 0 && 'python3 is not installed';

describe('the Python example', { skip }, () => {
  it('passes all 41 criteria and every decision that it can run, and exits 0 with no list', (t) => {
    const reports = scratchDirectory(t);
    const { status, output } = prim('run', ...DRIVER, '--reports', reports);
    expect(status, output).to.equal(0);

    const { criteria, scenarios } = JSON.parse(readFileSync(join(reports, 'criteria.json')));
    expect(criteria.map(({ verdict }) => verdict)).to.deep.equal(Array(41).fill('passed'));
    const failed = scenarios.filter(({ outcome }) => outcome === 'failed');
    expect(failed.map(({ id, message }) => `${id}: ${message}`)).to.deep.equal([]);
  });

  it('answers over HTTP, with a venue for each session', async (t) => {
    const server = spawn('python3', [...ADAPTER, '--http', '0']);
    t.after(() => server.kill());
    const [url] = await once(createInterface(server.stdout), 'line');
    const blockAt = async (time, session) => {
      const body = JSON.stringify({ id: time, op: 'beginBlock', time });
      const headers = { 'Prim-Session': session };
      return (await fetch(url, { method: 'POST', body, headers })).json();
    };
    expect(await blockAt('9', 'one')).to.deep.equal({ id: '9', events: [] });
    expect(await blockAt('5', 'another')).to.deep.equal({ id: '5', events: [] });
    expect((await blockAt('5', 'one')).refusal).to.deep.equal({ reason: 'time-went-back' });
  });

  it('agrees with the reference on seeded random flows', (t) => {
    const flags = ['--seed', '1', '--runs', '100', '--out', scratchDirectory(t)];
    const { status, output } = prim('fuzz', ...DRIVER, ...flags);
    expect(status, output).to.equal(0);
    expect(output).to.include('No difference in 100 runs');
  });

  it("gives the replies of the protocol page's exchange", () => {
    const { requests, replies } = workedExchange();
    const [hello, ...rest] = repliesTo(requests.map((request) => JSON.stringify(request)));
    expect(hello.capabilities).to.include.members(replies[0].capabilities);
    expect(rest).to.deep.equal(replies.slice(1).map(withoutDetail));
  });

  it('answers a line that it cannot read with an error, not a refusal, and carries on', () => {
    const lines = ['not JSON', '', '{"id":"1","op":"dance"}', '{"id":"2","op":"reset"}'];
    const [garbled, unknown, reset] = repliesTo(lines);
    expect(garbled).to.have.all.keys('error');
    expect(unknown).to.have.all.keys('id', 'error');
    expect(reset).to.deep.equal({ id: '2', events: [] });
  });
});

function withoutDetail(reply) {
  delete reply.refusal?.detail;
  return reply;
}
