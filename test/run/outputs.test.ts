// Writing whole or not at all, and telling outputs from inputs.
import * as fs from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Inputs, writeAllOrNone, writeWhole } from '../../src/text/outputs.js';
import { UsageError } from '../../src/text/usage-error.js';
import { workspace } from './workspace.js';

describe('writing files', () => {
  it('keeps the mode, follows links, and leaves nothing else', () => {
    const { path, read } = workspace({ list: 'old' });
    fs.chmodSync(path('list'), 0o640);
    fs.symlinkSync('list', path('link'));
    fs.symlinkSync('new/file', path('dangling'));
    writeWhole(path('link'), 'one');
    writeWhole(path('dangling'), 'two');
    expect([read('list'), read('new/file')]).to.eql(['one', 'two']);
    expect(fs.statSync(path('list')).mode & 0o777).to.equal(0o640);
    expect(fs.readdirSync(path('.')).sort()).to.eql(['dangling', 'link', 'list', 'new']);
  });

  it('replaces none of a set if one cannot be written', () => {
    const { path, read } = workspace({ first: 'old', 'folder/file': '' });
    const files = ['first', 'second', 'folder'].map((name) => [path(name), 'new'] as const);
    expect(() => writeAllOrNone(files)).to.throw(UsageError, /folder: this is a folder/);
    expect(read('first')).to.equal('old');
    expect(fs.readdirSync(path('.')).sort()).to.eql(['first', 'folder']);
  });
});

describe('the guard on inputs', () => {
  const { path } = workspace({ input: 'mine', other: '' });
  fs.symlinkSync('input', path('soft'));
  fs.linkSync(path('input'), path('hard'));
  fs.symlinkSync('.', path('here'));
  const guard = (...paths: string[]) =>
    new Inputs([path('input'), '/dev/null']).guard(paths.map((path) => ({ path, flag: '--out' })));

  for (const name of ['input', 'soft', 'hard', 'here/input', 'absent/../input']) {
    it(`knows an input as ${name}`, () => {
      expect(() => guard(`${path('.')}/${name}`)).to.throw(UsageError, '--out would overwrite');
    });
  }

  it('refuses two outputs on one file, though not on one device', () => {
    expect(() => guard(path('new'), path('here/new'))).to.throw(UsageError, 'both write');
    expect(() => guard(path('new'), path('other'), '/dev/null', '/dev/null')).not.to.throw();
  });
});
