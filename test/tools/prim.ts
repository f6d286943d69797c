import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { folder } from '../inputs/scratch.js';

const main = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

export function prim(...args) {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 };
  return spawnSync(process.execPath, [main, ...args], options);
}
