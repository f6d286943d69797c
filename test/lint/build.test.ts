// The bin of a clone, on a small project in place of ours.
import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { scratchDirectory } from '../driver/helpers.js';

it('prim in a clone compiles only after a change, and never runs stale code', (t) => {
  const cwd = scratchDirectory(t);
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const prim = () => spawnSync(process.execPath, ['bin/prim.js'], { cwd, encoding: 'utf8' });
  for (const folder of ['bin', 'dev']) cpSync(folder, join(cwd, folder), { recursive: true });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
  mkdirSync(join(cwd, 'src/cli'), { recursive: true });
  const compilerOptions = {
    module: 'NodeNext',
    lib: ['ES5'],
    types: [],
    skipLibCheck: true,
    rootDir: '.',
    outDir: 'dist',
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
  write('package.json', '{ "type": "module" }');
  const printing = (text) => `declare const console: any; console.log('${text}');`;

  write('src/cli/main.ts', printing('one'));
  write('src/gone.ts', '');
  expect(prim()).to.include({ stdout: 'one\n', stderr: 'Compiling the source into dist/\n' });
  expect(prim()).to.include({ stdout: 'one\n', stderr: '' });

  write('src/cli/main.ts', printing('two'));
  rmSync(join(cwd, 'src/gone.ts'));
  expect(prim().stdout).to.equal('two\n');
  expect(existsSync(join(cwd, 'dist/src/gone.js'))).to.equal(false);

  write('src/cli/main.ts', `${printing('three')} const wrong: number = 'a';`);
  const failed = prim();
  expect(failed).to.include({ status: 2, stdout: '' });
  expect(failed.stderr).to.match(/main\.ts.*TS2322[^]*does not compile/);
});
