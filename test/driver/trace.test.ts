import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { bentReference, prim } from '../fuzz/fixtures.js';
import { scratchDirectory } from './helpers.js';

const FIRST = resolve('examples/first.feature');

function expectOneLine({ status, stdout, stderr }, cause) {
  expect(stderr).to.match(
    new RegExp(`^error: cannot write the trace to [^\\n]*${cause}[^\\n]*\\n$`),
  );
  expect(stdout).not.to.match(/conform|driver|objection|difference/i);
  expect(status).to.equal(2);
}

describe('a trace that cannot be written', () => {
  const commands = {
    'a run': ['run', FIRST],
    'parallel workers': [
      'run',
      resolve('features/rules/orders/amend.feature'),
      '--parallel',
      '2',
      '--driver',
      'prim serve',
    ],
    fuzzing: ['fuzz', '--driver', 'prim serve'],
  };
  for (const [name, command] of Object.entries(commands)) {
    it(`ends ${name} with one line`, { skip: !existsSync('/dev/full') }, (t) => {
      const directory = scratchDirectory(t);
      expectOneLine(prim(directory, ...command, '--trace', '/dev/full'), '/dev/full: ENOSPC');
      expect(existsSync(join(directory, 'reports/criteria.json'))).to.equal(false);
    });
  }

  for (const [name, resets] of [
    ['a scenario', 1],
    ['exploration', 3],
  ] as const) {
    it(`does so from the middle of ${name}`, (t) => {
      const directory = scratchDirectory(t);
      // Each driver's process adds a mark for each reset.
      const before = `const fs = await import('node:fs');
        if (request.op === 'reset') fs.appendFileSync('resets', '.');
        if (request.op === 'submit' && fs.statSync('resets').size === ${resets}) {
          fs.rmSync('trace', { recursive: true });
          fs.mkdirSync('trace');
        }`;
      const flags = ['--driver', bentReference(directory, { before }), '--trace', 'trace'];
      expectOneLine(prim(directory, 'run', FIRST, '--explore', '2', ...flags), 'EISDIR');
      expect(readFileSync(join(directory, 'resets'), 'utf8')).to.have.length(resets);
    });
  }
});
