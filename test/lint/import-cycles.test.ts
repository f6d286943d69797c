import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { it } from 'node:test';
import { scratchDirectory } from '../driver/helpers.js';

function check(t, files) {
  const cwd = scratchDirectory(t);
  for (const [name, text] of Object.entries({ 'steps/a.ts': '', 'support/a.ts': '', ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return spawnSync(process.execPath, [resolve('dev/import-cycles.js')], { cwd, encoding: 'utf8' });
}

it('lint finds cycles between files and between folders, by any kind of import', (t) => {
  const { status, stderr } = check(t, {
    'src/x/a.ts': "import type { B } from './deep/b.js';",
    'src/x/deep/b.ts': "export * from '../c.js';",
    'src/x/c.ts': "await import('./a.js');",
    'src/y/a.ts': "import '../../steps/a.js';",
    'steps/b.ts': "import { b } from '../src/y/b.js';",
  });
  expect(status).to.equal(1);
  expect(stderr.match(/between \w+/g)).to.deep.equal(['between files', 'between folders']);
  expect(stderr).to.contain('src/x/c.ts imports src/x/a.ts');
  expect(stderr).to.contain('steps/b.ts imports src/y/b.ts');
});

it('lint lets two files import the same one', (t) => {
  const files = {
    'src/x/a.ts': "import './b.js'; import '../y/c.js';",
    'src/x/b.ts': "import '../y/c.js';",
    'src/y/c.ts': "// import '../x/a.js';",
  };
  expect(check(t, files)).to.include({ status: 0, stderr: '' });
});
