import { describe, it } from 'node:test';
import { expect } from 'chai';
import { terminalReport } from '../../src/report/terminal.js';
import { parseKnownFailures } from '../../src/verdict/known-failures/list.js';
import { updateKnownFailures } from '../../src/verdict/known-failures/update.js';
import {
  allTested,
  examined,
  explored,
  judged,
  lacking,
  objection,
  onePassEach,
  record,
  scenario,
} from './fixtures.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const charge = (requirement, traits = {}, on = 'transaction', signs = {}) =>
  objection(requirement, [traits.product ?? 'future'], { traits, circumstances: { on, ...signs } });
const missed = (traits) => charge('transaction-checked', traits);
const missedMark = (traits) =>
  charge('mark-price-checked', { path: 'mark-price', ...traits }, 'mark-price');

/** Each trail is a flow. `stopped` are the breaches that the venue did stop. */
function flows(trails, stopped = []) {
  const firsts = new Map(trails.flat().map((each) => [each.requirement, each]));
  const evidence = { trails, passes: { 'atomic-check transaction': stopped } };
  return explored([...firsts.values()], { evidence, tested: allTested().exploration.tested });
}
let serial = 0;
const failing = (criteria, shows, evidence?, changes = {}) =>
  scenario('failed', criteria, {
    uri: 'features/rules/a.feature',
    name: `Case ${++serial}`,
    tags: shows.map((name) => `@shows:${name}`),
    record: record({ evidence, mismatch: { expected: '1', actual: '2' } }),
    ...changes,
  });
const causes = ({ findings }) => findings.map(({ requirement }) => requirement);
const withVerdict = (all, verdict) =>
  all.filter((each) => each.verdict === verdict).map(({ name, code }) => name ?? code.slice(-3));

describe('a missed direction', () => {
  const rises = times(40, () => ({ direction: 'rise', path: 'order' }));
  const falls = times(20, () => [missed({ direction: 'fall', path: 'order' })]);

  it('is one finding on every path, which names the bound', () => {
    const result = judged(
      onePassEach(),
      flows([...falls, [missedMark({ direction: 'fall' })]], rises),
    );
    expect(result.findings.map(({ summary }) => summary)).to.eql([
      'An order trades below the lower bound. It was seen only for falling prices.',
    ]);
    expect(withVerdict(result.requirements, 'broken')).to.eql(['transaction-checked']);
    expect(withVerdict(result.requirements, 'untested')).to.eql(['mark-price-checked']);
    expect(withVerdict(result.criteria, 'failed')).to.eql(['003', '006']);
  });

  it('does not explain a rise', () => {
    const result = judged(
      onePassEach(),
      flows([...falls, ...times(3, () => [missedMark({ direction: 'rise' })])], rises),
    );
    expect(causes(result)).to.eql(['transaction-checked', 'mark-price-checked']);
  });

  it('is not claimed from two cases, from a trait that passing cases share, or against a scenario', () => {
    const even = times(40, (at) => ({ direction: at % 2 ? 'rise' : 'fall' }));
    const mostlyFalls = times(400, (at) => ({ direction: at % 5 ? 'fall' : 'rise' }));
    const rise = failing([], [], { charge: missed({ direction: 'rise' }) });
    for (const result of [
      judged(onePassEach(), flows(falls.slice(0, 2), even)),
      judged(onePassEach(), flows([...falls, ...falls, ...falls], mostlyFalls)),
      judged([...onePassEach(), rise], flows(falls, rises)),
    ]) {
      expect(result.findings[0].summary).to.equal('An order trades outside the bounds.');
    }
  });
});

it('takes no mistake in amendments for the cause of one in mark prices', () => {
  const amendments = times(20, () => [missed({ path: 'amendment' })]);
  const result = judged(
    onePassEach(),
    flows(
      [...amendments, ...times(3, () => [missedMark({})])],
      times(40, () => ({ path: 'order' })),
    ),
  );
  expect(causes(result)).to.eql(['transaction-checked', 'mark-price-checked']);
  expect(result.findings[0].summary).to.include('only for amendments');
});

it('finds a second mistake that only ever comes after the first, and puts what it rests on first', () => {
  const [length, bounds] = [
    charge('auction-length', {}, 'auction-started'),
    charge('bounds-at-opening', {}, 'bounds-shown'),
  ];
  expect(causes(judged(onePassEach(), flows([[length, bounds]])))).to.eql([
    'bounds-at-opening',
    'auction-length',
  ]);
});

it('blames the bounds for a trade that keeps to those shown', () => {
  const traits = { kind: 'model-based', isBreach: true, isAtEdge: true };
  const by = (isInsideShown) =>
    causes(
      judged(
        onePassEach(),
        flows([[charge('transaction-checked', traits, 'transaction', { isInsideShown })]]),
      ),
    );
  expect([by(true), by(false)]).to.eql([['model-based-bounds'], ['transaction-checked']]);
});

describe('an objection fails only the criteria that demand what it breaks', () => {
  for (const [requirement, traits, codes] of [
    ['reference-price', { kind: 'model-based' }, ['039']],
    ['reference-price', { kind: 'model-free' }, ['039', '043']],
    ['transaction-checked', { isPersistent: false }, ['003']],
    ['transaction-checked', { isPersistent: true }, ['006']],
    ['reset-on-update', { changed: 'risk-model' }, ['012']],
    ['auction-length', { triggers: 1 }, ['006']],
    ['triggers-accepted', { given: 'in-update', triggers: 2 }, ['042']],
  ]) {
    it(`${requirement} with ${JSON.stringify(traits)}`, () => {
      const { criteria } = judged(onePassEach(), flows([[charge(requirement, traits)]]));
      expect(withVerdict(criteria, 'failed')).to.eql(codes);
    });
  }
});

describe('a failed scenario', () => {
  it('fails its criterion because of its finding, and breaks no requirement of its own', () => {
    const result = judged([failing(['020'], ['trigger-order'], { charge: missed({}) })]);
    expect(withVerdict(result.requirements, 'broken')).to.eql(['transaction-checked']);
    expect(result.criteria.find(({ verdict }) => verdict === 'failed').findings).to.eql([1]);
    expect(terminalReport(result, { map: true })).to.match(
      /020 failed +037 not chosen .*\(because of finding 1\)/,
    );
  });

  it('is filed under its tag if the referee saw nothing', () => {
    expect(causes(judged([failing(['009'], ['stale-trigger'])]))).to.eql(['stale-trigger']);
  });

  it('is filed under no tag if its set-up failed', () => {
    const message = 'The opening auction: expected 1 at 1000, but saw none';
    const steps = [
      { keyword: 'Given', text: 'the market opened', line: 1, status: 'failed', message },
    ];
    const result = judged(
      ['stale-trigger', 'atomic-check'].map((name) =>
        failing([], [name], undefined, { message, steps }),
      ),
    );
    expect(result.findings.map(({ summary }) => summary)).to.eql([
      'The opening auction is wrong in the set-up of scenarios.',
    ]);
    expect(withVerdict(result.requirements, 'broken')).to.eql([]);
  });

  it('is a finding of its own if valid triggers are refused, though other failures share its tag', () => {
    const mismatch = { expected: 'accepted', actual: 'refused as invalid-factor' };
    const refused = failing([], ['triggers-accepted'], undefined, { record: record({ mismatch }) });
    const other = failing([], ['triggers-accepted'], { charge: missed({}) });
    expect(causes(judged([other, refused]))).to.eql(['triggers-accepted', 'transaction-checked']);
  });

  it('points to the driver if that cannot trade once, whatever else failed', () => {
    const driverFlaw = { problem: 'Times are in seconds.', sent: 'a view', received: '100000' };
    const result = judged([failing([], ['stale-trigger']), failing([], [], { driverFlaw })]);
    expect(causes(result)).to.eql([null]);
    expect(terminalReport(result)).to.match(
      /Look at the driver[^]*sent: +a view[^]*received: 100000/,
    );
    expect(withVerdict(result.requirements, 'broken')).to.eql([]);
  });

  it("is no finding if the mistake is its author's", () => {
    expect(judged([scenario('failed', [], { isMistaken: true })]).findings).to.eql([]);
  });
});

it('has one finding for the capabilities that a run needs', () => {
  const { findings } = judged([
    scenario('passed', ['001']),
    lacking('spot', ['022']),
    lacking('margin'),
  ]);
  expect(findings.map(({ summary }) => summary)).to.eql([
    'The driver does not claim spot, which this run needs.',
  ]);
});

it('names one way to 019, and not both', () => {
  const { findings } = judged([
    scenario('passed', ['001']),
    lacking('network-orders', ['019']),
    lacking('closeouts', ['019']),
  ]);
  expect(findings[0].summary).to.equal(
    'The driver does not claim network-orders, which this run needs.',
  );
});

describe('a list of an earlier release', () => {
  const [listed, unlisted] = [
    failing(['006'], [], { charge: missed({}) }),
    failing(['003'], [], { charge: missed({}) }),
  ];
  const run = (...more) => [...onePassEach(), listed, unlisted, ...more];
  const seen = flows([[missed({}), missedMark({})]]);
  const old = `version: 2\nfeatures/rules/a.feature | ${listed.name} | seen: at "it halts", 2 | ticket 4`;

  it('accepts the rest of a finding that it lists, with a warning', () => {
    const { exitCode, warnings, findings } = judged(run(), { ...seen, strict: true }, old);
    expect([exitCode, findings]).to.eql([0, []]);
    expect(warnings.join())
      .to.include('no entry for 3 failures')
      .and.include('--update-known-failures');
  });

  it("accepts no other finding, no other product and no scenario of the user's", () => {
    for (const other of [
      failing([], [], { charge: charge('auction-length', {}, 'auction-started') }),
      failing([], [], { charge: missed({ product: 'spot' }) }),
      failing([], [], { charge: missed({}) }, { uri: 'mine/a.feature' }),
    ]) {
      const { exitCode, findings } = judged(run(other), seen, old);
      expect([
        exitCode,
        findings.flatMap(({ scenarios }) => scenarios.map(({ name }) => name)),
      ]).to.eql([1, [other.name]]);
    }
  });

  it('is narrow once it is updated, and keeps its reason', () => {
    const { text } = updateKnownFailures(parseKnownFailures('known', old), examined(run(), seen));
    expect(text.match(/seen: .*ticket 4/g)).to.have.length(4);
    expect(judged(run(), seen, text)).to.deep.include({ exitCode: 0, warnings: [] });
    expect(judged(run(failing([], [], { charge: missed({}) })), seen, text).exitCode).to.equal(1);
  });

  it('accepts a saved flow whose objection has other words now, but not another moment', () => {
    const step = {
      keyword: 'Then',
      text: 'the referee has no objection',
      line: 1,
      status: 'failed',
    };
    const saved = (actual) =>
      scenario('failed', [], {
        steps: [step],
        record: record({ mismatch: { expected: 'none', actual } }),
      });
    const list = `version: 2\nmine/auctions.feature | A jump | seen: at "${step.text}", atomic-check, at 2s: Old words | x`;
    expect(judged([saved('atomic-check, at 2s: New words')], {}, list).exitCode).to.equal(0);
    expect(judged([saved('atomic-check, at 3s: New words')], {}, list).exitCode).to.equal(1);
  });
});

it('prints one long case within 50 lines', () => {
  const steps = [
    ...times(60, () => ({
      keyword: 'And',
      text: 'x',
      table: times(30, () => ['1']),
      status: 'passed',
    })),
  ];
  const long = scenario('failed', [], { steps, message: times(80, String).join('\n') });
  expect(terminalReport(judged([long])).split('\n').length).to.be.at.most(50);
});
