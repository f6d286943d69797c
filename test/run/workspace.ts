// A user's folder, and `prim` run in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MAIN = join(ROOT, 'dist/src/cli/main.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'prim-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function workspace(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(scratch, 'user-'));
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const exec = async (program: string, ...args: string[]) => {
    const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr, totals: stdout.trimEnd().split('\n').slice(-2) };
  };
  const read = (name: string) => readFileSync(path(name), 'utf8');
  return {
    path,
    write,
    read,
    exec,
    prim: (...args: string[]) => exec(process.execPath, MAIN, ...args),
    report: () => JSON.parse(read('reports/criteria.json')),
  };
}
