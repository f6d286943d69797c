import { expect } from 'chai';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { explore } from '../../src/search/explore/explore.js';
import { lend } from '../../src/mutants/lent-driver.js';
import { KnownMarkets } from '../../src/driver/links/known-markets.js';
import { DriverFault, Session } from '../../src/driver/links/session.js';
import { driverSource } from '../../src/driver/links/source.js';
import { referenceDriver } from '../../src/driver/reference/driver.js';
import { bentReference, prim } from '../fuzz/fixtures.js';
import { errorOf, listening, scratchDirectory, venues, workedExchange } from './helpers.js';

const [create, bid] = workedExchange()
  .requests.slice(2)
  .map((request) => (delete request.id, request));
const DONE = { events: [] };
const GONE = { refusal: { reason: 'other' } };
const VIEW = { op: 'view', market: 'm' };
const EMPTY = { mode: 'continuous', triggers: [], bounds: [], book: [] };
const apply = (kind) => [{ op: 'apply', market: 'm', action: { kind } }, DONE];

/** What is wrong with the last reply, on a market that was created. */
function problemAfter(...exchanges) {
  const markets = new KnownMarkets();
  return [[create, DONE], ...exchanges].map((each) => markets.problemWith(...each)).at(-1);
}

describe('a venue that forgets a market', () => {
  it('is told by a refused view, until the market is settled, closed or reset', () => {
    const lost = [VIEW, GONE];
    for (const before of [[], [apply('terminate')], [apply('settlement-price')]]) {
      expect(problemAfter(...before, lost)).to.contain('forgot the market "m"');
    }
    const settled = [apply('settlement-price'), apply('terminate')];
    for (const before of [settled, [apply('close')], [[{ op: 'reset' }, DONE]]]) {
      expect(problemAfter(...before, lost)).to.equal(undefined);
    }
  });

  it('is not told by a market that was refused, or by the reason for a refused order', () => {
    const refused = { events: [], refusal: { reason: 'unknown-market' } };
    const other = [{ ...create, market: 'n' }, refused];
    expect(problemAfter(other, [{ ...VIEW, market: 'n' }, GONE])).to.equal(undefined);
    expect(problemAfter([bid, refused])).to.equal(undefined);
  });

  it('is told by a market that has traded, and is new again', () => {
    const traded = [VIEW, { view: { ...EMPTY, lastTradedPrice: '5' } }];
    const inAuction = (cause) => [
      VIEW,
      { view: { ...EMPTY, mode: 'auction', auction: { cause } } },
    ];
    expect(problemAfter(traded, inAuction('opening'))).to.contain('now shows as new');
    expect(problemAfter(traded, [VIEW, { view: EMPTY }])).to.contain('now shows as new');
    expect(problemAfter(traded, inAuction('price'))).to.equal(undefined);
    expect(problemAfter(inAuction('opening'), inAuction('opening'))).to.equal(undefined);
  });

  it('is a fault over a URL, though only a command follows', async (t) => {
    let life = 1;
    const url = await listening(t, createServer(venues(() => life)));
    const session = new Session({ source: driverSource(url) });
    t.after(() => session.close());
    await session.start();
    await session.command(create);
    life++;
    const fault = await errorOf(session.command(bid));
    expect(fault).to.be.instanceOf(DriverFault);
    expect(fault.message).to.match(/^The driver forgot the market "m".*restart/);
  });

  it('is given up at the third time, though it works in between', async () => {
    const reference = referenceDriver();
    const session = new Session(lend(reference));
    const gaveUp = [];
    for (let time = 0; time < 3; time++) {
      await session.start();
      await session.start();
      await session.command(create);
      await reference.send({ op: 'reset' });
      gaveUp.push((await errorOf(session.view('m'))).gaveUp);
    }
    expect(gaveUp).to.eql([false, false, true]);
  });

  it('is a fault of exploration before any request on a market, and draws no objection', async () => {
    for (let moment = 1; moment <= 30; moment++) {
      const reference = referenceDriver();
      let count = 0;
      const send = async (request) => {
        if ('market' in request && request.op !== 'createMarket' && ++count === moment) {
          await reference.send({ op: 'reset' });
        }
        return reference.send(request);
      };
      const found = await explore({ driver: lend({ send }), flows: 2 });
      expect(found.driverFault, `at ${moment}`).to.contain('forgot the market');
      expect(found.objections).to.eql([]);
    }
  });

  it('makes a run and both kinds of fuzzing exit 3', (t) => {
    const directory = scratchDirectory(t);
    const before =
      "if (request.op === 'submit' && ++count === 3) await reference.send({ op: 'reset' })";
    const driver = ['--driver', bentReference(directory, { before })];
    for (const command of [
      ['run', resolve('examples/first.feature')],
      ['fuzz', '--seed', '1'],
      ['fuzz', '--seed', '1', '--against', 'spec'],
    ]) {
      const { status, stdout } = prim(directory, ...command, ...driver);
      expect(stdout)
        .to.contain('forgot the market')
        .and.not.match(/No (objection|difference)/);
      expect(status).to.equal(3);
    }
  });
});
