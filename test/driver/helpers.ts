import { expect } from 'chai';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { quoteForShell } from '../../src/driver/links/launch.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';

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

/** The lines of examples/exchange.txt that start with `> ` and with `< `. */
export function workedExchange() {
  const page = readFileSync('examples/exchange.txt', 'utf8');
  const marked = (mark) =>
    [...page.matchAll(new RegExp(`^${mark} (\\{.*)$`, 'gm'))].map(([, json]) => JSON.parse(json));
  return { requests: marked('>'), replies: marked('<') };
}

/** Starts a server on loopback, and gives its URL. */
export async function listening(t, server, port = 0) {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A handler that puts the reference behind HTTP, with one venue for each `keyOf(request)`. */
export function venues(keyOf = () => 'the only one') {
  const drivers = new Map();
  return async (request, response) => {
    const key = keyOf(request);
    if (!drivers.has(key)) drivers.set(key, referenceDriver('spec'));
    const { id, ...sent } = await json(request);
    response.end(JSON.stringify({ id, ...(await drivers.get(key).send(sent)) }, null, 2));
  };
}
