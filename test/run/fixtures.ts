// Scenarios with steps of their own, which test the runner alone.
import { workspace } from './workspace.js';

export const STEPS = `import { expect } from 'chai';
import { Given, Then } from 'prim-conformance/steps';
Given('nothing much', () => {});
Given('a skip', () => 'skipped');
Given('a pause', () => 'pending');
Then('a name is misspelt', () => void misspelt);
Given('an exit', () => process.exit(0));
Given('a timer', () => void setInterval(() => {}, 1000));
Then('{int} is small', (n) => void expect(n).to.be.below(10));
`;

export const MARKET = 'Given a future market with volatility 1.5 and no triggers';

export const scenario = (name, steps, tags = '') =>
  `${tags}\nScenario: ${name}\n${steps.join('\n')}\n`;
export const passing = (tags = '') => scenario('small', ['Then 1 is small'], tags);
export const failing = (tags = '') => scenario('large', ['Then 99 is small'], tags);
export const feature = (...scenarios) => `Feature: f\n${scenarios.join('')}`;
export const userWith = (...scenarios) =>
  workspace({ 'mine/a.feature': feature(...scenarios), 'mine/steps.js': STEPS });
export const outcomes = (user) => user.report().scenarios.map(({ outcome }) => outcome);
