import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { format } from 'prettier';
import { z } from 'zod';
import { BadLine } from '../../src/observe/lines.js';
import { LogReader } from '../../src/observe/log/reader.js';
import { eventSchema, headerSchema, LOG_VERSION } from '../../src/observe/log/schema.js';

const FILE = 'docs/log.schema.json';

/** The reader drops a line's nulls before it asks zod, and takes the version in a string too. */
function asTheReaderTakes(line) {
  const { properties, required } = line;
  if (!properties?.market && !properties?.version) return;
  line.additionalProperties = { type: 'null' };
  if (properties.version) properties.version = { enum: [LOG_VERSION, `${LOG_VERSION}`] };
  for (const key of Object.keys(properties).filter((each) => !required.includes(each))) {
    properties[key] = { anyOf: [properties[key], { type: 'null' }] };
  }
  if (properties.version) properties.kind = false;
}

const fresh = {
  title: `A line of a log for prim check, version ${LOG_VERSION}`,
  ...z.toJSONSchema(z.union([headerSchema, eventSchema]), {
    override: ({ jsonSchema }) => asTheReaderTakes(jsonSchema),
  }),
};
if (process.env.UPDATE_SCHEMA) {
  writeFileSync(FILE, await format(JSON.stringify(fresh), { parser: 'json', printWidth: 100 }));
}
const shipped = JSON.parse(readFileSync(FILE, 'utf8'));

it("the log's JSON Schema is current", () => {
  expect(shipped, 'run this test with UPDATE_SCHEMA=1').to.eql(fresh);
});

it('takes what the reader takes, with any field null, missing, of a wrong type or unknown', () => {
  const accepts = new Ajv2020({ strictTypes: false }).compile(shipped);
  const isRead = (line) => {
    const reader = new LogReader();
    try {
      reader.read('{"version":1,"timeUnit":"ms"}', 1, false);
      reader.read(JSON.stringify(line), 2, false);
      return true;
    } catch (error) {
      if (error instanceof BadLine) return false;
      throw error;
    }
  };
  const timed = { time: 1_709_283_600_000, market: 'ETH' };
  const lines = [
    ...readFileSync('examples/venue-log.jsonl', 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    ...['update', 'settlement', 'gap'].map((kind) => ({ kind, ...timed })),
    { version: '1', timeZone: 'UTC' },
  ];
  const keys = [
    ...new Set([...lines.flatMap(Object.keys), 'network', 'order', 'minimumAuction', 'size']),
  ];
  const answers = new Set();
  for (const line of lines) {
    expect([accepts(line), isRead(line)], JSON.stringify(line)).to.eql([true, true]);
    for (const changed of keys.flatMap((key) =>
      [null, undefined, {}].map((value) => JSON.parse(JSON.stringify({ ...line, [key]: value }))),
    )) {
      expect(accepts(changed), JSON.stringify(changed)).to.equal(isRead(changed));
      answers.add(isRead(changed));
    }
  }
  expect(answers.size).to.equal(2);
});
