import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseKnownFailures, SUITE_LINE } from '../../src/verdict/known-failures/list.js';
import { LATER_SUCCESSORS, SUCCESSORS } from '../../src/verdict/known-failures/released.js';
import { updateKnownFailures } from '../../src/verdict/known-failures/update.js';
import { readFeatureFile } from '../../src/run/feature-file.js';
import { UsageError } from '../../src/text/usage-error.js';
import {
  explored,
  examined,
  judged,
  objection,
  onePassEach,
  record,
  scenario,
} from './fixtures.js';

const parse = (text) => parseKnownFailures('known', text);
const problems = (scenarios, list, changes = {}) => judged(scenarios, changes, list).problems;
const CURE = 'To bring known up to date, run once with --update-known-failures.';
const JUMP = 'mine/auctions.feature | A jump';

describe('reading a list', () => {
  it('takes a criterion however it is typed', () => {
    for (const line of [
      '0032-PRIM-009 | stale, for now',
      '| 0032-PRIM-009 | stale, for now |',
      '  @0032-prim-009:\tstale, for now  ',
      '0032–PRIM–009 — stale, for now',
      '0032-PRIM-009;stale, for now',
      '"0032-PRIM-009","stale, for now"',
      '009 # stale, for now',
    ]) {
      expect(parse(`# Ours\n\nVersion: 1\n;;\n${line}\n`).entries, line).to.eql([
        {
          subject: { kind: 'criterion', code: '0032-PRIM-009' },
          reason: 'stale, for now',
          line: 5,
        },
      ]);
    }
  });

  it('keeps a reason as it was typed', () => {
    for (const reason of [
      '-5% band',
      '#123: later',
      '"so-called" fault',
      '"quoted"',
      '- see; below',
    ]) {
      for (const subject of ['009', 'capability:spot', 'requirement:atomic-check', JUMP]) {
        expect(parse(`${subject} | ${reason}`).entries[0].reason).to.equal(reason);
      }
    }
    expect(parse('009 -5% band').entries[0].reason).to.equal('-5% band');
  });

  it('takes a scenario, even in a file whose name starts like a code', () => {
    expect(parse('009 old\\a.feature | Buy \\| sell | not | yet').entries[0]).to.eql({
      subject: { kind: 'scenario', uri: '009 old/a.feature', title: 'Buy | sell' },
      reason: 'not | yet',
      line: 1,
    });
  });

  for (const [line, cause] of [
    ['0032-PRIM-009', 'needs a reason'],
    ['0032-PRIM-009 | ', 'needs a reason'],
    [JUMP, 'needs a reason'],
    ['capability:spot', 'needs a reason'],
    [`${JUMP} | seen: at "it halts" | why`, 'needs the line "version: 2"'],
    ['Our failures', 'a title or a comment starts with #'],
    ['version: 3', 'versions 1 and 2 of the list, not 3'],
  ]) {
    it(`refuses "${line}"`, () => {
      expect(() => parse(`\n${line}`)).to.throw(UsageError, new RegExp(`^known:2: .*${cause}`));
    });
  }
});

describe('gating by a list', () => {
  it('excuses a failure or a missing capability, and still reports it as one', () => {
    const scenarios = [scenario('failed', ['009']), scenario('unsupported')];
    const result = judged(scenarios, {}, `009 | stale\n./MINE/auctions.feature | a  JUMP | later`);
    expect(result.conclusion).to.equal('conforms');
    expect(result.criteria.find((c) => c.knownFailure)).to.include({ verdict: 'failed' });
  });

  it('fails on what is not listed', () => {
    const unlisted = ['1 scenario failed, with no entry in known.'];
    expect(problems([scenario('failed', ['009']), scenario('failed')], '009 | x')).to.eql(unlisted);
    expect(problems([scenario('failed', ['009', '028'])], '009 | x')).to.eql(unlisted);
    const rows = ['a = 1', 'a = 2'].map((example) => scenario('failed', [], { example }));
    expect(problems(rows, `${JUMP} [a = 1] | x`)).to.eql(unlisted);
    expect(problems(rows, `${JUMP} | x`)).to.eql([]);
  });

  it('fails on an entry that now passes', () => {
    expect(problems([scenario('passed', ['009'])], `009 | x\n${JUMP} | y`)).to.eql([
      'known:1: the entry now passes: 0032-PRIM-009',
      `known:2: the entry now passes: ${JUMP}`,
      CURE,
    ]);
  });

  it('fails on an entry that matches nothing', () => {
    expect(problems([scenario('passed')], '002 | x\nmine/other.feature | A jump | y')).to.eql([
      'known:1: the entry matches nothing: 0032-PRIM-002',
      'known:2: the entry matches nothing: mine/other.feature | A jump',
      CURE,
    ]);
  });

  it('says nothing of an entry whose scenarios were left out', () => {
    const other = scenario('passed', ['009'], { name: 'Other' });
    const leftOut = [scenario('failed', ['009'])];
    const gate = { unchosen: leftOut, scenariosIn: () => leftOut };
    expect(problems([other], `009 | x\n028 | y\n${JUMP} | z`, gate)).to.eql([]);
  });

  it("excuses neither a driver's fault nor an uncovered criterion", () => {
    expect(judged([scenario('driver-fault', ['009'])], {}, '009 | x').conclusion).to.equal(
      'driver-fault',
    );
    expect(problems(onePassEach('009'), '009 | x', { partial: false })).to.eql([
      'No scenario covers 009.',
    ]);
  });
});

describe('a capability in a list', () => {
  const lacking = (outcome, unsupported) =>
    scenario(outcome, [], { record: record({ unsupported }) });

  it('accepts what is unsupported for want of it, and nothing else', () => {
    const list = 'Capability: SPOT | futures only';
    expect(
      problems(
        [scenario('passed'), scenario('unsupported', ['025']), lacking('unsupported', 'spot')],
        list,
      ),
    ).to.eql([]);
    expect(
      problems([lacking('failed', 'spot'), lacking('unsupported', 'future')], list),
    ).to.have.length(2);
  });

  it('is stale once it is claimed, or if there is no such capability', () => {
    const claiming = scenario('passed', [], {
      record: record({ implementation: { capabilities: ['spot'] } }),
    });
    expect(
      problems([claiming], 'capability:spot | x\ncapability:amend | y\ncapability:sopt | z'),
    ).to.eql([
      'known:1: the entry is now supported: capability:spot',
      'known:3: the entry matches nothing: capability:sopt',
      CURE,
    ]);
  });

  it('is what an update writes for unsupported scenarios outside the criteria', () => {
    const run = examined([scenario('unsupported'), scenario('unsupported', [], { name: 'More' })]);
    expect(updateKnownFailures(parse('version: 1'), run).text).to.equal(
      'version: 2\ncapability:spot | lacks the capability spot\n',
    );
  });
});

describe('updating a list', () => {
  it('keeps reasons and comments, drops what is stale and adds what is new', () => {
    const before =
      '# Ours\nversion: 1\n006: mended\n009: since May\n020: not in this run\n002: typo';
    const run = examined(
      [
        scenario('passed', ['006']),
        scenario('failed', ['009']),
        scenario('unsupported', ['025']),
        scenario('failed', [], { name: 'Up | down', example: 'a = 1' }),
        scenario('failed', [], { name: 'Our choice', decision: true }),
      ],
      { decisionsGate: false },
    );
    const { text, added, removed } = updateKnownFailures(parse(before), run);
    expect(text.split('\n')).to.eql([
      '# Ours',
      'version: 2',
      '009: since May',
      '020: not in this run',
      'capability:spot | lacks the capability spot',
      'mine/auctions.feature | Up \\| down [a = 1] | seen: at "it halts", expected an auction | not yet explained',
      '',
    ]);
    expect([added, removed]).to.eql([2, 2]);
    expect(updateKnownFailures(parse(text), run)).to.eql({ text, added: 0, removed: 0 });
  });

  it('writes a list that excuses the run, whatever its scenarios are called', () => {
    const names = ['', 'a\\|b\\', '# 009', 'tab\there', ' | ', 'ü [x]'];
    const scenarios = names.map((name) =>
      scenario('failed', [], { name, uri: '#1/009 a.feature' }),
    );
    const { text } = updateKnownFailures(parse(''), examined(scenarios));
    expect(text).to.include('\nversion: 2\n');
    expect(problems(scenarios, text)).to.eql([]);
  });
});

describe('an entry that an update wrote', () => {
  const failing = (actual, changes = {}) =>
    scenario('failed', ['006'], {
      record: record({ mismatch: { expected: '1', actual } }),
      ...changes,
    });
  const listFor = (scenarios, changes = {}, before = '') =>
    updateKnownFailures(parse(before), examined(scenarios, changes)).text;
  const long = `a | b\n${'x'.repeat(200)}`;
  const list = listFor([failing(`${long}1`)]);

  it('accepts the failure that was seen, and no other', () => {
    expect(problems([failing(`${long}1`)], list)).to.eql([]);
    const steps = [{ keyword: 'Then', text: 'it ends', line: 1, status: 'failed' }];
    for (const other of [
      [failing(`${long}2`)],
      [failing(`${long}1`, { steps })],
      [failing(`${long}1`), failing(`${long}1`, { name: 'Another of 006' })],
    ]) {
      expect(problems(other, list)[0]).to.equal('1 scenario failed, with no entry in known.');
    }
  });

  it("accepts a user's own error only as it was worded", () => {
    const throwing = (message) => [scenario('failed', [], { message })];
    const text = listFor(throwing('Not equal:\n1 !== 2\nMarket "1" at 3s'));
    expect(problems(throwing('Not equal:\n1 !== 2\nMarket "1" at 4s'), text)).to.eql([]);
    expect(problems(throwing('Not equal:\n1 !== 9'), text)[0]).to.include('1 scenario failed');
  });

  it('is replaced when the scenario fails in another way', () => {
    const text = listFor([failing('7')], {}, list);
    expect(parse(text).entries.map(({ seen }) => seen)).to.eql(['at "it halts", 7']);
  });

  it('is a warning until it is explained, and a failure with --strict', () => {
    expect(judged([failing(`${long}1`)], {}, list).warnings[0]).to.include('not yet explained');
    expect(problems([failing(`${long}1`)], list, { strict: true })).to.have.length(1);
    const explained = list.replace('not yet explained', 'ticket 4');
    expect(problems([failing(`${long}1`)], explained, { strict: true })).to.eql([]);
  });

  it('does not let a venue that passes nothing conform', () => {
    const stub = onePassEach().map((each) => ({ ...each, outcome: 'failed' }));
    expect(problems(stub, listFor(stub), { partial: false })).to.eql([
      'No criterion passed, which no list of known failures can accept.',
    ]);
  });

  it('accepts an objection only for the products on which it was seen', () => {
    const seen = explored([objection('atomic-check')]);
    const text = listFor(onePassEach(), seen);
    expect(problems(onePassEach(), text, seen)).to.eql([]);
    const wider = explored([objection('atomic-check', ['future', 'spot'])]);
    expect(problems(onePassEach(), text, wider)[0]).to.include('Generated flows failed');
  });

  it('is stale once the same flows raise no objection', () => {
    const text = listFor(onePassEach(), explored([objection('atomic-check')]));
    expect(problems(onePassEach(), text, explored())[0]).to.include('now passes');
    for (const other of [{ seed: 8 }, { flows: 29 }, { flows: 0, tested: {} }]) {
      expect(problems(onePassEach(), text, explored([], other))).to.eql([]);
    }
  });
});

describe('an objection and a list', () => {
  it('is accepted by its requirement, which hides no other', () => {
    const both = explored([objection('atomic-check'), objection('auction-length')]);
    const result = judged(onePassEach(), both, 'requirement:atomic-check | x');
    expect(result.problems).to.eql([
      'Generated flows failed, because of finding 1, with no entry in known.',
    ]);
    expect(result.findings.map(({ requirement }) => requirement)).to.eql(['auction-length']);
  });

  it('takes with it the scenarios that show nothing else', () => {
    const showing = (...names) => [
      scenario('failed', ['006'], { tags: names.map((name) => `@shows:${name}`) }),
    ];
    const list = 'requirement:atomic-check | x';
    expect(problems(showing('atomic-check'), list)).to.eql([]);
    expect(problems(showing('atomic-check', 'auction-length'), list)).to.have.length(1);
    expect(problems(showing(), list)).to.have.length(1);
  });

  it('is accepted by criteria only if all that it fails are listed', () => {
    const objected = explored([objection('atomic-check')]);
    expect(problems(onePassEach(), '003 | x\n006 | y', objected)).to.eql([]);
    expect(problems(onePassEach(), '006 | y', objected)).to.have.length(1);
  });
});

describe('a list of version 1', () => {
  const venue = { decisionsGate: false };

  it('only warns of an entry that a correction of the suite may have freed', () => {
    const passing = [scenario('passed', ['039', '040']), scenario('passed', ['009'])];
    expect(judged(passing, venue, '039 | no blocks')).to.include({ conclusion: 'conforms' });
    expect(judged(passing, venue, '039 | no blocks').warnings[0]).to.include('was corrected');
    expect(problems(passing, '009 | mended', venue)[0]).to.include('now passes');
    expect(problems(passing, 'version: 2\n040 | mended', venue)[0]).to.include('now passes');
  });

  it('follows a shipped scenario to its new name, or to its new cells', () => {
    const file = 'features/criteria/003-023-non-persistent-order.feature';
    const list = `${file} | None of it trades [product = spot, life = IOC] | x`;
    const row = (product) => [
      scenario('failed', [], {
        uri: file,
        name: 'None of it trades',
        example: `product = ${product}, side = buy`,
      }),
    ];
    expect(problems(row('spot'), list, venue)).to.eql([]);
    expect(problems(row('future'), list, venue)).to.have.length(1);

    const uri = 'features/rules/monitoring/worked-example.feature';
    const renamed = [scenario('failed', [], { uri, name: '112 breaks both bounds' })];
    const old = `${uri} | 111 breaks both bounds | ticket 3`;
    expect(problems(renamed, old, venue)).to.eql([]);
    expect(updateKnownFailures(parse(old), examined(renamed, venue)).text).to.equal(
      `version: 2\n${uri} | 112 breaks both bounds | seen: at "it halts", expected an auction | ticket 3\n`,
    );
  });

  it('is led only to scenarios that the suite still has', () => {
    for (const [, successor] of [...SUCCESSORS, ...LATER_SUCCESSORS]) {
      const [file, title] = successor.split(' | ');
      const names = readFeatureFile(file).scenarios.map(({ about }) => about.name);
      expect(
        names.some((name) => name.startsWith(title)),
        successor,
      ).to.equal(true);
    }
  });

  it('accepts an objection by a scenario that shows it, and an update keeps that reason', () => {
    const showing = scenario('failed', [], { name: 'Short', tags: ['@shows:auction-length'] });
    const run = [...onePassEach(), showing];
    const objected = explored([objection('auction-length')]);
    const list = 'mine/auctions.feature | Short | ticket 9';
    expect(problems(run, list, objected)).to.eql([]);
    expect(updateKnownFailures(parse(list), examined(run, objected)).text).to.equal(
      `${SUITE_LINE}\nversion: 2\n${list}\nrequirement:auction-length | seen: on future, in 30 flows of seed 7 | ticket 9\n`,
    );
  });
});
