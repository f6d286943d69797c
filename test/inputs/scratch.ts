import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'prim-inputs-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

let count = 0;

export function fileOf(content, name = `file-${++count}`) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}
