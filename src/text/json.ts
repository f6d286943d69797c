import { printParseErrorCode, visit } from 'jsonc-parser';
import { UsageError } from './usage-error.js';
import { quoted } from './printable.js';
import { readTextChunks } from './inputs.js';

const MAX_BYTES = 8 * 2 ** 20;
const MAX_DEPTH = 100;
const MAX_VALUES = 1_000_000;

/** A JSON value that knows its place, and keeps a number as it was written. */
export interface Json {
  readonly kind: 'object' | 'array' | 'scalar' | 'null';
  readonly key: string;
  readonly line: number;
  readonly text: string;
  readonly children: Json[];
}

/** Allows comments, trailing commas and the code fence of a snippet copied from a page. */
export function readJson(path: string, maxBytes = MAX_BYTES): Json {
  const chunks = [...readTextChunks(path, maxBytes)];
  if (chunks.some((chunk) => chunk.assumesCodePage)) {
    console.warn(
      `warning: ${path} is not UTF-8, so it is read as Windows-1252: names may be garbled unless you save it as UTF-8`,
    );
  }
  return parseJson(chunks.map((chunk) => chunk.text).join(''), path);
}

/** `path` and `firstLine` say where the text stands, for messages. */
export function parseJson(text: string, path: string, firstLine = 1): Json {
  const source = text.replace(/^```\w*[ \t]*$/gm, '').replaceAll('\u00a0', ' ');
  const top: Json[] = [];
  const open = [top];
  let key = '';
  let count = 0;

  const add = (kind: Json['kind'], line: number, text = ''): Json => {
    if (++count > MAX_VALUES)
      throw new UsageError(
        `${path}: the file holds over a million values: keep only the part that is needed`,
      );
    const node: Json = { kind, key, line: line + firstLine, text, children: [] };
    open.at(-1)?.push(node);
    key = '';
    return node;
  };
  const begin = (kind: Json['kind'], line: number): void => {
    if (open.length > MAX_DEPTH) {
      throw new UsageError(
        `${path}:${line + firstLine}: nested more than ${MAX_DEPTH} levels deep: keep only the part that is needed`,
      );
    }
    open.push(add(kind, line).children);
  };

  visit(
    source,
    {
      onObjectProperty: (name) => void (key = name),
      onObjectBegin: (_offset, _length, line) => begin('object', line),
      onArrayBegin: (_offset, _length, line) => begin('array', line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: (value, offset, length, line) => {
        const text = typeof value === 'string' ? value : source.slice(offset, offset + length);
        add(value === null ? 'null' : 'scalar', line, text.trim());
      },
      onError: (code, offset, length, line, column) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const found = length > 0 ? quoted(source.slice(offset, offset + length)) : 'the end';
        const cure = cureFor(
          source.slice(offset, offset + length),
          open.length > 1,
          top.length > 0,
        );
        throw new UsageError(
          `${path}:${line + firstLine}:${column + 1}: not valid JSON: ${cause.toLowerCase()} at ${found}: ${cure}`,
        );
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  if (!top[0]) throw new UsageError(`${path}: the file is empty`);
  return top[0];
}

function cureFor(found: string, isInside: boolean, hasValue: boolean): string {
  if (found === '') return 'the text is cut short, so copy or download it again';
  if (/^['‘’“”„]/.test(found)) return 'use straight double quotes';
  if (/^(?:True|False|None)$/.test(found)) return 'write true, false or null';
  if (isInside) return 'correct it there';
  return hasValue
    ? 'keep one value, or put them all in a list'
    : 'give JSON, which starts with { or [';
}

/** Whether a value's key is one of these names, in camelCase, snake_case or any letter case. */
export function isNamed(node: Json, ...names: string[]): boolean {
  const key = node.key.replace(/[_\s-]/g, '').toLowerCase();
  return names.some((name) => name.toLowerCase() === key);
}
