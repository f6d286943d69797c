import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explainingErrors } from '../text/inputs.js';

const PAGE_ITEMS = 2000;

export interface Packing<T> {
  pack(page: readonly T[]): Buffer;
  unpack(bytes: Buffer): T[];
}

const AS_JSON: Packing<unknown> = {
  pack: (page) => Buffer.from(JSON.stringify(page)),
  unpack: (bytes) => JSON.parse(bytes.toString()) as unknown[],
};

/** A list of plain data that moves to a temporary file as it grows, so that memory stays flat. */
export class Spool<T> {
  private page: T[] = [];
  private readonly written: { start: number; length: number }[] = [];
  private store: { file: number; folder: string; size: number } | undefined;

  constructor(private readonly packing: Packing<T> = AS_JSON as Packing<T>) {}

  push(item: T): void {
    if (this.page.push(item) < PAGE_ITEMS) return;
    const bytes = this.packing.pack(this.page);
    explainingErrors(`the temporary folder ${tmpdir()}`, () => {
      const store = (this.store ??= openStore());
      writeFileSync(store.file, bytes);
      this.written.push({ start: store.size, length: bytes.length });
      store.size += bytes.length;
    });
    this.page = [];
  }

  *[Symbol.iterator](): Generator<T, void> {
    for (const { start, length } of this.written) yield* this.readPage(start, length);
    yield* this.page;
  }

  *lastToFirst(): Generator<T, void> {
    yield* this.page.toReversed();
    for (const { start, length } of this.written.toReversed())
      yield* this.readPage(start, length).reverse();
  }

  close(): void {
    if (!this.store) return;
    closeSync(this.store.file);
    rmSync(this.store.folder, { recursive: true, force: true });
    this.store = undefined;
  }

  private readPage(start: number, length: number): T[] {
    const bytes = Buffer.allocUnsafe(length);
    readSync(this.store!.file, bytes, 0, length, start);
    return this.packing.unpack(bytes);
  }
}

function openStore(): { file: number; folder: string; size: number } {
  const folder = mkdtempSync(join(tmpdir(), 'prim-'));
  const file = openSync(join(folder, 'spool'), 'w+');
  // The open file outlives its name, so an interrupted run leaves nothing behind.
  if (process.platform !== 'win32') rmSync(folder, { recursive: true });
  return { file, folder, size: 0 };
}
