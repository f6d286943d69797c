import { describe, it } from 'node:test';
import { expect } from 'chai';
import { code, judged, onePassEach, record, scenario } from './fixtures.js';

const verdictOn = (result, number) => result.criteria.find((c) => c.code === code(number)).verdict;

describe('the verdict on a criterion', () => {
  for (const [outcomes, verdict, conclusion] of [
    [['passed', 'passed'], 'passed', 'conforms'],
    [['passed', 'failed'], 'failed', 'does-not-conform'],
    [['passed', 'unsupported'], 'unsupported', 'does-not-conform'],
    [['unsupported', 'failed'], 'failed', 'does-not-conform'],
    [['passed', 'driver-fault'], 'inconclusive', 'driver-fault'],
    [['failed', 'driver-fault'], 'failed', 'driver-fault'],
    [['passed', 'not-run'], 'inconclusive', 'does-not-conform'],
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
    expect(under('vega-0.79').conclusion).to.equal('does-not-conform');
  });

  it('fails by a scenario of no criterion, and by an error outside any scenario', () => {
    expect(judged([...onePassEach(), scenario('failed')]).conclusion).to.equal('does-not-conform');
    expect(judged(onePassEach(), { errors: ['A hook.'] }).conclusion).to.equal('does-not-conform');
  });
});

describe('a decision', () => {
  const decided = (outcome, decisionsGate) =>
    judged([scenario(outcome, [], { decision: true })], { decisionsGate }).conclusion;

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
