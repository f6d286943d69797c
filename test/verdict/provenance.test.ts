import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import { provenanceOf } from '../../src/verdict/provenance.js';
import { UsageError } from '../../src/text/usage-error.js';
import { scratchDirectory } from '../driver/helpers.js';

const made = (env, folder?) => provenanceOf({ command: 'prim run' }, env, folder);

it('honours SOURCE_DATE_EPOCH, and refuses one that is no time', () => {
  expect(made({ SOURCE_DATE_EPOCH: '86400' }).madeAt).to.equal('1970-01-02T00:00:00Z');
  expect(made({ SOURCE_DATE_EPOCH: '0' }).madeAt).to.equal('1970-01-01T00:00:00Z');
  for (const SOURCE_DATE_EPOCH of ['today', '-1', '1.5', '1700000000000']) {
    expect(() => made({ SOURCE_DATE_EPOCH })).to.throw(UsageError, 'SOURCE_DATE_EPOCH');
  }
});

it("takes the commit from PRIM_COMMIT, the working folder or CI's variables, in that order", (t) => {
  const folder = scratchDirectory(t);
  expect(made({}, folder).commit).to.equal(undefined);
  expect(made({ GITHUB_SHA: 'abc' }, folder).commit).to.equal('abc');

  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  const git = (...args) =>
    execFileSync('git', [...author, ...args], { cwd: folder, stdio: 'pipe' });
  writeFileSync(join(folder, 'venue'), 'one');
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start'], ['tag', '-am', '1', 'v1']])
    git(...args);
  const head = String(git('rev-parse', 'HEAD')).trim();
  expect(made({ GITHUB_SHA: 'abc' }, folder).commit).to.equal(head);
  writeFileSync(join(folder, 'venue'), 'two');
  expect(made({}, folder).commit).to.equal(`${head}-dirty`);
  expect(made({ PRIM_COMMIT: 'def' }, folder).commit).to.equal('def');
});
