import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { parseKnownFailures, SUITE_LINE } from '../../src/verdict/known-failures/list.js';
import { updateKnownFailures } from '../../src/verdict/known-failures/update.js';
import {
  allTested,
  examined,
  explored,
  judged,
  lacking,
  onePassEach,
  scenario,
} from './fixtures.js';

const headline = (result) => result.headline.join('');
const SHIPPED = 'features/rules/monitoring/events.feature';

describe('a requirement that was not tested', () => {
  const NAME = 'significant-change-event';
  const silent = lacking('significant-change-events', [], {
    uri: SHIPPED,
    tags: [`@shows:${NAME}`],
  });
  const run = (changes = {}, list?) =>
    judged([...onePassEach(), silent], { ...allTested(NAME), ...changes }, list);

  it('is named in the verdict, with the reason', () => {
    expect(headline(run())).to.equal(`Conforms, but for 1 requirement not tested (${NAME})`);
    expect(run().untested).to.eql([
      `${NAME} was not tested, since the driver does not claim significant-change-events.`,
    ]);
  });

  it('fails --strict, unless the list accepts that requirement', () => {
    const list = 'capability:market-events | later';
    expect(run({ strict: true }, list)).to.include({ conclusion: 'inconclusive', exitCode: 1 });
    expect(run({ strict: true }, `${list}\nrequirement:${NAME} | later`).exitCode).to.equal(0);
  });

  it('is no part of a partial run that did not ask for it', () => {
    expect(judged([scenario('passed')], { strict: true })).to.deep.include({
      untested: [],
      exitCode: 0,
    });
  });
});

it("names a user's own scenario that could not run, and what it lacks", () => {
  const result = judged([...onePassEach(), lacking('amend', [], { line: 7 })], allTested());
  expect(headline(result)).to.equal('Conforms, but for 1 scenario of yours that did not run');
  expect(result.warnings).to.eql([
    'mine/auctions.feature:7: "A jump" did not run, since the driver does not claim amend.',
  ]);
});

it('gives no verdict if too few flows could be set up, and tells of those that were refused', () => {
  const run = (more) =>
    judged(onePassEach(), explored([], { refusedFlows: 3, firstRefusal: 'No.', ...more }));
  expect(run({}).warnings).to.eql(['The venue refused to set up 3 flows. The first: No.']);
  expect([run({}).exitCode, run({ shortfall: 'Too few.' }).conclusion]).to.eql([0, 'inconclusive']);
});

it('gives no verdict if every chosen scenario is skipped, whatever the flows judged', () => {
  const flows = explored([], { tested: { 'transaction-checked': 9 } });
  expect(judged([lacking('amend', [])], flows).conclusion).to.equal('inconclusive');
});

it('holds a mistake in a scenario against no criterion and no requirement', () => {
  const typo = scenario('failed', ['006'], { isMistaken: true, tags: ['@shows:atomic-check'] });
  const result = judged([scenario('passed', ['006']), typo]);
  expect(result).to.include({ conclusion: 'inconclusive', exitCode: 1 });
  expect(result.criteria.filter(({ verdict }) => verdict === 'failed')).to.eql([]);
  expect(result.requirements.filter(({ verdict }) => verdict === 'broken')).to.eql([]);
  expect(judged([scenario('failed'), typo]).conclusion).to.equal('does-not-conform');
});

describe('an entry that the suite has outdated', () => {
  const run = (outcome, entry) =>
    judged([scenario(outcome, [], { uri: SHIPPED })], {}, `version: 2\n${entry}`);
  const atOldStep = `${SHIPPED} | A jump | seen: at "it stops", 100 | ticket 4`;

  it('is only a warning, if its scenario or its step is gone', () => {
    for (const result of [
      run('passed', `${SHIPPED} | Retired | x`),
      run('passed', atOldStep),
      run('failed', atOldStep),
    ]) {
      expect(result.exitCode).to.equal(0);
      expect(result.warnings[0]).to.include('the suite no longer has');
    }
  });

  it('accepts no other failure at a step that is still there, or in a list of this release', () => {
    const otherValue = atOldStep.replace('it stops', 'it halts');
    expect(run('failed', otherValue).conclusion).to.equal('does-not-conform');
    expect(run('failed', `${SUITE_LINE}\n${atOldStep}`).conclusion).to.equal('does-not-conform');
  });

  it('follows a row that the suite has given another price', () => {
    const uri = 'features/rules/monitoring/worked-example.feature';
    const failed = [scenario('failed', [], { uri, name: '88 breaks both' })];
    expect(judged(failed, {}, `version: 2\n${uri} | 89 breaks both | x`).exitCode).to.equal(0);
  });

  it('is only a warning, if the suite has since loosened what it names', () => {
    const passing = [scenario('passed', ['015']), scenario('passed', ['006'])];
    const under = (list) => judged(passing, {}, `version: 2\n${list}`);
    expect(under('015 | x').exitCode).to.equal(0);
    for (const list of ['006 | x', `${SUITE_LINE}\n015 | x`]) {
      expect(headline(under(list))).to.match(/^No verdict: the list of known failures/);
    }
  });
});

it('refuses a list with more lines than its limit', () => {
  expect(() => parseKnownFailures('known', '006 | x\n'.repeat(100_001))).to.throw(
    'limit is 100000',
  );
});

it('reads whatever an update writes, however files and scenarios are named', () => {
  const pieces = ['|', '\\', '\t', '\n', '"', '#', ' ', '\u2028', '\x7f', 'é', '006', 'a', '/'];
  const words = ['capability:a', 'requirement: a', 'version: 2', 'seen:', '.feature'];
  const text = fc
    .array(fc.constantFrom(...pieces, ...words), { maxLength: 4 })
    .map((all) => all.join(''));
  const property = fc.property(
    text,
    fc.constantFrom('.feature', 'x'),
    text,
    text,
    (path, end, name, message) => {
      const failed = [scenario('failed', [], { uri: path + end, name, message })];
      const written = updateKnownFailures(parseKnownFailures('known', ''), examined(failed)).text;
      expect(judged(failed, {}, written).problems, written).to.eql([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
