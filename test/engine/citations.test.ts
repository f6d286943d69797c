import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { REQUIREMENT_NAMES, requirements } from '../../src/spec/requirements.js';

const ENGINE = new URL('../../src/engine/', import.meta.url);

/** Whatever stands in square brackets in a comment, such as [atomic-check 003 006]. */
const citations = readdirSync(ENGINE, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const comments = readFileSync(new URL(file, ENGINE), 'utf8').match(/\/\*[^]*?\*\/|\/\/.*/g);
    return [...(comments ?? []).join().matchAll(/\[(.*?)\]/g)].map(([, text]) => {
      const [name, ...criteria] = text.split(' ');
      return { file, name, criteria: criteria.map(Number) };
    });
  });

describe("the engine's citations", () => {
  it('name every requirement in price-monitoring/', () => {
    const inFolder = citations.filter(({ file }) => file.startsWith('price-monitoring'));
    const uncited = REQUIREMENT_NAMES.filter((name) => !inFolder.some((c) => c.name === name));
    expect(uncited).to.eql([]);
  });

  it('name only requirements, each with the criteria that it serves', () => {
    for (const { file, name, criteria } of citations) {
      expect(REQUIREMENT_NAMES, file).to.include(name);
      expect(criteria, `${name} in ${file}`).to.have.members([...requirements[name].criteria]);
    }
  });
});
