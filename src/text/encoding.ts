import { isUtf8 } from 'node:buffer';
import { UsageError } from './usage-error.js';

/** `bytes` is UTF-8 wherever it is valid as such, and Windows-1252 elsewhere. */
type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

const SIGNATURES: readonly [hex: string, what: string][] = [
  ['504b0304', 'a zip archive or a workbook (unpack it, or save it as text)'],
  ['d0cf11e0', 'an Office document (save it as text)'],
  ['50415231', 'in the Parquet format (save it as CSV)'],
  ['1f8b', 'compressed with gzip (unpack it first)'],
  ['fffe0000', 'UTF-32 (save it as UTF-8)'],
  ['0000feff', 'UTF-32 (save it as UTF-8)'],
];

/** Turns a file's bytes into text a chunk at a time, with no byte-order mark and `\n` line ends. */
export class Decoder {
  /** Some bytes were taken as Windows-1252, though a file does not say which code page it has. */
  assumesCodePage = false;
  private readonly encoding: Encoding;
  private held: Buffer = Buffer.alloc(0);
  /** What to drop if the next text starts with it. */
  private surplus: RegExp | undefined = /^\ufeff+/;

  /** The `start` of the file only shows its encoding, and is to be given again as a chunk. */
  constructor(path: string, start: Buffer) {
    this.encoding = detectEncoding(path, start);
  }

  /** The end of a chunk may wait for the next, so the chunk must not be written to again. */
  textOf(chunk: Buffer, isLast = false): string {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    const whole = isLast ? bytes : bytes.subarray(0, cutBetweenCharacters(bytes, this.encoding));
    this.held = bytes.subarray(whole.length);
    if (whole.length === 0) return '';
    let text = this.decode(whole);
    if (this.surplus) text = text.replace(this.surplus, '');
    this.surplus = text.endsWith('\r') ? /^\n/ : undefined;
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }

  private decode(bytes: Buffer): string {
    if (this.encoding !== 'bytes') return decodeUtf16(bytes, this.encoding);
    if (isUtf8(bytes)) return bytes.toString();
    this.assumesCodePage = true;
    return decodeMixed(bytes);
  }
}

function detectEncoding(path: string, start: Buffer): Encoding {
  const hex = start.toString('hex', 0, 4);
  const known = SIGNATURES.find(([signature]) => hex.startsWith(signature));
  if (known) throw new UsageError(`${path}: the file is ${known[1]}`);
  if (hex.startsWith('fffe')) return 'utf-16le';
  if (hex.startsWith('feff')) return 'utf-16be';

  // With no byte-order mark, UTF-16 shows by the zero half of each ASCII character.
  const sample = start.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(odd - even) <= sample.length / 16) return 'bytes';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function cutBetweenCharacters(bytes: Buffer, encoding: Encoding): number {
  // Halves of a UTF-16 surrogate pair join up again when the pieces do.
  if (encoding !== 'bytes') return bytes.length - (bytes.length % 2);
  const afterLine = bytes.lastIndexOf('\n') + 1;
  if (afterLine > 0) return afterLine;
  const lastStart = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  const mayGoOn = lastStart >= bytes.length - 3 && bytes[lastStart]! >= 0xc0;
  return mayGoOn ? lastStart : bytes.length;
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): string {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (encoding === 'utf-16be' ? Buffer.from(units).swap16() : units).toString('utf16le');
  return units.length < bytes.length ? `${text}\ufffd` : text;
}

const UTF_8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

// UTF-8 with a stray legacy byte stays UTF-8. Legacy text that is valid here and there does not.
function decodeMixed(bytes: Buffer): string {
  const latin1 = bytes.toString('latin1');
  const found = latin1.match(UTF_8_SEQUENCE_OR_BYTE) ?? [];
  const strays = found.filter((sequence) => sequence.length === 1);
  if (strays.length > found.length / 2) return fromWindows1252(latin1);
  return latin1.replace(UTF_8_SEQUENCE_OR_BYTE, (sequence) =>
    sequence.length === 1 ? fromWindows1252(sequence) : Buffer.from(sequence, 'latin1').toString(),
  );
}

// Some Node releases decode Windows-1252 as Latin-1, which differs from it in this range.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80),
  );
}
