import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  allTested,
  beyondLimit,
  code,
  explored,
  judged,
  lacking,
  objection,
  onePassEach,
  record,
  scenario,
} from './fixtures.js';

const verdictOn = (result, number) => result.criteria.find((c) => c.code === code(number)).verdict;

describe('the verdict on a criterion', () => {
  for (const [outcomes, verdict, conclusion] of [
    [['passed', 'passed'], 'passed', 'conforms'],
    [['passed', 'failed'], 'failed', 'does-not-conform'],
    [['passed', 'unsupported'], 'unsupported', 'does-not-conform'],
    [['unsupported', 'failed'], 'failed', 'does-not-conform'],
    [['passed', 'driver-fault'], 'inconclusive', 'driver-fault'],
    [['failed', 'driver-fault'], 'failed', 'driver-fault'],
    [['passed', 'not-run'], 'inconclusive', 'inconclusive'],
  ] as const) {
    it(`is ${verdict} after ${outcomes.join(' and ')}`, () => {
      const result = judged(outcomes.map((outcome) => scenario(outcome, ['025'])));
      expect(verdictOn(result, '025')).to.equal(verdict);
      expect(verdictOn(result, '006')).to.equal('uncovered');
      expect(result.conclusion).to.equal(conclusion);
    });
  }

  it("is never a pass by Vega's steps, which can still fail it", () => {
    const inVegaSteps = { record: record({ usedVegaSteps: true }) };
    const result = judged([
      scenario('passed', ['006'], inVegaSteps),
      scenario('passed', ['007']),
      scenario('failed', ['007'], inVegaSteps),
    ]);
    expect([verdictOn(result, '006'), verdictOn(result, '007')]).to.eql(['uncovered', 'failed']);
  });
});

describe('a full run', () => {
  it('conforms with a pass for all 41', () => {
    expect(judged(onePassEach(), { partial: false }).problems).to.eql([]);
  });

  it('needs every criterion, which a partial run does not', () => {
    const scenarios = onePassEach('019', '043');
    expect(judged(scenarios, { partial: false }).problems).to.eql(['No scenario covers 019, 043.']);
    expect(judged(scenarios, { partial: true }).conclusion).to.equal('conforms');
  });

  it('needs 039 to 043 under every rule set but spec-2023', () => {
    const added = ['039', '040', '041', '042', '043'];
    const under = (rules) => judged(onePassEach(...added), { partial: false, rules });
    expect(under('spec-2023').conclusion).to.equal('conforms');
    const notApplicable = under('spec-2023').criteria.filter((c) => c.verdict === 'not-applicable');
    expect(notApplicable.map((c) => c.code)).to.eql(added.map(code));
    expect(under('vega-0.79').conclusion).to.equal('inconclusive');
  });

  it('fails by a scenario of no criterion, and by an error outside any scenario', () => {
    expect(judged([...onePassEach(), scenario('failed')]).conclusion).to.equal('does-not-conform');
    expect(judged(onePassEach(), { errors: ['A hook.'] }).conclusion).to.equal('inconclusive');
  });
});

describe('a decision', () => {
  const decided = (outcome, decisionsGate) =>
    judged([scenario('passed'), scenario(outcome, [], { decision: true })], { decisionsGate })
      .conclusion;

  it('fails the run only where decisions gate', () => {
    expect(decided('failed', true)).to.equal('does-not-conform');
    expect(decided('failed', false)).to.equal('conforms');
    expect(decided('unsupported', false)).to.equal('conforms');
  });

  it('is not counted among the failures that it does not cause', () => {
    const scenarios = [scenario('failed'), scenario('failed', [], { decision: true })];
    expect(judged(scenarios, { decisionsGate: false }).problems).to.eql(['1 scenario failed.']);
  });

  it("never hides a driver's fault", () => {
    expect(decided('driver-fault', false)).to.equal('driver-fault');
  });
});

it('judges the protections that were run, each by its own scenarios', () => {
  const { protections } = judged([
    scenario('passed', [], { protections: ['margin'] }),
    scenario('failed', [], { protections: ['insurance'] }),
  ]);
  expect(protections.map(({ name, verdict }) => [name, verdict])).to.eql([
    ['margin', 'passed'],
    ['insurance', 'failed'],
  ]);
});

describe('a capability that is not claimed', () => {
  const full = (scenarios, changes = {}, list?) =>
    judged([...onePassEach('019'), ...scenarios], { partial: false, ...changes }, list);
  const network = scenario('passed', ['019']);

  it('is waived unless the criterion needs it', () => {
    for (const [capability, number, verdict] of [
      ['amend', '006', 'passed'],
      ['margin', '018', 'passed'],
      ['closeouts', '019', 'passed'],
      ['model-free-triggers', '015', 'passed'],
      ['model-free-triggers', '042', 'unsupported'],
      ['settlement', '018', 'unsupported'],
      ['spot', '025', 'unsupported'],
      ['log-normal-risk-model', '006', 'unsupported'],
      ['mark-price-last-trade', '039', 'unsupported'],
    ]) {
      const result = full([network, lacking(capability, [number])]);
      expect(verdictOn(result, number), capability).to.equal(verdict);
      expect(result.conclusion === 'conforms', capability).to.equal(verdict === 'passed');
    }
  });

  it('leaves a criterion unsupported if no scenario earned it, which only a list accepts', () => {
    const neither = [lacking('network-orders', ['019']), lacking('closeouts', ['019'])];
    expect(verdictOn(full(neither), '019')).to.equal('unsupported');
    expect(full(neither).conclusion).to.equal('does-not-conform');
    expect(full(neither, {}, 'capability:closeouts | x').conclusion).to.equal('does-not-conform');
    expect(full(neither, {}, '019 | x').conclusion).to.equal('conforms');
  });

  it('fails the run with --require or --strict, unless it is listed', () => {
    const scenarios = [network, lacking('margin')];
    expect(full(scenarios).problems).to.eql([]);
    for (const flags of [{ strict: true, ...allTested() }, { required: ['margin'] }]) {
      expect(full(scenarios, flags).conclusion).to.equal('does-not-conform');
      expect(full(scenarios, flags, 'capability:margin | x').problems).to.eql([]);
    }
    expect(full([network], { required: ['amend'] }).problems[0]).to.include('capability amend');
  });
});

it("never fails a run for the venue's limit, nor takes one for a pass", () => {
  const result = judged([...onePassEach(), beyondLimit(['012'])], { ...allTested(), strict: true });
  expect([verdictOn(result, '012'), result.conclusion]).to.eql(['passed', 'conforms']);
  const only = judged([...onePassEach('012'), beyondLimit(['012'])], { partial: false });
  expect([verdictOn(only, '012'), only.conclusion]).to.eql(['unsupported', 'inconclusive']);
});

describe('exploration', () => {
  const failedBy = (made) => {
    const { criteria, conclusion } = judged(onePassEach(), explored([made]));
    expect(conclusion).to.equal('does-not-conform');
    return criteria.filter(({ verdict }) => verdict === 'failed').map((c) => c.code.slice(-3));
  };

  it('fails the criteria that a requirement serves, on the products where it was broken', () => {
    expect(failedBy(objection('atomic-check', ['future']))).to.eql(['003', '006']);
    expect(failedBy(objection('atomic-check', ['spot']))).to.eql(['023', '025']);
    expect(failedBy(objection('default-triggers', []))).to.eql(['010', '029']);
    expect(failedBy(objection('minimum-auction-length'))).to.eql([]);
  });

  it("gives no verdict after a driver's fault", () => {
    const result = judged(onePassEach(), explored([], { driverFault: 'It exited.' }));
    expect(result.conclusion).to.equal('driver-fault');
  });

  it('holds only the requirements that something put to the test', () => {
    const tags = ['@shows:stale-trigger'];
    const idle = [
      lacking('amend', [], { tags }),
      scenario('passed', [], { tags: [...tags, '@decision'] }),
    ];
    const { requirements } = judged(idle, explored());
    expect(requirements.filter(({ verdict }) => verdict === 'held').map(({ name }) => name)).to.eql(
      ['atomic-check', 'auction-length'],
    );
  });
});
