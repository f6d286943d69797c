import { expect } from 'chai';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { serve } from '../../src/driver/links/serve.js';
import { problemWithReply } from '../../src/protocol/validation.js';
import { damaged } from './damage.js';
import { PRIM, workedExchange } from './helpers.js';

async function answersTo(lines) {
  const input = lines.map((line) => Buffer.from(`${line}\n`));
  const answers = [];
  for await (const line of serve(referenceDriver('spec'), input)) answers.push(JSON.parse(line));
  return answers;
}

function primServe(input, ...options) {
  return spawnSync(process.execPath, [PRIM, 'serve', ...options], { input, encoding: 'utf8' });
}

describe('prim serve', () => {
  it('gives the worked exchange of the docs', () => {
    const { requests, replies } = workedExchange();
    const { stdout, status } = primServe(requests.map((r) => JSON.stringify(r)).join('\n'));
    const [hello, ...rest] = stdout.trim().split('\n').map(JSON.parse);
    expect(status).to.equal(0);
    expect(hello.capabilities).to.include.members(replies[0].capabilities);
    expect(rest).to.deep.equal(replies.slice(1)).and.have.length.above(10);
  });

  it('answers bad lines, and carries on', () => {
    const lines = ['hello', '{"id":1}', '{"id":"2","op":"beginBlock"}', '{"id":"3","op":"reset"}'];
    expect(primServe(lines.join('\n')).stdout.trim().split('\n').map(JSON.parse)).to.deep.equal([
      { error: 'a line that is not JSON: hello' },
      { error: 'invalid request: id: expected string' },
      { id: '2', error: 'invalid request: time: missing' },
      { id: '3', events: [] },
    ]);
  });

  it('refuses an unknown rule set', () => {
    expect(primServe('', '--rules', 'mine')).to.include({ status: 2, stdout: '' });
  });

  it('offers a seeded fault by its name, and under no other rules', () => {
    const { requests, replies } = workedExchange();
    const input = requests.map((request) => JSON.stringify(request)).join('\n');
    const { stdout } = primServe(input, '--fault', 'one-tailed-bounds');
    const viewOf = (all) => all.find(({ view }) => view).view;
    // 1000 × exp(−1.125 t + 2.3263 × 1.5 × √t), for t of an hour, is 1037.84.
    expect(viewOf(stdout.trim().split('\n').map(JSON.parse)).bounds[0].max).to.equal('1037.84');
    expect(viewOf(replies).bounds[0].max).to.equal('1041.99');

    const misspelt = primServe('', '--fault', 'one-tailed');
    expect(misspelt.status).to.equal(2);
    expect(misspelt.stderr).to.contain('there is no fault "one-tailed"');
    expect(primServe('', '--fault', '').status).to.equal(2);
    expect(primServe('', '--fault', 'one-tailed-bounds', '--rules', 'spec-2023').status).to.equal(
      2,
    );
  });

  it('answers any damaged request in the right shape, and never throws', async () => {
    const { requests } = workedExchange();
    await fc.assert(
      fc.asyncProperty(damaged(requests), async (sent) => {
        const answers = await answersTo(sent.map((request) => JSON.stringify(request)));
        expect(answers.map(({ id }) => id)).to.deep.equal(sent.map(({ id }) => id));
        answers.forEach((answer, index) => {
          delete answer.id;
          if (answer.error) expect(answer.error).to.match(/^invalid request: /);
          else expect(problemWithReply(sent[index].op, answer)).to.equal(undefined);
        });
      }),
      { seed: 32, numRuns: 500 },
    );
  });
});
