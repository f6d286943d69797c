import { expect } from 'chai';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { referenceDriver } from '../../src/driver/reference.js';
import { serve } from '../../src/driver/serve.js';
import { problemWithReply } from '../../src/driver/validation.js';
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

/** Every path to a value inside a message. */
function pathsOf(value, path = []) {
  if (typeof value !== 'object') return [path];
  return [path, ...Object.entries(value).flatMap(([key, item]) => pathsOf(item, [...path, key]))];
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

  it('answers any damaged request in the right shape, and never throws', async () => {
    const { requests } = workedExchange();
    const places = requests.flatMap((request, index) =>
      pathsOf(request)
        .filter((path) => path.length > 0 && path[0] !== 'id')
        .map((path) => ({ index, path })),
    );
    const numbers = ['0', '-0', '-1', '0.5', '1.0', `0.${'0'.repeat(90)}1`, '9'.repeat(100)];
    const value = fc.oneof(
      { arbitrary: fc.constantFrom(...numbers), weight: 4 },
      { arbitrary: fc.jsonValue({ maxDepth: 2 }), weight: 1 },
    );
    const damage = fc.tuple(fc.constantFrom(...places), value);

    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 2 }), async (damages) => {
        const sent = structuredClone(requests);
        for (const [{ index, path }, to] of damages) {
          const parent = path.slice(0, -1).reduce((item, key) => item?.[key], sent[index]);
          if (parent && typeof parent === 'object') parent[path.at(-1)] = to;
        }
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
