import { expect } from 'chai';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { quoteForShell } from '../../src/driver/links/launch.js';
import { WorkerSession, withSeparateVenues } from '../../src/driver/links/separate-venues.js';
import { driverSource } from '../../src/driver/links/source.js';
import { UsageError } from '../../src/text/usage-error.js';
import { errorOf, listening, scripted, venues } from './helpers.js';

const PROXY = `
  for await (const body of (await import('node:readline')).createInterface(process.stdin)) {
    const response = await fetch(process.argv[1], { method: 'POST', body });
    console.log(JSON.stringify(await response.json()));
  }`;

/** What each worker's first scenario meets as it starts. Some workers are later than others. */
function firstStarts(driverText, workers = 3) {
  return withSeparateVenues({ source: driverSource(driverText) }, workers, (driver) =>
    Promise.all(
      Array.from({ length: workers }, async (_, index) => {
        await sleep(index * 50);
        const session = new WorkerSession(driver, driver.meeting);
        const outcome = await session.start().then(() => 'started', String);
        await session.close();
        return outcome;
      }),
    ),
  );
}

describe('parallel workers', { concurrency: true }, () => {
  const STARTED = ['started', 'started', 'started'];
  const serviceBy = (t, keyOf?) => listening(t, createServer(venues(keyOf)));

  async function expectShared(starts) {
    const error = await errorOf(starts);
    expect(error).to.be.instanceOf(UsageError);
    expect(error.message).to.match(/share one venue.*--parallel 1/);
  }

  it('are stopped on one service', async (t) => {
    await expectShared(firstStarts(await serviceBy(t)));
  });

  it('are stopped if only two of them share a venue', async (t) => {
    const sockets = new Set();
    const byTurns = ({ socket }) => [...sockets.add(socket)].indexOf(socket) % 2;
    await expectShared(firstStarts(await serviceBy(t, byTurns)));
  });

  it('are stopped behind commands that pass requests on to one service', async (t) => {
    const words = [process.execPath, '--input-type=module', '-e', PROXY, await serviceBy(t)];
    await expectShared(firstStarts(words.map(quoteForShell).join(' '), 2));
  });

  it('run on a service with a venue for each session, or for each connection', async (t) => {
    for (const keyOf of [({ headers }) => headers['prim-session'], ({ socket }) => socket]) {
      expect(await firstStarts(await serviceBy(t, keyOf))).to.deep.equal(STARTED);
    }
  });

  it('run on drivers that show a market of any name, or that die at a view', async () => {
    expect(await firstStarts(scripted())).to.deep.equal(STARTED);
    expect(await firstStarts(scripted('die', 'view'))).to.deep.equal(STARTED);
  });

  it("report a driver's own fault as it is", async () => {
    for (const outcome of await firstStarts('exit 4')) expect(outcome).to.contain('with code 4');
  });
});
