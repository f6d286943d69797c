// Compiles the source into dist/, unless neither has changed since the last time. It has to be quick
// then, since it runs before each `npx prim` in a clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const RECORD = join(ROOT, 'dist/.fingerprint');
const SOURCES = ['src', 'steps', 'support', 'tsconfig.json', 'package-lock.json'];

function filesAt(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(join(ROOT, path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt))
    hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // tsc would leave the output of a deleted file behind, to be run or published.
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  // Standard output may be a report, or the replies of `prim serve`.
  return spawnSync(process.execPath, [tsc], { cwd: ROOT, stdio: ['ignore', 2, 2] }).status === 0;
}

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function build() {
  const sources = fingerprint(SOURCES);
  const record = () => `${sources} ${fingerprint(['dist'])}`;
  if (existsSync(RECORD) && readFileSync(RECORD, 'utf8') === record()) return;
  if (!existsSync(join(ROOT, 'node_modules/typescript'))) fail('run `npm ci` first');
  console.error('Compiling the source into dist/');
  if (!compile()) fail('the source does not compile');
  writeFileSync(RECORD, record());
}

// npx runs `prepare` with its output hidden. It goes on to bin/prim.js, where an error can be seen.
const { npm_command: command, npm_lifecycle_event: event } = process.env;
if (command !== 'exec' || event !== 'prepare') build();
