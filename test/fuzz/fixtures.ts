import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PRIM } from '../driver/helpers.js';

export function prim(cwd, ...args) {
  return spawnSync(process.execPath, [PRIM, ...args], { cwd, encoding: 'utf8' });
}

/** A module that is the reference, but for `code`, which may change `request` and `reply`. */
export function bentReference(directory, { before = '', after = '' }) {
  const file = join(directory, 'bent.mjs');
  writeFileSync(
    file,
    `import { referenceDriver } from '${pathToFileURL(resolve('dist/src/index.js'))}';
    const reference = referenceDriver('spec');
    let count = 0;
    export default { async send(request) {
      ${before};
      const reply = await reference.send(request);
      ${after};
      return reply;
    } };`,
  );
  return file;
}
