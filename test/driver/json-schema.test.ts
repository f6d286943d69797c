import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { protocolJsonSchema } from './json-schema.js';

const FILE = 'docs/protocol.schema.json';
const schema = protocolJsonSchema();

if (process.env.UPDATE_SCHEMA) {
  const { format } = await import('prettier');
  writeFileSync(FILE, await format(JSON.stringify(schema), { parser: 'json', printWidth: 100 }));
}

describe('the shipped JSON Schema', () => {
  const shipped = JSON.parse(readFileSync(FILE, 'utf8'));
  const ajv = new Ajv2020({ strictTypes: false }).addSchema(shipped, 'protocol');
  const accepts = (name, message) => ajv.validate(`protocol#/$defs/${name}`, message);

  it('is current', () => {
    expect(shipped, 'run this test with UPDATE_SCHEMA=1').to.deep.equal(schema);
  });

  it('wants an id, numbers in strings and no unknown key', () => {
    expect(accepts('Request', { id: '1', op: 'beginBlock', time: '5' })).to.equal(true);
    expect(accepts('Request', { op: 'beginBlock', time: '5' })).to.equal(false);
    expect(accepts('Request', { id: '1', op: 'beginBlock', time: 5 })).to.equal(false);
    expect(accepts('CommandReply', { id: '1', events: [] })).to.equal(true);
    expect(accepts('CommandReply', { id: '1', events: [], refused: true })).to.equal(false);
  });

  it('wants an auction in that mode, and only then', () => {
    const auction = { cause: 'price', start: '0' };
    const viewing = (view) =>
      accepts('ViewReply', { id: '1', view: { triggers: [], bounds: [], book: [], ...view } });
    expect(viewing({ mode: 'auction', auction })).to.equal(true);
    expect(viewing({ mode: 'continuous' })).to.equal(true);
    expect(viewing({ mode: 'auction' })).to.equal(false);
    expect(viewing({ mode: 'continuous', auction })).to.equal(false);
  });
});
