// The reader of replies, fuzzed. Ajv with the shipped JSON Schema is the independent judge.
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { quoteForShell } from '../../src/driver/links/launch.js';
import { DriverFault, Session } from '../../src/driver/links/session.js';
import { problemWithReply } from '../../src/protocol/validation.js';
import { damaged } from './damage.js';
import { scratchDirectory, workedExchange } from './helpers.js';

const { requests, replies } = workedExchange();
const schema = JSON.parse(readFileSync('docs/protocol.schema.json', 'utf8'));
const ajv = new Ajv2020({ strictTypes: false }).addSchema(schema, 'protocol');

function isValid({ id, op }, reply) {
  const name = { hello: 'HelloReply', view: 'ViewReply' }[op] ?? 'CommandReply';
  if (reply?.id !== id || (op === 'hello' && reply.protocol !== '1')) return false;
  return ajv.validate(`protocol#/$defs/${name}`, reply);
}

function parsed(bytes) {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

describe('a damaged reply', () => {
  it('is refused in a line of plain words exactly when the JSON Schema refuses it', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(damaged(replies), (given) =>
        given.forEach(({ id, ...reply }, index) => {
          const problem = problemWithReply(requests[index].op, reply);
          expect(problem === undefined).to.equal(isValid(requests[index], { id, ...reply }));
          if (problem) expect(problem).to.match(/^\P{Cc}{1,2000}$/u);
          verdicts.add(problem === undefined);
        }),
      ),
      { seed: 32, numRuns: 1000 },
    );
    expect(verdicts.size).to.equal(2);
  });

  it("is a child's fault at that very request, unless it is still valid", async (t) => {
    const directory = scratchDirectory(t);
    // No step of a session sends the first two: they are its start.
    const [, , ...rest] = requests;
    const command = `cd ${quoteForShell(directory)}; n=0
      while read _; do cat $n; n=$((n + 1)); done`;
    const lines = replies.map((reply) => Buffer.from(JSON.stringify(reply)));
    const byte = fc.oneof(fc.constantFrom(...Buffer.from('019"{}[],: \0')), fc.nat(255));
    const splice = fc.record({
      index: fc.integer({ min: 2, max: lines.length - 1 }),
      at: fc.nat(5000),
      cut: fc.constantFrom(0, 0, 1, 2, 5000),
      noise: fc.array(
        byte.filter((each) => each !== 0x0a),
        { maxLength: 2 },
      ),
    });
    const verdicts = new Set();

    await fc.assert(
      fc.asyncProperty(splice, async ({ index, at, cut, noise }) => {
        const line = [...lines[index]];
        const bad = Buffer.from(line.toSpliced(1 + (at % (line.length - 1)), cut, ...noise));
        for (const [n, bytes] of lines.with(index, bad).entries()) {
          writeFileSync(join(directory, `${n}`), Buffer.concat([bytes, Buffer.from('\n')]));
        }
        const session = new Session({ source: { kind: 'command', command } });
        let met;
        try {
          await session.start();
          for (const { id, ...request } of rest) {
            met = id;
            await (request.op === 'view' ? session.view(request.market) : session.command(request));
          }
          met = undefined;
        } catch (fault) {
          expect(fault).to.be.instanceOf(DriverFault);
          expect(fault.message)
            .to.contain(`Request: {"op":"${requests[index].op}"`)
            .and.not.match(/(?![\t\n])\p{Cc}/u);
        } finally {
          await session.close();
        }
        expect(met).to.equal(
          isValid(requests[index], parsed(bad)) ? undefined : requests[index].id,
        );
        verdicts.add(met === undefined);
      }),
      { seed: 32, numRuns: 80, unbiased: true },
    );
    expect(verdicts.size).to.equal(2);
  });
});
