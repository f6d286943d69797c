import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Session } from '../../src/driver/links/session.js';
import { venueNamed } from '../../src/mutants/catalogue.js';
import { driverOf } from '../../src/mutants/driver.js';
import { lend } from '../../src/mutants/lent-driver.js';
import { explore } from '../../src/search/explore/explore.js';
import { watch } from '../../src/search/explore/watch.js';
import { bookFlow, changeInAuction, CHANGES } from '../../src/search/flows/book-flows.js';
import { Planner } from '../../src/search/flows/planner.js';
import { file } from '../../src/verdict/findings/filing.js';
import { scratchDirectory } from '../driver/helpers.js';
import { bentReference, prim } from '../fuzz/fixtures.js';

const RESTARTS = 'features/rules/monitoring/restarts.feature';
const asModule = (path) => ({ source: { kind: 'module', url: pathToFileURL(path).href } });
const bent = (t, code) => bentReference(scratchDirectory(t), code);
const run = (t, ...args) => prim('.', 'run', '--reports', scratchDirectory(t), ...args);
const unclaimed = `reply.capabilities &&= reply.capabilities.filter((each) => each !== 'restart')`;

async function findingsOn(name, flows) {
  const found = await explore({ driver: lend(driverOf(venueNamed(name))), flows });
  const objections = found.objections.map((each) => ({ ...each, criteria: [] }));
  return file({ scenarios: [], objections }, { evidence: found.evidence }).findings;
}

describe('a flow aimed at the book', () => {
  const supports = () => true;
  const plan = new Planner(supports).next(1);
  const cases = Object.keys(CHANGES).flatMap((name) =>
    ['buy', 'sell'].flatMap((side) =>
      [true, false].map((isExtended) => ({ name, side, isExtended })),
    ),
  );

  it('takes the indicative price across a bound, outwards and then inwards', async () => {
    const session = new Session({ source: { kind: 'reference', rules: 'spec' } });
    for (const { name, side, isExtended } of cases) {
      const extensions = [];
      const onExchange = (_request, { events = [] }) => {
        for (const { kind, cause } of events) {
          if (kind === 'auction-started' && cause === 'price') extensions.push(0);
          if (kind === 'auction-extended') extensions[extensions.length - 1]++;
        }
      };
      const moves = [true, false].flatMap((isOutwards) =>
        changeInAuction(name, side, isOutwards, isExtended),
      );
      const flow = { ...bookFlow(0, plan, supports), moves };
      const { charges } = await watch(flow, session, { onExchange });
      // The reference parks a pegged order, so that the price stays where it was.
      const due = name === 'peg' ? [0, 1] : [1, 0];
      expect(charges, name).to.eql([]);
      expect(extensions, name).to.eql(due.map((count) => count + Number(isExtended)));
    }
  });

  it('finds a price that an amendment left stale, and says so', async () => {
    const [finding, ...others] = await findingsOn('book-stale-after-amendment', 160);
    expect(others).to.eql([]);
    expect(finding.requirement).to.equal('auction-extension');
    expect(finding.summary).to.contain('the last change to the book was an amendment');
    expect(finding.example.message).to.contain('The market showed an indicative price of');
  });
});

describe('a restart', () => {
  it('is named first by a finding that needs one, whose case has just one', async () => {
    const [finding, ...others] = await findingsOn('restart-loses-history', 40);
    expect(others).to.eql([]);
    expect(finding.summary).to.match(/^Only after a restart: /);
    expect(finding.example.feature.match(/the venue restarts/g)).to.have.length(1);
  });

  it('is not blamed for a mistake that shows without one', async (t) => {
    for (const { summary, example } of await findingsOn('006-no-lower-bound', 40)) {
      expect(summary + example.feature).not.to.contain('restart');
    }
    const { stdout } = run(t, RESTARTS, '--driver', 'prim serve --fault 006-ends-early');
    expect(stdout).to.contain('Finding 1').and.not.contain('Only after a restart');
  });

  it('is named first in a run of scenarios too', (t) => {
    const { stdout } = run(t, RESTARTS, '--driver', 'prim serve --fault restart-loses-periods');
    expect(stdout).to.match(/Finding 1: Only after a restart: .*\n.*stale-trigger/);
  });

  it('comes only between the end of a block and the next', async (t) => {
    const before = `const isBetween = globalThis.last === 'endBlock';
      if (request.op === 'restart' && !isBetween) throw new Error('inside a block');
      if (globalThis.last === 'restart' && !['view', 'beginBlock'].includes(request.op)) throw new Error(request.op);
      if (request.op !== 'view') globalThis.last = request.op;
      if (request.op === 'restart' && ++count === 30) throw new Error('enough')`;
    const found = await explore({ driver: asModule(bent(t, { before })), flows: 46 });
    expect(found.driverFault).to.contain('enough');
  });

  it('is not asked of a driver by --strict, but is by --require', (t) => {
    const args = [RESTARTS, 'examples/first.feature', '--driver', bent(t, { after: unclaimed })];
    expect(run(t, ...args, '--strict').status).to.equal(0);
    expect(run(t, ...args, '--require', 'restart').status).to.equal(1);
  });

  for (const [what, reply] of Object.entries({
    'refused one': `{ events: [], refusal: { reason: 'other' } }`,
    'gave an event': `{ events: [{ kind: 'mark-price', market: '1', price: '1000' }] }`,
  })) {
    it(`is the fault of a driver that ${what}`, (t) => {
      const driver = bent(t, { before: `if (request.op === 'restart') return ${reply}` });
      const { status, stdout } = run(t, RESTARTS, '--driver', driver);
      expect([status, stdout.includes(what)], stdout).to.eql([3, true]);
    });
  }
});

describe('a second play', () => {
  it('warns of the first difference, and fails nothing', (t) => {
    // Right either way, since an auction may show any bounds or none.
    const directory = scratchDirectory(t);
    const starts = join(directory, 'starts');
    writeFileSync(starts, '');
    const before = `const fs = await import('node:fs');
      if (request.op === 'hello') fs.appendFileSync(${JSON.stringify(starts)}, '.');
      globalThis.start ??= fs.statSync(${JSON.stringify(starts)}).size`;
    const after = `if (reply.view?.auction && start % 2) reply.view.bounds = []`;
    const driver = bentReference(directory, { before, after });
    const { status, stdout } = run(
      t,
      'examples/first.feature',
      '--explore',
      '4',
      '--driver',
      driver,
    );
    expect(readFileSync(starts, 'utf8')).to.equal('...');
    expect(stdout).to.match(
      /answered flow 1 in two ways.* After \w+ at \d+s, the bounds had for the/,
    );
    expect(status).to.equal(0);
  });

  it('minds neither the order of lists nor the spelling of numbers', async (t) => {
    const after = `if (Math.random() < 0.5) {
      for (const list of [reply.view?.book, reply.view?.bounds, reply.view?.triggers]) list?.reverse();
      if (reply.view?.markPrice?.includes('.')) reply.view.markPrice += '0';
      if (reply.refusal) reply.refusal.detail = String(Math.random());
    }`;
    const found = await explore({ driver: asModule(bent(t, { after })), flows: 40 });
    expect(found).to.deep.include({ difference: undefined, driverFault: undefined, flows: 40 });
  });
});

describe('a decision that fails', () => {
  const file = 'features/rules/monitoring/default-triggers.feature';

  it('gates if the referee objects to it', (t) => {
    const decisions = ['features/rules/monitoring/updates.feature', '--tags', '@decision'];
    const { status, stdout } = run(
      t,
      ...decisions,
      '--driver',
      'prim serve --fault 011-old-bounds-kept',
    );
    expect(stdout).to.contain('Finding 1').and.contain('Does not conform');
    expect(status).to.equal(1);
  });

  it('does not, if it only takes another reading', (t) => {
    const { status, stdout } = run(t, file, '--driver', 'prim serve --fault empty-list:default');
    expect(stdout).to.contain('decided otherwise');
    expect(status).to.equal(0);
  });
});
