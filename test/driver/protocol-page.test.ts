import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { protocolJsonSchema } from './json-schema.js';

/** Every key and every fixed value that a message can hold. */
function termsIn(schema) {
  if (typeof schema !== 'object') return [];
  const own = [...Object.keys(schema.properties ?? {}), ...(schema.enum ?? []), schema.const ?? []];
  return [...own.flat(), ...Object.values(schema).flatMap(termsIn)];
}

it('the protocol pages name every operation, field, reason, event and capability', () => {
  const page = [
    'docs/protocol.md',
    'docs/rules.md',
    'docs/capabilities.md',
    'features/protections/README.md',
  ]
    .map((file) => readFileSync(file))
    .join();
  const terms = [...new Set(termsIn(protocolJsonSchema()))];
  expect(terms).to.include.members(['beginBlock', 'sizeDelta', 'off-tick', 'mark-price', 'spot']);
  expect(terms.filter((term) => !new RegExp(`[\`.]${term}\\??\``).test(page))).to.deep.equal([]);
});
