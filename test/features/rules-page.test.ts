import { readFileSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { format, resolveConfig } from 'prettier';
import { openPoints } from '../../src/spec/open-points.js';
import { requirements } from '../../src/spec/requirements.js';

const PAGE = 'docs/rules.md';

const tables = {
  requirements: [
    ['Name', 'Requirement, and how we read the text', 'Criteria'],
    ...Object.entries(requirements).map(([name, { wording, reading, criteria }]) => [
      `\`${name}\``,
      reading ? `${wording} _${reading}_` : wording,
      criteria.map((number) => String(number).padStart(3, '0')).join(', '),
    ]),
  ],
  'open points': [
    ['Name', 'Question', 'Allowed readings'],
    ...Object.entries(openPoints).map(([name, { question, readings }]) => [
      `\`${name}\``,
      question,
      Object.values(readings).join(' / '),
    ]),
  ],
};

function markdownOf([header, ...rows]) {
  return [header, header.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

it(`${PAGE} has the catalogue's tables (UPDATE_DOCS=1 rewrites them)`, async () => {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, table] of Object.entries(tables)) {
    const place = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- end -->)`, 's');
    expect(page).to.match(place);
    page = page.replace(place, () => `\n\n${markdownOf(table)}\n\n`);
  }
  const fresh = await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, fresh);
  expect(readFileSync(PAGE, 'utf8')).to.equal(fresh);
});
