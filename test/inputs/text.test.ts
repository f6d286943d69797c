import { expect } from 'chai';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readText } from '../../src/text/inputs.js';
import { UsageError } from '../../src/text/usage-error.js';
import { fileOf, folder } from './scratch.js';

const read = (content) => readText(fileOf(content), 2 ** 20);
const littleEndian = (text) => Buffer.from(text, 'utf16le');

describe('readText', () => {
  const encodings = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': littleEndian,
    'UTF-16LE with a mark': (text) => littleEndian(`\ufeff${text}`),
    'UTF-16BE': (text) => littleEndian(text).swap16(),
    'UTF-16BE with a mark': (text) => littleEndian(`\ufeff${text}`).swap16(),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    it(`reads ${name} with any line end`, () => {
      expect(read(encode('price é\r\n€ 5\rend 😀\n'))).to.equal('price é\n€ 5\nend 😀\n');
    });

    it(`keeps characters and line ends of ${name} whole across pieces`, () => {
      for (const padding of ['', 'a', 'ab', 'abc']) {
        const line = padding + 'ab€😀'.repeat(20_000);
        expect(read(encode(line)) === line).to.equal(true);
        const lines = read(encode(padding + '\r\n'.repeat(70_000)));
        expect(lines.length).to.equal(padding.length + 70_000);
      }
    });
  }

  it('reads Windows-1252', () => {
    expect(read(Buffer.from([0x80, 0x93, 0xe9, 0x94, 0x9f]))).to.equal('€“é”Ÿ');
  });

  it('reads UTF-8 with a stray byte of Windows-1252', () => {
    expect(read(Buffer.concat([Buffer.from('Zürich caf'), Buffer.from([0xe9])]))).to.equal(
      'Zürich café',
    );
  });

  it('reads an empty file', () => expect(read('')).to.equal(''));

  it('names the file and the cause of a refusal', () => {
    for (const [path, cause] of [
      [join(folder, 'absent'), 'no such file'],
      [folder, 'this is a folder'],
      [fileOf(Buffer.from([1, 0, 0, 2, 3, 4])), 'the file is binary'],
      [fileOf(gzipSync('a')), 'the file is compressed with gzip'],
      [fileOf('x'.repeat(101)), 'the file is too large (the limit is 100 bytes)'],
    ]) {
      expect(() => readText(path, 100)).to.throw(UsageError, `${path}: ${cause}`);
    }
    expect(readText(fileOf('x'.repeat(100)), 100)).to.have.length(100);
  });
});
