import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { DriverFault, Session, Unsupported } from '../../src/driver/links/session.js';
import { errorOf, scratchDirectory, scripted } from './helpers.js';

const END_BLOCK = { op: 'endBlock' } as const;

function sessionOf(t, command, options = {}) {
  const session = new Session({ source: { kind: 'command', command }, ...options });
  t.after(() => session.close());
  return session;
}

async function scenario(session) {
  await session.start();
  await session.command(END_BLOCK);
  await session.view('m');
}

describe('a session', () => {
  it('keeps one process across scenarios, and traces the exchange', async (t) => {
    const traceFile = join(scratchDirectory(t), 'trace');
    const session = sessionOf(t, scripted(), { traceFile });
    const { version: pid } = await session.start();
    expect((await session.start()).version).to.equal(pid);
    expect(readFileSync(traceFile, 'utf8').split('\n').toSpliced(1, 1)).to.deep.equal([
      '> {"id":"1","op":"hello","protocol":"1"}',
      '> {"id":"2","op":"reset"}',
      '< {"id":"2","events":[]}',
      '> {"id":"3","op":"reset"}',
      '< {"id":"3","events":[]}',
      '',
    ]);
  });

  it('hands on a refusal', async (t) => {
    const session = sessionOf(t, scripted('refuse'));
    await session.start();
    expect((await session.command(END_BLOCK)).refusal).to.deep.equal({ reason: 'invalid-order' });
  });

  it('takes a byte order mark, CRLF and blank lines, and requests made at once', async (t) => {
    const session = sessionOf(t, scripted('windows'));
    await session.start();
    const replies = await Promise.all([session.command(END_BLOCK), session.command(END_BLOCK)]);
    expect(replies).to.deep.equal([{ events: [] }, { events: [] }]);
  });

  it('sends neither what was not claimed nor what the schema forbids', async (t) => {
    const session = sessionOf(t, scripted('die', 'amend,beginBlock'));
    await session.start();
    const unsupported = await errorOf(session.command({ op: 'amend', market: 'm', order: 'o' }));
    expect(unsupported).to.be.instanceOf(Unsupported).and.include({ capability: 'amend' });
    const invalid = await errorOf(session.command({ op: 'beginBlock', time: '1e3' }));
    expect(invalid).not.to.be.instanceOf(DriverFault);
    expect(invalid.message).to.contain('time: expected a plain decimal');
  });

  it("keeps the end of each scenario's standard error", async (t) => {
    const session = sessionOf(t, scripted('chatter'));
    await scenario(session);
    expect(session.stderr())
      .to.match(/last words$/)
      .and.have.length.below(10_000);
    await session.start();
    expect(session.stderr()).to.equal('');
  });
});

describe('the timeout', { concurrency: true }, () => {
  const options = { timeoutMs: 3000 };

  it('is for each request, and not for their sum', async (t) => {
    const session = sessionOf(t, scripted('slow'), options);
    await session.start();
    for (let turn = 0; turn < 5; turn++) {
      expect(await session.command(END_BLOCK)).to.deep.equal({ events: [] });
    }
  });

  it('does not run between requests, and still ends a hang after a pause', async (t) => {
    const session = sessionOf(t, scripted('hang', 'view'), options);
    await session.start();
    await sleep(options.timeoutMs + 200);
    expect(await session.command(END_BLOCK)).to.deep.equal({ events: [] });
    expect((await errorOf(session.view('m'))).message).to.contain('no answer within 3s');
  });

  const endless = {
    'blank lines': "yes ''",
    'lines of wide spaces': "yes '\u3000'",
    'spaces with no line feed': "yes ' ' | tr -d '\\n'",
    'a line that never ends': 'while printf 1; do sleep 0.05; done',
    'standard error': 'yes >&2; exit',
  };
  for (const [what, command] of Object.entries(endless)) {
    it(`covers the whole wait, through endless ${what}`, { timeout: 20_000 }, async (t) => {
      const fault = await errorOf(sessionOf(t, command, { timeoutMs: 200 }).start());
      expect(fault.message).to.match(/no answer within 0.2s/);
    });
  }
});

describe("a driver's fault", { concurrency: 2 }, () => {
  const cases = [
    ['die', 'endBlock', /exited with code 7[^]*endBlock[^]*panic: index out of range/],
    ['segfault', 'endBlock', /killed by SIGKILL|exited with code 137/],
    ['close-output', 'endBlock', /closed its standard output/],
    ['banner', 'hello', /not JSON: \\x1b\[1mVenue 2.0 ready\nRequest: .*hello/],
    ['flood', 'endBlock', /over the limit of 16777216 bytes/],
    ['double', 'endBlock', /answers no request.*\nRequest: .*view/],
    ['no-id', 'endBlock', /without the request's id "3"/],
    ['error', 'endBlock', /answered with an error: no such operation/],
    ['misspell', 'endBlock', /wrong shape: unknown key "refusl"/],
    ['null-events', 'endBlock', /events: found null/],
    ['own-reason', 'endBlock', /refusal.reason: expected one of .*found "nope"/],
    ['number-price', 'view', /view.markPrice: expected string, found 100/],
    ['refuse', 'reset', /refused to reset/],
    ['version-2', 'hello', /expected version "1", found "2"/],
    ['hang', 'hello', /no answer within 0.3s/, 300],
    ['no-line-feed', 'hello', /no answer within 3s.*no line feed: \{"id"/, 3000],
  ] as const;
  for (const [habit, op, message, timeoutMs] of cases) {
    it(`is reported as such: ${habit} at ${op}`, async (t) => {
      const session = sessionOf(t, `exec ${scripted(habit, op)}`, { timeoutMs });
      const fault = await errorOf(scenario(session));
      expect(fault).to.be.instanceOf(DriverFault).and.include({ gaveUp: false });
      expect(fault.message).to.match(message);
      expect(await errorOf(session.view('m'))).to.equal(fault);
    });
  }

  it('names a command that does not exist', async (t) => {
    const fault = await errorOf(sessionOf(t, './no-such-adapter').start());
    expect(fault.message).to.match(/exited with code 127[^]*no-such-adapter/);
  });

  it('restarts the driver, and gives up at the third in a row', async (t) => {
    const session = sessionOf(t, scripted('die'));
    const failing = async () => (await errorOf(scenario(session))).gaveUp;
    expect([await failing(), await failing()]).to.deep.equal([false, false]);
    await session.start(); // A scenario with no fault ends the row.
    expect([await failing(), await failing(), await failing()]).to.deep.equal([false, false, true]);
    expect((await errorOf(session.start())).message).to.contain('Gave up after 3 faults');
  });
});
