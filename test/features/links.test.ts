import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';

const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const pages = ['README.md', ...['docs', 'examples', 'features', 'src'].flatMap(pagesIn)];
const anchorsOf = (page) =>
  (readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('every link in the docs leads to a file that is not empty, and to a heading that is there', () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(
      ([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor }),
    ),
  );
  expect(links).to.have.length.above(50);
  const leads = ({ file, anchor }) =>
    existsSync(file) &&
    (!file.endsWith('.md') || anchorsOf(file).some((each) => !anchor || each === anchor));
  expect(links.filter((link) => !leads(link))).to.eql([]);
});
