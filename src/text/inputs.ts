// The one place where users' files become text.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from './usage-error.js';
import { Decoder } from './encoding.js';

export const CHUNK_BYTES = 64 * 1024;
/**
 * For the `stat` of what may be a pipe. After a plain one, Node's loader stops following links, and so
 * loads a second Cucumber where node_modules has any, as under pnpm.
 */
export const ANY_FILE = { bigint: true } as const;

export interface TextChunk {
  readonly text: string;
  /** How much of the file has been read, from 0 to 1. A pipe has no known length. */
  readonly shareRead: number | undefined;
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
    const size = Number(fstatSync(file, ANY_FILE).size);
    let decoder: Decoder | undefined;
    for (let bytesRead = 0, isLast = false; !isLast;) {
      const chunk = explainingErrors(path, () => nextChunk(file));
      isLast = chunk.length < CHUNK_BYTES;
      bytesRead += chunk.length;
      if (Math.max(size, bytesRead) > maxBytes) {
        throw new UsageError(`${path}: the file is too large (the limit is ${inUnits(maxBytes)})`);
      }
      decoder ??= new Decoder(path, chunk);
      const text = decoder.textOf(chunk, isLast);
      if (text.includes('\0'))
        throw new UsageError(
          `${path}: the file is binary, not text: save it as UTF-8, with no NUL characters`,
        );
      const shareRead = size > 0 ? Math.min(1, bytesRead / size) : undefined;
      yield { text, shareRead, assumesCodePage: decoder.assumesCodePage };
    }
  } finally {
    closeSync(file);
  }
}

/** The two ends of a regular file, to tell what it is. Anything else has none. */
export function endsOf(path: string): { start: string; end: string } | undefined {
  let file: number | undefined;
  try {
    const stats = statSync(path, ANY_FILE);
    if (!stats.isFile()) return undefined;
    file = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const textAt = (position: number): string =>
      buffer.toString('utf8', 0, readSync(file!, buffer, 0, buffer.length, position));
    return { start: textAt(0), end: textAt(Math.max(0, Number(stats.size) - buffer.length)) };
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Only the last is short, even from a pipe. */
function nextChunk(file: number): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  while (filled < buffer.length) {
    const count = readSync(file, buffer, filled, buffer.length - filled, null);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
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
