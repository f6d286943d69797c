import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseKnownFailures } from '../../src/criteria/known-failures/list.js';
import { updateKnownFailures } from '../../src/criteria/known-failures/update.js';
import { UsageError } from '../../src/usage-error.js';
import { findings, judged, onePassEach, record, scenario } from './fixtures.js';

const parse = (text) => parseKnownFailures('known', text);
const problems = (scenarios, list, changes = {}) => judged(scenarios, changes, list).problems;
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
    ]);
  });

  it('fails on an entry that matches nothing', () => {
    expect(problems([scenario('passed')], '002 | x\nmine/other.feature | A jump | y')).to.eql([
      'known:1: the entry matches nothing: 0032-PRIM-002',
      'known:2: the entry matches nothing: mine/other.feature | A jump',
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
      problems([scenario('unsupported', ['025']), lacking('unsupported', 'spot')], list),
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
    ]);
  });

  it('is what an update writes for unsupported scenarios outside the criteria', () => {
    const run = findings([scenario('unsupported'), scenario('unsupported', [], { name: 'More' })]);
    expect(updateKnownFailures(parse('version: 1'), run).text).to.equal(
      'version: 2\ncapability:spot | lacks the capability spot\n',
    );
  });
});

describe('updating a list', () => {
  it('keeps reasons and comments, drops what is stale and adds what is new', () => {
    const before =
      '# Ours\nversion: 1\n006: mended\n009: since May\n020: not in this run\n002: typo';
    const run = findings(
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
      'mine/auctions.feature | Up \\| down [a = 1] | seen: at "it halts" | not yet explained',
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
    const { text } = updateKnownFailures(parse(''), findings(scenarios));
    expect(text).to.include('\nversion: 2\n');
    expect(problems(scenarios, text)).to.eql([]);
  });
});
