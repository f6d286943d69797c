import { expect } from 'chai';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PRIM, scratchDirectory } from './helpers.js';

// A reply repeats its request's id, so the id sets the size of both.
const request = (id) => `{"id":"${id}","op":"reset"}\n`;
const reply = (id) => `{"id":"${id}","events":[]}\n`;

function primServe(t) {
  const child = spawn(process.execPath, [PRIM, 'serve']);
  t.after(() => child.kill('SIGKILL'));
  return child;
}

function repliesOf(child) {
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return async () => `${(await lines.next()).value}\n`;
}

describe('the input and output of prim serve', { timeout: 120_000 }, () => {
  it('carries a line larger than a pipe, and those around it in order', async (t) => {
    const ids = ['1', 'é€'.repeat(400_000), '3'];
    const child = primServe(t);
    child.stdin.end(ids.map(request).join(''));
    expect((await text(child.stdout)) === ids.map(reply).join('')).to.equal(true);
  });

  it('serves a client that writes everything before it reads anything', async (t) => {
    const ids = Array.from({ length: 5000 }, (_, index) => String(index).padStart(500, '0'));
    const child = primServe(t);
    await new Promise((written) => child.stdin.end(ids.map(request).join(''), written));
    expect((await text(child.stdout)) === ids.map(reply).join('')).to.equal(true);
  });

  it('waits for the rest of a character', async (t) => {
    const child = primServe(t);
    const nextReply = repliesOf(child);
    const bytes = Buffer.from(request('1') + request('€'));
    const cut = bytes.indexOf('€') + 1;
    child.stdin.write(bytes.subarray(0, cut));
    expect(await nextReply()).to.equal(reply('1'));
    await sleep(50);
    child.stdin.end(bytes.subarray(cut));
    const [[status], second] = await Promise.all([once(child, 'exit'), nextReply()]);
    expect([status, second]).to.deep.equal([0, reply('€')]);
  });

  it('ends quietly when its output is closed', async (t) => {
    const child = primServe(t);
    child.stdout.destroy();
    child.stdin.write(request('1'));
    const [[status], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
    expect([status, stderr]).to.deep.equal([0, '']);
  });

  it('reads from a file and writes to one', (t) => {
    const [from, to] = ['requests', 'replies'].map((name) => join(scratchDirectory(t), name));
    writeFileSync(from, request('1') + request('2'));
    const files = [openSync(from, 'r'), openSync(to, 'w')];
    const { status } = spawnSync(process.execPath, [PRIM, 'serve'], { stdio: [...files] });
    files.forEach((file) => closeSync(file));
    expect([status, readFileSync(to, 'utf8')]).to.deep.equal([0, reply('1') + reply('2')]);
  });
});
