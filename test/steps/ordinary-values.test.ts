// What steps choose by themselves, every venue can take.
import { it } from 'node:test';
import { expect } from 'chai';
import { run } from './scenarios.js';

const MARKET = 'a future market with volatility 1.5 and 1 trigger';
const [opening, alternating] = await run(
  [
    `Given the minimum auction length is 2m
    And ${MARKET}
    Then the market is in an opening auction of 2m`,
    `Given ${MARKET}
    And the market opened at 1000
    When 50 trades alternate between 1001 and 1002, 1s apart
    Then the last traded price is 1002`,
  ],
  { kind: 'module', url: new URL('choosy-venue.ts', import.meta.url).href },
);

it('asks for an opening auction no shorter than the minimum', () => {
  expect(opening.outcome, opening.message).to.equal('passed');
});

it('makes many trades with few parties', () => {
  expect(alternating.outcome, alternating.message).to.equal('passed');
});
