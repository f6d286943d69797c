import { describe, it } from 'node:test';
import { expect } from 'chai';
import { changesBetween } from '../../src/report/compare/changes.js';
import { parseStoredReport } from '../../src/report/compare/stored-report.js';
import { comparisonMarkdown, comparisonText } from '../../src/report/compare/write.js';
import { jsonReport } from '../../src/report/json.js';
import { UsageError } from '../../src/text/usage-error.js';
import {
  explored,
  judged,
  lacking,
  objection,
  onePassEach,
  PROVENANCE,
  scenario,
} from '../verdict/fixtures.js';

const stored = (scenarios, changes = {}, list?) =>
  parseStoredReport(
    'report',
    jsonReport(judged(scenarios, { provenance: PROVENANCE, ...changes }, list)),
  );
const named = (name, outcome, changes = {}) => scenario(outcome, [], { name, ...changes });
const compared = (before, after) =>
  changesBetween(before, after).map(
    ({ kind, subject, isWorse }) =>
      `${kind}${isWorse ? '!' : ''} ${subject.replace(/^\S+:\d+ /, '').split(/[ ,]/)[0]}`,
  );

/** As the first release wrote it. */
const released = (id, outcome) =>
  parseStoredReport(
    'old',
    JSON.stringify({
      version: 1,
      implementation: null,
      rules: 'spec',
      partial: false,
      conclusion: 'conforms',
      problems: [],
      criteria: [{ code: '0032-PRIM-006', summary: 'Halts', verdict: 'passed', scenarios: [id] }],
      protections: [],
      decisions: { gate: true, scenarios: [] },
      scenarios: [{ id, feature: 'Halts', name: 'Retired', tags: [], outcome }],
    }),
  );

describe('comparing two runs', () => {
  it('lists what broke, what was mended and what is no longer run, though lines moved', () => {
    const before = [
      scenario('passed', ['006'], { name: 'A' }),
      named('B', 'failed'),
      named('C', 'passed'),
      named('D', 'failed'),
      named('Same', 'passed'),
    ];
    const after = [
      named('Same', 'passed'),
      named('B', 'passed'),
      scenario('failed', ['006'], { name: 'A' }),
      named('New', 'passed'),
    ];
    expect(compared(stored(before), stored(after))).to.have.members([
      'broke! 0032-PRIM-006',
      'broke! A',
      'mended B',
      'dropped! C',
      'dropped D',
    ]);
  });

  it('follows a renamed scenario by its line, and tells equal names apart by their order', () => {
    const run = (name, ...twins) =>
      stored([
        named(name, 'passed', { line: 1 }),
        ...twins.map((outcome) => named('Twin', outcome)),
      ]);
    expect(compared(run('Old', 'passed', 'failed'), run('New', 'failed', 'passed'))).to.eql([
      'broke! Twin',
      'mended Twin',
    ]);
  });

  it('takes a lost capability for a loss, and a failure for one even if it is listed', () => {
    const before = stored([named('A', 'passed'), named('B', 'passed')]);
    const list = 'mine/auctions.feature | B | x\nmine/auctions.feature | C | y';
    const after = stored(
      [lacking('amend', [], { name: 'A' }), named('B', 'failed'), named('C', 'failed')],
      {},
      list,
    );
    expect(compared(before, after)).to.eql(['dropped! A', 'broke! B', 'accepted C']);
  });

  it('does not hold a decision against a venue that is free to make it', () => {
    const run = (outcome) =>
      stored([named('A', outcome, { decision: true, tags: ['@decision'] })], {
        decisionsGate: false,
      });
    expect(compared(run('passed'), run('failed'))).to.eql(['decided A']);
  });

  it("follows the referee's objections, and an end to exploration", () => {
    const run = (...exploration) => stored(onePassEach(), explored(...exploration));
    const objected = run([objection('minimum-auction-length')], {
      tested: { 'minimum-auction-length': 1 },
    });
    const clean = run([], { tested: { 'minimum-auction-length': 1 } });
    expect(compared(clean, objected)).to.eql([
      'broke! The',
      'broke! requirement:minimum-auction-length',
    ]);
    expect(compared(objected, clean)).to.eql([
      'mended The',
      'mended requirement:minimum-auction-length',
    ]);
    expect(compared(clean, run([], { flows: 0, tested: {} }))).to.include('dropped! Exploration');
  });

  it("lets a later release retire its own scenarios, but not a user's", () => {
    const now = stored(onePassEach(), { partial: false });
    expect(compared(released('features/criteria/a.feature:3', 'passed'), now)).to.eql([
      'dropped Retired',
    ]);
    expect(compared(released('features/mine.feature:3', 'passed'), now)).to.eql([
      'dropped! Retired',
    ]);
  });

  it('forgives no lost capability, though the suites differ', () => {
    const shipped = { uri: 'features/rules/orders/pegged.feature', name: 'Peg' };
    const run = (one, suiteVersion) =>
      stored([...onePassEach(), one], {
        partial: false,
        provenance: { ...PROVENANCE, suiteVersion },
      });
    const before = run(scenario('passed', [], shipped), '0.1.0');
    expect(compared(before, run(lacking('pegged-orders', [], shipped), '0.2.0'))).to.eql([
      'dropped! Peg',
    ]);
  });

  it('never says that nothing got worse of a run that judged nothing', () => {
    for (const run of [stored([lacking('amend')]), stored([scenario('driver-fault')])]) {
      expect(compared(run, run)).to.eql(['broke! The']);
    }
  });

  it('takes a mended failure for no loss, though its entry is still in the list', () => {
    const before = stored(
      [named('A', 'failed'), named('B', 'failed')],
      {},
      'mine/auctions.feature | A | x',
    );
    const after = stored(
      [named('A', 'passed'), named('B', 'passed')],
      {},
      'mine/auctions.feature | A | x',
    );
    expect(compared(before, after)).to.eql(['mended A', 'mended B']);
  });

  it('keeps names as text, and a comment within the limit of a pull request', () => {
    const run = (outcome) =>
      stored(
        Array.from({ length: 500 }, (_, n) =>
          named(`<b>@team ##[error]\n${'*'.repeat(n)}`, outcome),
        ),
      );
    const [before, after] = [run('passed'), run('failed')];
    const comparison = { before, after, changes: changesBetween(before, after) };
    expect(comparisonText(comparison))
      .to.match(/Something got worse\.\n$/)
      .and.not.include('##[');
    expect(comparisonMarkdown(comparison))
      .to.include('&lt;b&gt;\\@team')
      .and.have.length.below(65_536);
  });

  for (const [source, cause] of [
    ['{"version": 1,', 'it is not JSON'],
    ['null', 'it is not a criteria.json'],
    ['{"version": 2}', 'version 1 of criteria.json, not 2'],
    [
      jsonReport(judged([scenario('passed')])).replace('"outcome": "passed"', '"outcome": 1'),
      'scenarios.0.outcome',
    ],
  ]) {
    it(`refuses a file, saying "${cause}"`, () => {
      expect(() => parseStoredReport('old.json', source)).to.throw(
        UsageError,
        new RegExp(`^old.json: .*${cause}`),
      );
    });
  }
});

it('counts a capability that is no longer claimed as worse, though no scenario needs it', () => {
  const claiming = (...capabilities) => ({
    ...stored([named('A', 'passed')]),
    implementation: { name: 'venue', version: '1', capabilities },
  });
  expect(compared(claiming('spot', 'amend'), claiming('spot'))).to.eql([
    'dropped! capability:amend',
  ]);
  expect(compared(claiming('auction-events'), claiming('market-events'))).to.eql([]);
});
