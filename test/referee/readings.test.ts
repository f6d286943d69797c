// The referee alone, on venues that take another reading and on those that go too far.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { run } from '../steps/scenarios.js';

const url = new URL('../../src/mutants/driver.ts', import.meta.url).href;

/** A venue that has `failed` must meet an objection under `requirement`, and any other none at all. */
function judges(title, requirement, steps, outcomes) {
  describe(title, () => {
    for (const [venue, outcome] of Object.entries(outcomes)) {
      it(`${venue} has ${outcome}`, async () => {
        const check = outcome === 'passed' ? '' : ` to ${requirement}`;
        const body = `Given the referee is watching\n${steps}\nThen the referee has no objection${check}`;
        const [result] = await run([body], { kind: 'module', url, argument: venue });
        expect(
          result.steps.map(({ status }) => status),
          result.message,
        ).to.eql([...Array(result.steps.length - 1).fill('passed'), outcome]);
      });
    }
  });
}

const OPENED = `
  And a future market with volatility 1.5 and 1 trigger
  And the market opened at 1000`;

judges(
  "an auction that trades nothing, after the network's sweep",
  'reset-after-auction',
  `And the mark price is updated every 10m ${OPENED}
  And a trade at 1010 goes through
  When these orders arrive:
    | order | party   | side | size | price | time in force |
    | near  | maker   | buy  | 1    | 990   | GTC           |
    | far   | maker   | buy  | 1    | 980   | GTC           |
    | sweep | network | sell | 2    | 980   | IOC           |
    | ask   | ann     | sell | 1    | 1100  | GTC           |
    | bid   | bob     | buy  | 1    | 1100  | GTC           |
  And the order "bid" is cancelled
  And 61s pass`,
  {
    'last-traded-price:network-too': 'passed',
    'end-instant:at': 'passed',
    'choice-reset-from-mark-price': 'failed',
  },
);

judges(
  'a market from a default of 101 triggers',
  'most-triggers',
  `When the network's default is 101 triggers
  And it may be refused
  And a spot market with volatility 1.5 and the default triggers
  And it may be refused`,
  {
    'what-is-capped:together': 'passed',
    'what-is-capped:nothing-else': 'passed',
    '007-cap-unchecked-in-default': 'failed',
  },
);

judges(
  'a breach, where no other event is claimed',
  'significant-change-event',
  `${OPENED}
  When a buyer and a seller meet at 1050`,
  {
    'only-breach-events': 'passed',
    'bare-minimum': 'passed',
    'choice-announces-nothing': 'failed',
  },
);

const UNCROSSED = `And the mark price is updated every 10m ${OPENED}
  When a buyer and a seller meet at 1050
  And 61s pass`;

judges('the block of an uncrossing', 'uncrossing-mark-price', `${UNCROSSED}\nAnd the block ends`, {
  'uncrossing-mark-timing:block-end': 'passed',
  'choice-uncrossing-mark-waits': 'failed',
});

judges(
  'a second auction in the block of an uncrossing',
  'mark-price-in-auction',
  `And the next market's mark price is by median of:
    | source | name |
    | oracle | feed |
  ${UNCROSSED}
  And a buyer and a seller meet at 1200
  And the block ends`,
  {
    'uncrossing-mark-timing:block-end': 'passed',
    'uncrossing-mark-timing:block-end-unseen': 'passed',
  },
);
