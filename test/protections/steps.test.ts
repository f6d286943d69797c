import { expect } from 'chai';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT, workspace } from '../run/workspace.js';

const SET_UP = `
    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And these deposits are made:
      | party | amount |
      | ann   | 5000   |
      | bob   | 5000   |
    And the market opened with "ann" buying 10 from "bob" at 1000`;

const WRONG: [step: string, message: string][] = [
  ['these parties have:\n| party | total |\n| ann | 5000.01 |', 'The accounts'],
  ['these parties have:\n| party | total |\n| ann | 5000 |\n| eve | 0 |', 'The accounts'],
  ['these parties have:\n| party | total |\n| ann | 5000 |\n| ann | 1 |', 'The accounts'],
  ['these parties have:\n| party | margn |\n| ann | 1800 |', 'Unknown column "margn"'],
  ['these parties have:\n| party |\n| ann |', 'a column besides "party"'],
  ["the market's pool holds 1", "The market's insurance pool"],
  ["the asset's pool holds 1", "The asset's insurance pool"],
  ['the stake is 0 against a target of 0', 'The stake'],
  ['the new trades are, in any order:\n| size |\n| 10 |', 'The new trades'],
  ['"eve" buys 1 from "bob" at 1000', 'insufficient-margin'],
  ['"ann" buys 1 from "bob" at 1200', 'The new trades'],
  ['trading moves the mark price to 1200', 'The new trades'],
];

function driverWithout(capability: string): string {
  return `
    import { referenceDriver } from ${JSON.stringify(join(ROOT, 'dist/src/index.js'))};
    const reference = referenceDriver();
    export default {
      async send(request) {
        const reply = await reference.send(request);
        if (request.op !== 'hello') return reply;
        return { ...reply, capabilities: reply.capabilities.filter((c) => c !== '${capability}') };
      },
    };`;
}

describe('the steps of the protections', () => {
  it('fail where the venue does otherwise, or the table says nothing', async () => {
    const scenarios = WRONG.map(([step], n) => `Scenario: ${n}${SET_UP}\nThen ${step}`);
    const user = workspace({ 'wrong.feature': `Feature: Wrong\n${scenarios.join('\n')}\n` });
    expect((await user.prim('run', 'wrong.feature')).status).to.equal(1);
    const results = user.report().scenarios;
    for (const [index, [step, message]] of WRONG.entries()) {
      expect(results[index].outcome, step).to.equal('failed');
      expect(results[index].message, step).to.contain(message);
    }
  });

  it('are not needed for 018 and 019', async () => {
    const user = workspace({ 'driver.mjs': driverWithout('margin') });
    const tags = '@0032-PRIM-018 or @0032-PRIM-019';
    const { status } = await user.prim('run', '--driver', './driver.mjs', '--tags', tags);
    const criteria: { code: string; verdict: string }[] = user.report().criteria;
    const judged = criteria.filter(({ code }) => /01[89]$/.test(code));
    expect(judged.map(({ verdict }) => verdict)).to.eql(['passed', 'passed']);
    expect(status).to.equal(0);
  });
});
