import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { LineReader } from '../../src/protocol/lines.js';

const SEEDED = { seed: 32, numRuns: 300 };
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

function readInChunks(bytes, sizes, limit?) {
  const reader = new LineReader(limit);
  const lines = [];
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const end = start + sizes[turn % sizes.length];
    lines.push(...reader.read(bytes.subarray(start, end)));
    start = end;
  }
  return [...lines, ...reader.endLine()].map((line) => line.message ?? line.problem);
}

describe('the line reader', () => {
  it('gives back every object, wherever the chunks are cut', () => {
    const objects = fc.array(fc.record({ text: fc.string({ unit: 'grapheme' }) }));
    fc.assert(
      fc.property(objects, fc.constantFrom('\n', '\r\n', '\n\n'), cuts, (sent, end, sizes) => {
        const bytes = Buffer.from(sent.map((object) => JSON.stringify(object)).join(end));
        expect(readInChunks(bytes, sizes)).to.deep.equal(sent);
      }),
      SEEDED,
    );
  });

  it('reads on after any bytes at all', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), cuts, (noise, sizes) => {
        const bytes = Buffer.concat([noise, Buffer.from('\n{"a":"b"}\n')]);
        const lines = readInChunks(bytes, sizes, 50);
        expect(lines).to.deep.equal(readInChunks(bytes, [bytes.length], 50));
        expect(lines.at(-1)).to.deep.equal({ a: 'b' });
      }),
      SEEDED,
    );
  });

  it('takes a line at the limit, and says what is wrong with others', () => {
    const bytes = Buffer.from('{"a":"bc"}\n{"a":"bcd"}\n[]\nnull\n{"a"\n{"a":"\xff"}', 'latin1');
    expect(readInChunks(bytes, [3], 10)).to.deep.equal([
      { a: 'bc' },
      'a line over the limit of 10 bytes',
      'a line that is not a JSON object',
      'a line that is not a JSON object',
      'a line that is not JSON',
      'a line that is not UTF-8',
    ]);
  });
});
