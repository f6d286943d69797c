import { it } from 'node:test';
import { expect } from 'chai';
import { scenarioResults } from '../../src/verdict/outcomes.js';
import { record } from './fixtures.js';

const result = (status) => ({ status, duration: { seconds: 0, nanos: 0 }, message: status });

function outcomeOf(statuses: string[], changes = {}) {
  const steps = statuses.map((_, index) => ({ id: `${index}`, text: 'it halts', line: index + 1 }));
  const attempt = {
    worker: '',
    steps: new Map(steps.map(({ id }, index) => [id, result(statuses[index])])),
    hooks: [result('PASSED')],
    record: record(),
    finished: true,
    ...changes,
  };
  const planned = { about: {}, pickle: { id: 'p', steps }, steps };
  return scenarioResults([planned as never], new Map([['p', attempt as never]]), () => '')[0]
    .outcome;
}

it('passes a scenario only if all of it passed, and its record shows a check', () => {
  expect(outcomeOf(['PASSED', 'PASSED'])).to.equal('passed');
  for (const status of ['FAILED', 'SKIPPED', 'PENDING', 'UNDEFINED', 'AMBIGUOUS', 'UNKNOWN']) {
    expect(outcomeOf(['PASSED', status]), status).to.equal('failed');
  }
  expect(outcomeOf(['PASSED'], { hooks: [result('FAILED')] })).to.equal('failed');
  expect(outcomeOf(['PASSED'], { record: undefined })).to.equal('failed');
  expect(outcomeOf(['PASSED'], { record: record({ checks: 0 }) })).to.equal('failed');
  expect(outcomeOf(['PASSED'], { finished: false })).to.equal('not-run');
});

it('passes a scenario whose only checks are not modelled', () => {
  const onlyMoney = record({ checks: 0, notModelled: ['margins'] });
  expect(outcomeOf(['PASSED'], { record: onlyMoney })).to.equal('passed');
});

it('lets a missing capability hide no unknown step, and no failed hook', () => {
  const lacking = { record: record({ unsupported: 'spot' }) };
  expect(outcomeOf(['FAILED', 'SKIPPED'], lacking)).to.equal('unsupported');
  expect(outcomeOf(['FAILED', 'UNDEFINED'], lacking)).to.equal('failed');
  expect(outcomeOf(['FAILED'], { ...lacking, hooks: [result('FAILED')] })).to.equal('failed');
});

it("takes the venue's limit for no failure", () => {
  const limited = { record: record({ limit: 'a tau over 1' }) };
  expect(outcomeOf(['FAILED', 'SKIPPED'], limited)).to.equal('unsupported');
});

it("takes a driver's fault for no pass, even if a step swallowed it", () => {
  const faulty = record({ driverFault: { message: 'It exited.', gaveUp: false } });
  expect(outcomeOf(['PASSED'], { record: faulty })).to.equal('driver-fault');
});
