import { expect } from 'chai';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { quoteForShell } from '../../src/driver/links/launch.js';

export const PRIM = resolve('dist/src/cli/main.js');

/** The command of fixtures/scripted.js. */
export function scripted(habit = 'plain', op = 'endBlock') {
  const words = [process.execPath, resolve('test/driver/fixtures/scripted.js'), habit, op];
  return words.map(quoteForShell).join(' ');
}

export function scratchDirectory(t) {
  const directory = mkdtempSync(join(tmpdir(), 'prim driver '));
  t.after(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export async function errorOf(promise) {
  return promise.then(
    (value) => expect.fail(`expected an error, not ${JSON.stringify(value)}`),
    (error) => error,
  );
}

/** The lines of docs/protocol.md that start with `> ` and with `< `. */
export function workedExchange() {
  const page = readFileSync('docs/protocol.md', 'utf8');
  const marked = (mark) =>
    [...page.matchAll(new RegExp(`^${mark} (\\{.*)$`, 'gm'))].map(([, json]) => JSON.parse(json));
  return { requests: marked('>'), replies: marked('<') };
}
