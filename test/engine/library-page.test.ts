import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { ROOT, workspace } from '../run/workspace.js';

it('prints what docs/library.md says that its example prints', async () => {
  const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
  const blockOf = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
  // From its own folder, a package can be imported by its name.
  const command = 'cd "$0" && exec "$1" --input-type=module --eval "$2"';
  const ran = await workspace().exec('sh', '-c', command, ROOT, process.execPath, blockOf('js'));
  expect(ran).to.include({ status: 0, stderr: '', stdout: blockOf('text') });
});
