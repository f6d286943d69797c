import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, workspace } from '../run/workspace.js';

export async function succeed(user, program, ...args) {
  const { status, stdout, stderr } = await user.exec(program, ...args);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).to.equal(0);
  return stdout;
}

/** What a clone would hold, if the working tree were committed. */
export async function cloneOfWorkingTree() {
  const clone = workspace();
  const listing = ['-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await succeed(clone, 'git', ...listing)).split('\0').filter(Boolean)) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), clone.path(file));
  }
  return clone;
}
