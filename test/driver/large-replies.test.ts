import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { lend } from '../../src/mutants/lent-driver.js';
import { explore } from '../../src/search/explore/explore.js';
import { Session } from '../../src/driver/links/session.js';
import { MAX_LINE_BYTES, parseText } from '../../src/protocol/lines.js';
import { problemWithReply } from '../../src/protocol/validation.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { errorOf, PRIM, scratchDirectory, workedExchange } from './helpers.js';

const [create, bid] = workedExchange()
  .requests.slice(2)
  .map((request) => (delete request.id, request));
const EVENT = { kind: 'mark-price', market: 'm', price: '1' };
const many = (text, count) => `${text},`.repeat(count).slice(0, -1);

function bent(change) {
  const reference = referenceDriver();
  return lend({ send: async (request) => change(await reference.send(request), request) });
}

describe('a large reply', () => {
  const capabilities = {
    'wrong values': [() => `[${many('1', 2_400_000)}]`, 'capabilities[0]'],
    'empty objects': [() => `[${many('{}', 5_000_000)}]`, 'more values than any message has'],
    'unknown keys': [
      () => `{${Array.from({ length: 99_999 }, (_, n) => `"${n}":{}`)}}`,
      'more values than any message has',
    ],
    'deep lists': [() => '['.repeat(300_000) + ']'.repeat(300_000), 'capabilities[0]'],
  };
  for (const [name, [json, said]] of Object.entries(capabilities)) {
    it(`of ${name} is a short fault, within a heap of 512 MB`, (t) => {
      const cwd = scratchDirectory(t);
      const hello = '"id":"1","protocol":"1","name":"n","version":"1"';
      writeFileSync(join(cwd, 'reply'), `{${hello},"capabilities":${json()}}\n`);
      const run = [
        'run',
        resolve('examples/first.feature'),
        '--driver',
        'read _; cat reply; read _',
      ];
      const { status, stdout } = spawnSync(
        process.execPath,
        ['--max-old-space-size=512', PRIM, ...run],
        { cwd, encoding: 'utf8' },
      );
      expect(status).to.equal(3);
      expect(stdout).to.contain(said).and.have.length.below(5000);
    });
  }

  it('is read if it is sound, up to the limit', () => {
    const event = JSON.stringify(EVENT);
    const count = Math.floor((MAX_LINE_BYTES - 20) / (event.length + 1));
    expect(parseText(`{"events":[${many(event, count)}]}`, 'a line').message.events).to.have.length(
      count,
    );
    const detail = '"[{,'.repeat(500_000);
    expect(parseText(JSON.stringify({ detail }), 'a line').message).to.eql({ detail });
  });

  it('has its flaw named, however far down a list it lies', () => {
    const events = Array(9000)
      .fill(EVENT)
      .with(7123, { ...EVENT, price: 1 });
    expect(problemWithReply('endBlock', { events })).to.equal(
      'events[7123].price: expected string, found 1',
    );
  });

  it('is a fault if no request accounts for its length', async () => {
    const events = Array(1500).fill(EVENT);
    const session = new Session(bent((reply, { op }) => (op === 'endBlock' ? { events } : reply)));
    await session.start();
    for (let count = 0; count < 750; count++) await session.command(bid);
    expect((await session.command({ op: 'endBlock' })).events).to.have.length(1500);
    await session.start();
    expect((await errorOf(session.command({ op: 'endBlock' }))).message).to.contain(
      'listed 1500 events',
    );
  });

  it('has its long texts cut, but for the names that we gave', async () => {
    const [ours, theirs] = ['o'.repeat(900), 't'.repeat(900)];
    const session = new Session(
      bent((reply, { op }) => {
        if (op === 'hello') return { ...reply, name: theirs, version: theirs };
        if (op === 'cancel')
          return { events: [], refusal: { reason: 'unknown-order', detail: theirs.repeat(1000) } };
        reply.view?.book.push({ ...reply.view.book[0], order: theirs });
        return reply;
      }),
    );
    const { name, version } = await session.start();
    await session.command(create);
    await session.command({ ...bid, order: ours });
    const { book } = (await session.view('m')).view;
    const { refusal } = await session.command({ op: 'cancel', market: 'm', order: 'x' });
    expect(book[0].order).to.equal(ours);
    for (const text of [name, version, book[1].order, refusal.detail])
      expect(text).to.match(/^t{300}…$/);
  });

  it('may hold numbers of 100 digits, and flows go on', async () => {
    for (const field of ['end', 'lastTradedPrice', 'price', 'reference', 'horizon']) {
      const swollen = (key, value) => (key === field ? '9'.repeat(100) : value);
      const driver = bent((reply) => JSON.parse(JSON.stringify(reply), swollen));
      const { flows, objections, shortfall } = await explore({
        driver,
        flows: 3,
        stopsAtFirst: true,
      });
      expect(flows === 3 || objections.length > 0 || shortfall !== undefined, field).to.equal(true);
    }
  });
});
