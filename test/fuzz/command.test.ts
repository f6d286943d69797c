import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fuzz as search } from '../../src/search/fuzz/fuzz.js';
import { scratchDirectory, scripted } from '../driver/helpers.js';
import { bentReference, prim } from './fixtures.js';

const DIFFERENCE = 'out/difference-1.feature';

function fuzz(directory, driver, ...flags) {
  return prim(directory, 'fuzz', '--driver', driver, '--seed', '1', '--out', 'out', ...flags);
}

/** Answers the feature's text. */
function expectReproducible(directory, driver) {
  expect(fuzz(directory, driver).status).to.equal(1);
  expect(prim(directory, 'run', DIFFERENCE).status, 'on the reference').to.equal(0);
  expect(prim(directory, 'run', DIFFERENCE, '--driver', driver).status, 'on it').to.equal(1);
  const feature = readFileSync(join(directory, DIFFERENCE), 'utf8');
  expect(feature.match(/^ +(Given|When|Then|And) /gm)).to.have.length.of.at.most(12);
  return feature;
}

describe('prim fuzz', () => {
  it('finds nothing in the reference, and shows its seed and progress', (t) => {
    const directory = scratchDirectory(t);
    const { status, stdout, stderr } = fuzz(directory, 'prim serve', '--runs', '20');
    expect(status).to.equal(0);
    expect(stdout).to.match(/^Seed 1:[^]*No difference in 20 runs/);
    expect(stderr).to.contain('10 of 20 runs');
    expect(readdirSync(join(directory, 'out'))).to.deep.equal([]);
  });

  it("writes a short feature for Vega's rules, the same one for the same seed", (t) => {
    const directory = scratchDirectory(t);
    const driver = 'prim serve --rules vega-0.79';
    expect(expectReproducible(directory, driver)).to.satisfy((feature) =>
      fuzz(directory, driver).stdout.includes(feature),
    );
  });

  it('shrinks a difference that takes an extended auction to reach', (t) => {
    const directory = scratchDirectory(t);
    const after =
      'if (reply.view?.auction?.extendedBy === "price") delete reply.view.auction.extendedBy';
    const feature = expectReproducible(directory, bentReference(directory, { after }));
    expect(feature).to.contain('Then the auction was extended by price monitoring');
  });

  it('finds that an instruction to one market changed another', (t) => {
    const directory = scratchDirectory(t);
    const after = `if (request.op === 'updateMarket' && request.market === '2' && !reply.refusal) {
      await reference.send({ ...request, market: '1' });
    }`;
    const feature = expectReproducible(directory, bentReference(directory, { after }));
    expect(feature).to.match(/we turn to the market "1"\n +Then /);
  });

  it('keeps a column that only the driver fills, and its text in comments', (t) => {
    const directory = scratchDirectory(t);
    const after = `for (const order of reply.view?.book ?? []) {
      order.visible ??= order.remaining;
      order.order += '\\nThen the book is empty';
    }`;
    const feature = expectReproducible(directory, bentReference(directory, { after }));
    expect(feature)
      .to.match(/^ +\| order .*\| visible \|/m)
      .and.not.match(/^ *Then the book is empty/m);
  });

  it('uses only what is claimed, and minds neither spelling nor the order of lists', (t) => {
    const directory = scratchDirectory(t);
    const before = `if (/spot|simple|model-free|amend|apply|peg|iceberg|postOnly|sources|"network"/
      .test(JSON.stringify(request))) throw new Error('not claimed')`;
    const after = `reply.capabilities &&= ['future', 'log-normal-risk-model', 'mark-price-last-trade'];
      reply.events &&= reply.events.filter(({ kind }) => kind === 'trade');
      reply.view?.bounds.reverse();
      if (/^\\d+$/.test(reply.view?.markPrice)) reply.view.markPrice += '.00'`;
    const { stdout } = fuzz(directory, bentReference(directory, { before, after }), '--runs', '60');
    expect(stdout)
      .to.match(/No difference in 60 runs.*\n.* [1-9]\d* price auctions/)
      .and.match(/Not claimed, so not compared: spot, simple-risk-model, .*order-events/);
  });

  it('differs from a driver that refuses everything, or accepts it and does nothing', (t) => {
    for (const driver of [scripted('refuse', 'setNetwork,createMarket,submit'), scripted()]) {
      expectReproducible(scratchDirectory(t), driver);
    }
  });

  it('notices an event from a market that does not exist', (t) => {
    const directory = scratchDirectory(t);
    const after = `if (request.op === 'cancel') {
      reply.events.push({ kind: 'mark-price', market: 'ghost', price: '1' });
    }`;
    expect(expectReproducible(directory, bentReference(directory, { after }))).to.contain('ghost');
  });

  it('does not report agreement on runs in which no bound was broken', async (t) => {
    const directory = scratchDirectory(t);
    const outcomes = new Set();
    const driver = { source: { kind: 'reference', rules: 'spec' } };
    let quiet = 1;
    while ((await search({ driver, rules: 'spec', seed: quiet, runs: 1 })).activity.breaches > 0)
      quiet++;
    for (const seed of [1, quiet]) {
      const flags = ['--runs', '1', '--seed', `${seed}`, '--trace', 'trace'];
      const { status, stderr } = fuzz(directory, 'prim serve', ...flags);
      const hadBreach = readFileSync(join(directory, 'trace'), 'utf8').includes('"bound":');
      expect(status).to.equal(hadBreach ? 0 : 2);
      expect(stderr.includes('price monitoring was not compared')).to.equal(!hadBreach);
      outcomes.add(status);
    }
    expect(outcomes.size).to.equal(2);
  });

  it('says so when a difference depends on earlier runs', (t) => {
    const directory = scratchDirectory(t);
    const after = `count += request.op === 'reset';
      if (count > 5 && reply.view) reply.view.markPrice = '1';
      if (request.op === 'reset') console.log('reset number', count)`;
    const { status, stdout } = fuzz(directory, bentReference(directory, { after }));
    expect(status).to.equal(1);
    expect(stdout)
      .to.contain('started afresh did not show it')
      .and.contain('standard error:\n  reset number 1\n');
  });

  it('exits 3 for a crash, with a feature that leads to it', (t) => {
    const directory = scratchDirectory(t);
    const driver = bentReference(directory, {
      before: "if (request.op === 'cancel') process.exit(9)",
    });
    const { status, stdout } = fuzz(directory, driver);
    expect(status).to.equal(3);
    expect(stdout).to.match(/exited with code 9.*\nRequest: .*cancel/);
    expect(prim(directory, 'run', 'out/fault-1.feature').status).to.equal(0);
    expect(prim(directory, 'run', 'out/fault-1.feature', '--driver', driver).status).to.equal(3);
    expect(fuzz(directory, 'exit 0').status).to.equal(3);
  });

  it('exits 2 when it could compare nothing', (t) => {
    const directory = scratchDirectory(t);
    const cases = [
      [[scripted('incapable')], 'claims no capability'],
      [['prim serve', '--runs', '0'], '--runs 0: expected a whole number'],
      [['prim serve', '--seed', '1.5'], '--seed 1.5: expected a whole number'],
      [['prim serve', '--rules', 'vega'], '--rules vega: expected one of'],
      [['prim serve', '--out', process.execPath], 'cannot write there'],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = fuzz(directory, ...args);
      expect(status).to.equal(2);
      expect(stderr).to.contain(message);
    }
  });
});
