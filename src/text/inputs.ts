// The one place where users' files become text.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from './usage-error.js';
import { decode, detectEncoding, needsCodePage, type Encoding } from './encoding.js';

const CHUNK_BYTES = 64 * 1024;

export interface TextChunk {
  readonly text: string;
  /** How much of the file has been read, from 0 to 1. A pipe has no known length. */
  readonly shareRead: number | undefined;
  /** Some bytes were taken as Windows-1252, though a file does not say which code page it has. */
  readonly assumesCodePage: boolean;
}

/** A whole file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and `\n` line ends. */
export function readText(path: string, maxBytes: number): string {
  return Array.from(readTextChunks(path, maxBytes), (chunk) => chunk.text).join('');
}

/** The same text as `readText` gives, a piece at a time. */
export function* readTextChunks(path: string, maxBytes = Infinity): Generator<TextChunk, void> {
  const file = explainingErrors(path, () => openSync(path, 'r'));
  try {
    const { size } = fstatSync(file);
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let encoding: Encoding | undefined;
    let bytesRead = 0;
    let held = 0;
    let afterCarriageReturn = false;
    for (let last = false; !last;) {
      const filled = explainingErrors(path, () => fill(file, buffer, held));
      last = filled < buffer.length;
      bytesRead += filled - held;
      if (Math.max(size, bytesRead) > maxBytes) {
        throw new UsageError(`${path}: the file is too large (the limit is ${inUnits(maxBytes)})`);
      }
      const first = encoding === undefined;
      encoding ??= detectEncoding(path, buffer.subarray(0, filled));
      const cut = last ? filled : cutBetweenCharacters(buffer, encoding);
      let text = decode(buffer.subarray(0, cut), encoding);
      const assumesCodePage = needsCodePage(buffer.subarray(0, cut), encoding);
      held = buffer.copy(buffer, 0, cut, filled);

      if (text.includes('\0'))
        throw new UsageError(
          `${path}: the file is binary, not text: save it as UTF-8, with no NUL characters`,
        );
      if (first) text = text.replace(/^\ufeff+/, '');
      if (afterCarriageReturn) text = text.replace(/^\n/, '');
      afterCarriageReturn = text.endsWith('\r');
      yield {
        text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text,
        shareRead: size > 0 ? Math.min(1, bytesRead / size) : undefined,
        assumesCodePage,
      };
    }
  } finally {
    closeSync(file);
  }
}

/** The two ends of a regular file, to tell what it is. Anything else has none. */
export function endsOf(path: string): { start: string; end: string } | undefined {
  let file: number | undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    file = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const textAt = (position: number): string =>
      buffer.toString('utf8', 0, readSync(file!, buffer, 0, buffer.length, position));
    return { start: textAt(0), end: textAt(Math.max(0, stats.size - buffer.length)) };
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function fill(file: number, buffer: Buffer, from: number): number {
  let filled = from;
  while (filled < buffer.length) {
    const count = readSync(file, buffer, filled, buffer.length - filled, null);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

function cutBetweenCharacters(buffer: Buffer, encoding: Encoding): number {
  // Halves of a UTF-16 surrogate pair join up again when the pieces do.
  if (encoding !== 'bytes') return buffer.length;
  const afterLine = buffer.lastIndexOf('\n') + 1;
  if (afterLine > 0) return afterLine;
  const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;
  const lastCharacter = buffer.findLastIndex((byte) => !isContinuation(byte));
  return lastCharacter > 0 ? lastCharacter : buffer.length;
}

/** Runs a file operation, and reports its failure as bad input. */
export function explainingErrors<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const cause = systemCause(error);
    throw cause === undefined ? error : new UsageError(`${path}: ${cause}`);
  }
}

/** Why the system refused an operation, if that is what the error is about. */
export function systemCause(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'this is a folder, not a file';
  if (code === 'ENOENT') return 'no such file';
  return errno === undefined ? undefined : (getSystemErrorMap().get(errno)?.[1] ?? code);
}

function inUnits(bytes: number): string {
  if (bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MiB`;
  return bytes % 1e6 === 0 ? `${bytes / 1e6} MB` : `${bytes} bytes`;
}
