import { isUtf8 } from 'node:buffer';
import { UsageError } from './usage-error.js';

/** `bytes` is UTF-8 wherever it is valid as such, and Windows-1252 elsewhere. */
export type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

const SIGNATURES: readonly [hex: string, what: string][] = [
  ['504b0304', 'a zip archive or a workbook (unpack it, or save it as text)'],
  ['d0cf11e0', 'an Office document (save it as text)'],
  ['50415231', 'in the Parquet format (save it as CSV)'],
  ['1f8b', 'compressed with gzip (unpack it first)'],
  ['fffe0000', 'UTF-32 (save it as UTF-8)'],
  ['0000feff', 'UTF-32 (save it as UTF-8)'],
];

export function detectEncoding(path: string, start: Buffer): Encoding {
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

/** Decodes whole characters: the caller cuts the file between them. */
export function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'bytes') return isUtf8(bytes) ? bytes.toString() : decodeMixed(bytes);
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

export function needsCodePage(bytes: Buffer, encoding: Encoding): boolean {
  return encoding === 'bytes' && !isUtf8(bytes);
}

// Some Node releases decode Windows-1252 as Latin-1, which differs from it in this range.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80),
  );
}
