// The protocol's framing, for both directions: one JSON object a line, in UTF-8.
import { excerpt } from '../text/printable.js';
import { excessIn } from '../text/json-size.js';

export const MAX_LINE_BYTES = 16 * 1024 * 1024;
/** No sound message within that limit has as many, and parsing them takes the heap. */
const JSON_LIMITS = { commas: 2_500_000, containers: 400_000, keys: 1000 };
const MAX_FLAWED_LENGTH = 100_000;
const NEWLINE = 0x0a;
const BLANKS: ReadonlySet<unknown> = new Set(Buffer.from(' \t\r\n'));

/** A line's text, with the object that it holds or else what is wrong with it. */
export type Line =
  | { readonly text: string; readonly message: Record<string, unknown> }
  | { readonly text: string; readonly problem: string };

/** Cuts bytes into lines, holding no more than the limit however long a line is. */
export class LineReader {
  private parts: Buffer[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes = MAX_LINE_BYTES) {}

  /** The lines that this chunk completes. A line over the limit is reported once, as it passes it. */
  *read(chunk: Buffer): Generator<Line> {
    for (let start = 0; start < chunk.length;) {
      while (this.bytes === 0 && BLANKS.has(chunk[start])) start++;
      const end = chunk.indexOf(NEWLINE, start);
      yield* this.hold(chunk.subarray(start, end < 0 ? chunk.length : end));
      if (end < 0) return;
      yield* this.endLine();
      start = end + 1;
    }
  }

  /** Also for the end of the input, whose last line may lack its line feed. */
  *endLine(): Generator<Line> {
    const bytes = Buffer.concat(this.parts);
    this.parts = [];
    this.bytes = 0;
    const line = parseMessage(bytes, 'a line');
    if (line) yield line;
  }

  /** What has come since the last line feed. */
  unfinished(): string {
    return Buffer.concat(this.parts).toString();
  }

  private *hold(part: Buffer): Generator<Line> {
    if (this.bytes > this.maxBytes) return;
    this.bytes += part.length;
    this.parts.push(part);
    if (this.bytes <= this.maxBytes) return;
    const text = excerpt(Buffer.concat(this.parts, Math.min(this.bytes, 400)).toString(), 80);
    this.parts = [];
    yield { text, problem: `a line over the limit of ${this.maxBytes} bytes` };
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Nothing, if the bytes are blank. A problem calls them `what`. */
export function parseMessage(bytes: Buffer, what: string): Line | undefined {
  let text: string;
  try {
    text = utf8.decode(bytes).trim();
  } catch {
    return flawed(bytes.toString(), `${what} that is not UTF-8`);
  }
  return text === '' ? undefined : parseText(text, what);
}

/** Use it in place of `JSON.parse` for a message from outside. */
export function parseText(text: string, what: string): Line {
  const isCrowded = text.length > JSON_LIMITS.containers && excessIn(text, JSON_LIMITS);
  if (isCrowded) return flawed(text, `${what} with more values than any message has`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return flawed(text, `${what} that is not JSON`);
  }
  return isObject(value)
    ? { text, message: value }
    : flawed(text, `${what} that is not a JSON object`);
}

/** Its text is only for showing, so the start of it will do. */
function flawed(text: string, problem: string): Line {
  return { text: text.slice(0, MAX_FLAWED_LENGTH), problem };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
