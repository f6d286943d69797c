// A recording as lines of text: from a file or a pipe, gzipped or not, in any of our encodings.
import { createReadStream, fstatSync, openSync } from 'node:fs';
import { MAX_LINE_BYTES } from '../protocol/lines.js';
import { Decoder } from '../text/encoding.js';
import { CHUNK_BYTES, explainingErrors } from '../text/inputs.js';
import { UsageError } from '../text/usage-error.js';
import { gunzipped } from './gzip.js';

export const STANDARD_INPUT = '-';
const SAMPLE_BYTES = 4096;
/** A trace puts a prefix before the protocol's longest line. */
const LONGEST_LINE = MAX_LINE_BYTES + 64;

const OTHER_COMPRESSIONS = { '28b52ffd': 'zstd', fd377a58: 'xz', '425a68': 'bzip2' };

/** What is wrong with the line that is being read. `readLines` says which that is. */
export class BadLine extends Error {}

export interface LineListener {
  /** Blank lines are left out. Only the last line can be `unfinished`, which is without its end. */
  line(text: string, number: number, unfinished: boolean): void;
  /** How much has been read, from 0 to 1. A pipe has no known length. */
  progress?(number: number, shareRead: number | undefined): void;
}

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** A file's text, a piece at a time. */
export async function* readText(
  path: string,
): AsyncGenerator<{ text: string; shareRead: number | undefined }> {
  const name = nameOf(path);
  const fd =
    path === STANDARD_INPUT ? undefined : explainingErrors(name, () => openSync(path, 'r'));
  const file = fd === undefined ? fd : createReadStream(path, { fd, highWaterMark: CHUNK_BYTES });
  const size = fd === undefined ? 0 : fstatSync(fd).size;
  const source = file ?? process.stdin;
  try {
    for await (const text of decoded(name, await unpacked(name, source)))
      yield { text, shareRead: file && size > 0 ? file.bytesRead / size : undefined };
  } catch (error) {
    explainingErrors(name, () => {
      throw error;
    });
  } finally {
    source.destroy();
  }
}

export async function readLines(path: string, listener: LineListener): Promise<void> {
  let number = 0;
  let held = '';

  function take(line: string, unfinished: boolean): void {
    number++;
    if (line.length > LONGEST_LINE) {
      throw new BadLine(`the line is over ${MAX_LINE_BYTES / 2 ** 20} MiB: write one event a line`);
    }
    const text = line.trim();
    if (text !== '') listener.line(text, number, unfinished);
  }

  try {
    for await (const { text, shareRead } of readText(path)) {
      const lines = text.split('\n');
      lines[0] = held + lines[0];
      held = lines.pop()!;
      for (const line of lines) take(line, false);
      if (held.length > LONGEST_LINE) break;
      listener.progress?.(number, shareRead);
    }
    take(held, true);
  } catch (error) {
    throw error instanceof BadLine
      ? new UsageError(`${nameOf(path)}:${number}: ${error.message}`)
      : error;
  }
}

type Bytes = AsyncIterable<Buffer>;

async function unpacked(name: string, source: Bytes): Promise<Bytes> {
  const { start, whole } = await peek(source);
  const hex = start.toString('hex', 0, 4);
  const [, tool] = Object.entries(OTHER_COMPRESSIONS).find(([is]) => hex.startsWith(is)) ?? [];
  if (tool) {
    throw new UsageError(
      `${name}: the file is compressed with ${tool}: run "${tool} -dc FILE | prim check -"`,
    );
  }
  return hex.startsWith('1f8b') ? gunzipped(name, whole) : whole;
}

async function* decoded(name: string, bytes: Bytes): AsyncGenerator<string> {
  const { start, whole } = await peek(bytes);
  const decoder = new Decoder(name, start);
  for await (const chunk of whole) yield decoder.textOf(chunk);
  yield decoder.textOf(Buffer.alloc(0), true);
}

/** A pipe may give its first bytes one at a time. */
async function peek(bytes: Bytes): Promise<{ start: Buffer; whole: Bytes }> {
  const chunks = bytes[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < SAMPLE_BYTES) {
    const next = await chunks.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return { start, whole: whole() };
}
