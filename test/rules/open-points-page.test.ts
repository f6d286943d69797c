import { readFileSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { openPoints } from '../../src/spec/open-points.js';

const PAGE = 'src/referee/open-points.md';

it(`${PAGE} has every open point (UPDATE_DOCS=1 rewrites it)`, () => {
  const items = Object.entries(openPoints).map(
    ([name, { question, readings }]) =>
      `- \`${name}\`: ${question} _${Object.values(readings).join(' / ')}_\n`,
  );
  const page = `# Open points\n\nWhat the spec leaves open, with each reading that is allowed. This page is made from \`src/spec/open-points.ts\`.\n\n${items.join('')}`;
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, page);
  expect(readFileSync(PAGE, 'utf8')).to.equal(page);
});
