// Values and headings, as people type them.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { decimal, durationMs, fraction } from '../../support/values.js';
import { matchesOf, run } from './scenarios.js';

describe('a duration', () => {
  const minutes = {
    '5 minutes': 5,
    '5min': 5,
    '5 MINS': 5,
    'five minutes': 5,
    'a minute': 1,
    'an hour': 60,
    'half an hour': 30,
    '1.5 hours': 90,
    '1 Hour and 30 minutes': 90,
    '1h 30m': 90,
    '1h30m': 90,
    '1-hour': 60,
    '120  secs': 2,
    '60000 milliseconds': 1,
    '2 days': 2880,
    '1 week': 10_080,
    '1 year': 525_960,
    '-1 hour': -60,
    0: 0,
  };
  for (const [text, length] of Object.entries(minutes)) {
    it(`reads ${text}`, () => {
      expect(durationMs(text)).to.equal(length * 60_000);
      const phrases = matchesOf(`${text} pass`).map(({ phrase }) => phrase);
      expect(phrases).to.eql(['{duration} pass(es)']);
    });
  }

  it('is refused where its length would be a guess', () => {
    for (const text of ['60', '1 month', 'some minutes', '1h 30', 'hour', '1,5h', '5 m s']) {
      expect(() => durationMs(text), text).to.throw('is not a duration');
    }
  });
});

it('reads a percentage as a rate, and never as a price', () => {
  expect(['99%', '99.9 %', '110%', '.95'].map(fraction)).to.eql(['0.99', '0.999', '1.1', '0.95']);
  expect(() => decimal('99%')).to.throw('not a plain decimal');
});

it('reads a comma only between thousands of a price', () => {
  expect(decimal('1,041.99')).to.equal('1041.99');
  for (const text of ['0,999', '10,5', '1,0000']) expect(() => decimal(text), text).to.throw();
  expect(() => fraction('1,100')).to.throw('not a decimal or a percentage');
});

/** The 1h trigger allows 959.45 to 1041.99, and the 2h one 950 to 1100. */
const OPENED = `Given a Futures market with sigma 150% and mu 0 and tau 0.001 and the triggers:
  | Horizon | Probability | maxDownMoveFactor | max_up_move_factor | auctionExtension |
  | 1 hour  | 99%         |                   |                    | 1 minute         |
  | 2 hours |             | 95%               | 110 %              | 5 Minutes        |
  And the market opened at 1,000`;

const [spelt, relative, refusalColumn, twice, noBound] = await run(
  [
    `Then the bounds are:
      | HORIZON | confidence level | reference price | minValidPrice | Max Valid Price |
      | 3600s   | 0.99             | 1000            | 959.45        | 1041.99         |
      | 2h      |                  | 1000            | 950           | 1100            |
    When these orders arrive:
      | Side | Volume | Price  | timeInForce         | Refusal             |
      | SELL | 1      | 1101   | gtc                 |                     |
      | Buy  | 1      | Market | Immediate or cancel | Price out of bounds |
      | Buy  | 1      | 1101   | Persistent          |                     |
    Then the market is in a price monitoring auction of 60 seconds
    When 1 minute and 1 second pass
    Then the auction was extended by 5 minutes
    And the 2 hour trigger fired`,

    `Then a trade at the upper bound goes through
    And the last traded price is 1041.99
    And a trade at 2 ticks inside the lower bound goes through
    And the last traded price is 959.47
    When these orders arrive:
      | side | size | Price                                            |
      | buy  | 1    | 1 tick outside the upper bound of the 2h trigger |
      | sell | 1    | one tick above the 2 hour upper bound            |
    Then the indicative price is 1100.01 for 1
    And the indicative price is 1 tick outside the 2h trigger's upper bound for 1`,

    `When these orders arrive:
      | side | size | price | Refusal  |
      | buy  | 1    | 990   | off-tick |
    Then the market trades continuously`,

    'Then the bounds are:\n| max | Upper bound |\n| 1 | 1100 |',
    'Then a trade at the 3h upper bound goes through',
  ].map((steps) => `${OPENED}\n${steps}`),
);

it("takes any case and the spec's names, in steps, headings and cells", () => {
  expect(spelt.message ?? spelt.outcome).to.equal('passed');
  expect(refusalColumn.message).to.match(/expected:? refused as off-tick/);
  expect(twice.message).to.include('The column "max" is there twice');
});

it('takes a price by its distance from a bound', () => {
  expect(relative.message ?? relative.outcome).to.equal('passed');
  expect(noBound.message).to.include('a bound with the horizon 3h');
});
