// Steps that a user wrote against an earlier, smaller vocabulary.
import { it } from 'node:test';
import { expect } from 'chai';
import { workspace } from '../run/workspace.js';

const project = workspace({
  'features/steps/suite.js': `
    import { Then, When, expectSame } from 'prim-conformance/steps';
    for (const unit of ['minutes']) {
      When(\`{int} \${unit} pass\`, function (n) { (this.ran ??= []).push(n); });
    }
    When('I wait {duration}', function (ms) { this.ran.push(ms); });
    When('I wait {int} hours', function (n) { this.ran.push(n); });
    When('the block ends', function () {});
    Then('the World remembers {string}', function (said) {
      const { name, trades, orders } = this.market;
      const states = orders.get('buy-2').map(({ status }) => status);
      const held = [...this.markets.keys(), name, trades[0].price, states.at(-1), this.nowMs];
      expectSame('Its memory', said, held.join());
    });
    Then('mine ran with {string}', function (said) { expectSame('Mine', said, this.ran.join()); });`,
  'features/steps/plain.js': `
    import { Then, defineParameterType } from '@cucumber/cucumber';
    defineParameterType({ name: 'unit', regexp: /secs|days/ });
    Then('the market is not in an auction', function () { this.ran.push('free'); });
    Then(/^the (\\w+) trigger fired$/, function (name) { this.ran.push(name); });
    Then('the auction was extended by {int} {unit}', function (n, _) { this.ran.push(n); });
    // Then('there are no new auction events', function () {});`,
  'features/mine.feature': `Feature: Mine
    Scenario: Theirs win
      When 5 minutes pass
      And I wait 2 hours
      And I wait 1 second
      Then the market is not in an auction
      And the 1h trigger fired
      And the auction was extended by 3 days
      And mine ran with "5,2,1000,free,1h,3"

    Scenario: Ours serve for the rest
      Given a future market with volatility 1.5 and 2 triggers
      And the market opened at 1000
      Then there are no new auction events
      And the World remembers "1,1,1000,filled,3000"
      When a buyer and a seller meet at 1200
      And 61 seconds pass
      Then the auction was extended by 60s

    Scenario: A phrase that we always had is not replaced
      When the block ends
      Then the book is empty`,
});

it('runs them where the vocabulary has since grown to match', async () => {
  const ran = await project.prim('run', 'features/mine.feature');
  const outcomes = project.report().scenarios.map(({ outcome, message }) => message ?? outcome);
  expect(outcomes.slice(0, 2), ran.stderr).to.eql(['passed', 'passed']);
  expect(outcomes[2]).to.match(/Multiple step definitions|matches 2 definitions/);
});
