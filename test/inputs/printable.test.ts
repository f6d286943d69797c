import { expect } from 'chai';
import { describe, it } from 'node:test';
import { excerpt, oneLine, printable, quoted } from '../../src/text/printable.js';

describe("other people's text", () => {
  it('has its control and bidirectional characters spelt out', () => {
    for (const show of [printable, excerpt, oneLine]) {
      expect(show('\x1b[2J\r\x9b\u202e\u2066\u200f\u061c\u2028 é')).to.equal(
        String.raw`\x1b[2J\x0d\x9b\u202e\u2066\u200f\u061c\u2028 é`,
      );
    }
  });

  it('keeps tabs and line ends, unless it must fit one line', () => {
    expect(printable('a\tb\r\nc')).to.equal('a\tb\nc');
    expect(quoted('a\tb\nc')).to.equal(String.raw`"a\x09b\x0ac"`);
  });

  it('gives no command to a CI system', () => {
    expect(printable('###[error] ##vso[task]\n ::error::a\n## b::c')).to.equal(
      '##\\x23[error] #\\x23vso[task]\n :\\x3aerror::a\n## b::c',
    );
    expect(oneLine('::stop')).to.equal(':\\x3astop');
  });

  it('is cut between characters', () => expect(excerpt('ab😀c', 3)).to.equal('ab…'));
});
