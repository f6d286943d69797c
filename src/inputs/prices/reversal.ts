import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explainingErrors } from '../text.js';

/** Gives plain data back last to first, by way of a temporary file so that memory stays flat. */
export function* lastToFirst<T>(items: Iterable<T>): Generator<T, void> {
  const folder = explainingErrors(tmpdir(), () => mkdtempSync(join(tmpdir(), 'prim-')));
  const file = openSync(join(folder, 'rows'), 'w+');
  // The open file outlives its name, so an interrupted run leaves nothing behind.
  const removeName = (): void => rmSync(folder, { recursive: true, force: true });
  if (process.platform !== 'win32') removeName();
  try {
    const lengths: number[] = [];
    let end = 0;
    for (const item of items) {
      const bytes = Buffer.from(JSON.stringify(item));
      explainingErrors(tmpdir(), () => writeFileSync(file, bytes));
      lengths.push(bytes.length);
      end += bytes.length;
    }
    for (const length of lengths.reverse()) {
      const bytes = Buffer.allocUnsafe(length);
      end -= length;
      readSync(file, bytes, 0, length, end);
      yield JSON.parse(bytes.toString()) as T;
    }
  } finally {
    closeSync(file);
    removeName();
  }
}
