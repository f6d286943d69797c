import { describe, it } from 'node:test';
import { expect } from 'chai';
import { excessIn } from '../../src/text/json-size.js';

describe('the size of JSON', () => {
  const JSON_TEXT = JSON.stringify({ a: [1, { b: 2 }], c: '"[{,:\\', d: {} });
  const SIZES = { depth: 3, containers: 4, commas: 3, values: 7, keys: 3 };

  for (const [measure, size] of Object.entries(SIZES)) {
    it(`may reach its limit of ${measure}, and not pass it`, () => {
      expect(excessIn(JSON_TEXT, { [measure]: size })).to.equal(undefined);
      expect(excessIn(JSON_TEXT, { [measure]: size - 1 })).to.equal(measure);
    });
  }
});
