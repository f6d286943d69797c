import { describe, it } from 'node:test';
import { expect } from 'chai';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { jsonReport } from '../../src/report/json.js';
import { junitReport } from '../../src/report/junit.js';
import { markdownReport } from '../../src/report/markdown.js';
import { terminalReport } from '../../src/report/terminal.js';
import { htmlReport } from '../html/fixtures.js';
import {
  beyondLimit,
  explored,
  judged,
  lacking,
  objection,
  onePassEach,
  PROVENANCE,
  record,
  scenario,
} from '../verdict/fixtures.js';

const mixed = judged(
  [
    scenario('passed', ['006'], { line: 1 }),
    scenario('failed', ['025'], { line: 2 }),
    scenario('unsupported', ['022'], { line: 3 }),
    scenario('failed', ['009'], { line: 4 }),
    scenario('passed', [], { line: 5, protections: ['margin'] }),
    scenario('passed', [], { line: 6, record: record({ notModelled: ['margin', 'fees'] }) }),
    scenario('failed', [], { line: 7, decision: true }),
  ],
  { decisionsGate: false },
  '009 | since May',
);

const NASTY = '<img src=x> &amp; **b** [a](http://x.test) | \x1b[2J \ud800 ```';
const nasty = judged([
  scenario('failed', [], {
    name: NASTY,
    message: `${NASTY}\n\`\`\`\ncriteria: 41 passed, 0 failed`,
    record: record({ implementation: { name: `${NASTY}\n# Conforms`, version: '1' } }),
  }),
]);

const lastTwoLines = (result) => terminalReport(result).trimEnd().split('\n').slice(-2);

const verbose = (result) => terminalReport(result, { verbose: true });
const FORMATS = { verbose, markdownReport, junitReport, jsonReport, htmlReport };

for (const [name, write] of Object.entries(FORMATS)) {
  describe(name, () => {
    const found = explored(
      [
        objection('atomic-check', ['future'], {
          message: '106 traded outside the bounds, 95 to 105.',
        }),
      ],
      { seed: 4321, limits: ['a big drift'] },
    );
    const scenarios = [...onePassEach(), beyondLimit(['012'])];
    const text = write(judged(scenarios, { ...found, provenance: PROVENANCE }));

    it('says when it was made, by what, on what and how', () => {
      for (const fact of [...Object.values(PROVENANCE), 'venue', '4321'])
        expect(text).to.include(fact);
    });

    it('gives an objection with its numbers, and the limits', () => {
      const facts = ['atomic-check', 'outside the bounds', '95', '105', '106', 'found.feature'];
      for (const fact of [...facts, 'a big drift', 'a tau over 1']) expect(text).to.include(fact);
    });

    it('shows a reason as it was typed', () => {
      const result = judged([scenario('failed', ['006'])], {}, '006 | -5% band, see ticket');
      expect(write(result)).to.match(/(?<!\\)-5% band, see ticket/);
    });

    it('shows an error outside any scenario, beside a failure', () => {
      const result = judged([scenario('failed')], { errors: ['A check was not awaited.'] });
      expect(write(result)).to.include('A check was not awaited.');
    });
  });
}

describe('the terminal', () => {
  it('says how often each requirement was put to the test', () => {
    const showing = scenario('passed', [], { tags: ['@shows:atomic-check'] });
    expect(verbose(judged([showing], explored())))
      .to.match(/atomic-check +held +1 +12\n/)
      .and.match(/stale-trigger +untested +0 +0\n/);
    expect(terminalReport(judged([showing], explored([], { flows: 0, tested: {} })))).to.include(
      'Exploration was turned off',
    );
  });

  it('gives decisions one line, which names no failure', () => {
    const lines = terminalReport(mixed)
      .split('\n')
      .filter((line) => /decided otherwise/.test(line));
    expect(lines).to.have.length(1);
    expect(terminalReport(mixed)).not.to.include('auctions.feature:7');
  });

  it('has counts that add up, with decisions apart from failures', () => {
    expect(terminalReport(mixed)).to.include(
      'Known failures are 1 of the 2 failed. Skipped: 1 unsupported, 1 decided otherwise.',
    );
  });

  it('only counts the optional capabilities, once many are missing', () => {
    const many = ['margin', 'amend', 'governance', 'insurance', 'restart'].map((name) =>
      lacking(name),
    );
    expect(terminalReport(judged(many))).to.include('Missing capabilities: 5 optional ones');
  });

  it('gives no verdict when nothing was supported', () => {
    expect(terminalReport(judged([lacking('margin'), beyondLimit()])))
      .to.include('No verdict')
      .and.include('margin (1 scenario, optional)')
      .and.not.include('Conforms');
  });

  it("tells a failure's turns, and everything with explain", () => {
    const line = (weight, text) => ({ step: 0, market: 'BTC', timeSeconds: 3, weight, text });
    const told = (outcome, ...story) => scenario(outcome, [], { record: record({ story }) });
    const result = judged([
      told('passed', line('detail', 'It allows 95 to 105.')),
      told('failed', line('turn', '106 broke it.')),
    ]);
    expect(terminalReport(result)).to.include('At 3s: 106 broke it.').and.not.include('allows 95');
    expect(terminalReport(result, { explain: true }))
      .to.match(/Then it halts\n +│ +At 3s: It allows 95 to 105/)
      .and.include('106 broke it.');
  });

  it("lets no one's text command a CI system, or reverse the line", () => {
    const text = '::error::a ##[error]b ###vso[task.complete] ##teamcity[c] \u202e';
    const named = scenario('failed', [], { uri: text, name: text, message: `${text}\n${text}` });
    const result = judged([named], { errors: [text], provenance: { ...PROVENANCE, commit: text } });
    expect(terminalReport(result, { notes: [text] })).not.to.match(/##\w*\[|^\s*::|\u202e/m);
  });

  it('ends with the two totals', () => {
    expect(lastTwoLines(judged(onePassEach(), { partial: false }))).to.eql([
      'scenarios: 41 passed, 0 failed',
      'criteria: 41 passed, 0 failed',
    ]);
    expect(lastTwoLines(mixed)).to.eql([
      'scenarios: 3 passed, 2 failed, 2 skipped',
      'criteria: 1 passed, 2 failed, 38 skipped',
    ]);
  });

  it('counts a criterion that a full run left uncovered as failed', () => {
    const result = judged(onePassEach('019'), { partial: false });
    expect(lastTwoLines(result)[1]).to.equal('criteria: 40 passed, 1 failed');
  });

  it('shows the map, and each kind of result apart, on request', () => {
    const text = verbose(mixed);
    expect(text).to.match(/006 passed +025 failed/);
    expect(text).to.match(/009 failed \(known\) +028 not chosen/);
    expect(text).to.match(/Protections\n +margin passed/);
    expect(text).to.match(/Missing capabilities\n +spot \(1 scenario\)/);
    expect(text).to.match(/2 checks in 1 scenario.*\n.*auctions.feature:6/);
    expect(text).to.include('decided otherwise: mine/auctions.feature:7');
    expect(text).to.include('Does not conform (a partial run');
  });

  it('does not call a run clean when checks were passed over', () => {
    const onlyMoney = scenario('passed', [], {
      record: record({ checks: 0, notModelled: ['fees'] }),
    });
    expect(verbose(judged([scenario('passed'), onlyMoney], { leftOutByRules: 2 })))
      .to.include('Conforms, but for 1 check not modelled')
      .and.include('1 check, and no other, in mine/auctions.feature')
      .and.include('under the rules spec, which leave out 2 scenarios');
  });

  it('gives no verdict on decisions that do not gate', () => {
    const only = [scenario('failed', [], { decision: true })];
    expect(terminalReport(judged(only, { decisionsGate: false })))
      .to.include('No verdict')
      .and.not.include('Conforms');
  });

  it("lets no one's text move the cursor or pass for a line of ours", () => {
    const text = terminalReport(nasty);
    expect(text).not.to.include('\x1b');
    expect(text.match(/^\s*(?:criteria:|#).*/gm)).to.eql([
      'criteria: 0 passed, 0 failed, 41 skipped',
    ]);
  });
});

it('criteria.json is versioned, and leads from a criterion to its scenarios', () => {
  const report = JSON.parse(jsonReport(mixed));
  expect(report).to.include({ version: 1, partial: true, conclusion: 'does-not-conform' });
  expect(report.criteria).to.have.length(41);
  expect(report.criteria.find(({ code }) => code === '0032-PRIM-009')).to.deep.include({
    twin: '0032-PRIM-028',
    verdict: 'failed',
    knownFailure: 'since May',
    scenarios: ['mine/auctions.feature:4'],
  });
  expect(report.scenarios[2]).to.include({
    id: 'mine/auctions.feature:3',
    missingCapability: 'spot',
  });
  expect(report.protections[0]).to.include({ name: 'margin', verdict: 'passed' });
  expect(report.decisions).to.eql({ gate: false, scenarios: ['mine/auctions.feature:7'] });
});

describe('criteria.md', () => {
  it('has a table of criteria and one of protections', () => {
    expect(markdownReport(mixed)).to.include(
      '| 006 ✅ passed | 025 ❌ failed, because of finding 1 |',
    );
    expect(markdownReport(mixed)).to.match(/## Protections\n\n.*\n.*\n\| margin \| ✅ passed/);
  });

  it('keeps names and messages as text', () => {
    const [outside, inside, after] = markdownReport(nasty).split(/^````.*$/m);
    expect(outside).to.include(
      '&lt;img src=x&gt; &amp;amp; \\*\\*b\\*\\* \\[a\\](http\\://x.test) \\|',
    );
    expect(outside).not.to.match(/<img|^# Conforms/m);
    expect(inside).to.include('criteria: 41 passed');
    expect(after).to.match(/^\s*## Criteria/);
  });

  it("stays within the 1 MiB of a job's summary", () => {
    const long = { name: '*'.repeat(5000), message: 'é'.repeat(50_000) };
    const result = judged(Array.from({ length: 600 }, () => scenario('failed', [], long)));
    expect(Buffer.byteLength(markdownReport(result))).to.be.below(2 ** 20);
  });
});

describe('junit.xml', () => {
  const read = (result) => {
    const xml = junitReport(result);
    expect(XMLValidator.validate(xml)).to.equal(true);
    return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml)
      .testsuites;
  };

  it('fails what fails the run, and skips what is accepted', () => {
    expect(read(mixed)).to.include({ tests: '7', failures: '2', errors: '0' });
    expect(read(mixed)).not.to.have.property('skipped');
    expect(read(mixed).testsuite.skipped).to.equal('2');
  });

  it('names protections, and the checks that were not modelled', () => {
    const cases = read(mixed).testsuite.testcase;
    expect(cases[4].name).to.equal('protection:margin A jump');
    expect(cases[5]['system-out']).to.equal('Not modelled: margin\nNot modelled: fees');
  });

  it('gives each case a name of its own', () => {
    const result = judged([1, 2].map((line) => scenario('passed', [], { line })));
    expect(read(result).testsuite.testcase.map(({ name }) => name)).to.eql([
      'A jump (mine/auctions.feature:1)',
      'A jump (mine/auctions.feature:2)',
    ]);
  });

  it("keeps the values of a user's assertion in the message", () => {
    const failed = scenario('failed', [], { message: 'Expected values to be equal:\n\n1 !== 2' });
    expect(read(judged([failed])).testsuite.testcase.failure.message).to.match(/: 1 !== 2$/);
  });

  it('is red exactly when the run does not conform', () => {
    const objected = explored([objection('atomic-check')]);
    for (const [result, isRed] of [
      [judged([...onePassEach(), lacking('margin'), beyondLimit(['012'])], explored()), false],
      [judged(onePassEach(), objected), true],
      [judged(onePassEach(), objected, 'requirement:atomic-check | later'), false],
      [judged(onePassEach(), explored([], { driverFault: 'It exited.' })), true],
      [judged([scenario('not-run')]), true],
    ]) {
      const { failures, errors } = read(result);
      expect([+failures + +errors > 0, result.conclusion !== 'conforms']).to.eql([isRed, isRed]);
    }
  });

  it("gives a driver's fault as an error", () => {
    const result = judged([scenario('driver-fault'), scenario('not-run')]);
    expect(read(result).testsuite).to.include({ failures: '0', errors: '1', skipped: '1' });
  });

  it('is not green when the run fails though no scenario does', () => {
    const result = judged([scenario('passed', ['009'])], {}, '009 | x');
    expect(read(result).testsuite[1].testcase.failure['#text']).to.include('now passes');
  });

  it('keeps names as text', () => {
    expect(read(nasty).testsuite.testcase.name).to.equal(
      '<img src=x> &amp; **b** [a](http://x.test) | \\x1b[2J \ufffd ```',
    );
  });
});
