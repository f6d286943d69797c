// What a scenario is told of a venue, whichever events it sends.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { run, venue } from './scenarios.js';

const opened = (extension = '5m', horizon = '2h') => `
  Given a future market with volatility 1.5 and the triggers:
    | horizon    | down factor | up factor | extension    |
    | 10s        | 0.95        | 1.05      | 60s          |
    | ${horizon} | 0.9         | 1.1       | ${extension} |
  And the market opened at 1000`;
const FIRST = 'the 10s trigger (factors 0.95 and 1.05), which allows 950 to 1050';
const SECOND = 'the 2h trigger (factors 0.9 and 1.1), which allows 900 to 1100';
const SWEEP = (timeInForce) => `When these orders arrive:
  | order | side | size | price | time in force  |
  | near  | sell | 1    | 1040  | GTC            |
  | far   | sell | 1    | 1060  | GTC            |
  | buyer | buy  | 2    | 1090  | ${timeInForce} |`;
const BREACH = 'When a buyer and a seller meet at 1200';

const scenarios = {
  chain: `${opened()}\n${BREACH}
    Then the 10s trigger fired
    When 10m pass in blocks of 10s
    Then the market is not in an auction`,
  sweep: `${opened()}\n${SWEEP('GTC')}\nThen the market trades continuously`,
  refused: `${opened()}\n${SWEEP('IOC')}\nThen it is refused`,
  iceberg: `${opened()}
    When these orders arrive:
      | side | size | price | peak |
      | sell | 5    | 1060  | 1    |
      | sell | 1    | 1070  |      |
      | buy  | 2    | 1070  |      |
    Then the 10s trigger fired`,
  edge: `${opened()}\n${BREACH}\nAnd 60s pass\nThen the market trades continuously`,
  inside: `${opened()}\nWhen a buyer and a seller meet at 1050\nThen the market is in a price auction`,
  resting: `${opened()}
    When these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 1    | 1200  |
    Then the market is in a price auction`,
  stale: `${opened('5m', '30s')}\n${BREACH}\nAnd 61s pass\nThen the auction was extended by 5m`,
  unmarked: `${opened()}\nThen a trade at 1010 goes through\nAnd the mark price is 1010`,
  young: `${opened()}\nWhen trading moves the mark price to 1010\nAnd 5s pass
    Then the bounds are:\n| reference |\n| 1010 |\n| 1010 |`,
  otherFired: `${opened()}\n${BREACH}\nThen the 2h trigger fired`,
  extendedOnce: `${opened()}\n${BREACH}\nAnd 61s pass
    Then the auction was extended by 5m
    And the auction was extended by 5m`,
  oneBroken: `${opened('60s')}\nWhen a buyer and a seller meet at 1060\nThen the 10s trigger fired`,
  alike: `${opened('60s')}\n${BREACH}\nThen the 10s trigger fired`,
  stretched: `Given the minimum auction length is 5m\n${opened()}\n${BREACH}\nThen the 2h trigger fired`,
};

for (const lacking of [[], ['market-events'], ['market-events', 'auction-events']]) {
  const results = await run(Object.values(scenarios), venue({ lacking }));
  const of = Object.fromEntries(Object.keys(scenarios).map((name, n) => [name, results[n]]));
  const told = (name, weight) =>
    of[name].record.story.filter((line) => line.weight === weight).map(({ text }) => text);
  const hasEvent = lacking.length === 0;

  describe(`the story of a venue that lacks [${lacking}]`, () => {
    it('tells each turn of an auction, also within one step', () => {
      expect(of.chain.outcome).to.equal('passed');
      expect(told('chain', 'turn')).to.eql([
        `A trade at 1200 breaks ${FIRST} around the reference 1000. A price auction of 60s starts, until 63s.`,
        `The indicative price 1200 breaks ${SECOND} around the reference 1000. The auction is extended by 5m, until 363s.`,
        'The price auction ends after 370s, with 1 traded at 1200. No trigger is left to extend it.',
      ]);
      expect(told('chain', 'detail').at(-1)).to.include('1080 to 1320 around the reference 1200');
    });

    it("names the price of the fill, not the order's limit", () => {
      expect(of.sweep.message.split('\n')[0]).to.equal(
        "The market's mode: expected continuous, but saw price auction of 60s",
      );
      expect(of.sweep.message).to.include(`A trade at 1060 breaks ${FIRST}`);
      expect(told('refused', 'turn').join()).to.include(`A trade at 1060 breaks ${FIRST}`);
    });

    it('names no price where hidden volume leaves it in doubt', () => {
      expect(of.iceberg.outcome).to.equal('passed');
      const subject = hasEvent ? 'A trade at 1060' : 'A trade';
      expect(told('iceberg', 'turn')[0]).to.include(`${subject} breaks ${FIRST}`);
    });

    it('says why an auction goes on, did not start or was not extended', () => {
      expect(of.edge.message).to.include('ends only after 60s, and exactly 60s have passed');
      expect(of.inside.message).to.include('1050 is inside every bound (950 to 1050)');
      expect(of.resting.message).to.include('The order "bid" does not trade');
      expect(of.stale.message).to.include('ignored, as the auction outlasted its horizon');
    });

    it('says why a mark price or a reference has not moved', () => {
      expect(of.unmarked.message).to.include('The trade at 1010 is in the present block');
      expect(of.young.message).to.match(/a horizon old.*mark price 1010 was first seen [56]s ago/);
    });

    it('checks which trigger fired where that can be known, and never guesses', () => {
      expect(of.oneBroken.outcome).to.equal('passed');
      expect(of.otherFired.message).to.include('expected the 2h trigger, but saw the 10s trigger');
      expect(of.alike.outcome).to.equal(hasEvent ? 'passed' : 'unsupported');
      expect(of.stretched.outcome).to.equal(hasEvent ? 'failed' : 'unsupported');
    });

    it('counts an extension once', () => {
      expect(of.extendedOnce.steps.at(-2).status).to.equal('passed');
      expect(of.extendedOnce.message).to.include('saw none since the last check');
    });
  });
}

const [long] = await run([
  `${opened()}\nWhen 300 trades alternate between 1000 and 1001, 1s apart\nThen the book is empty`,
]);

it('stays short, however many blocks a step holds', () => {
  expect(long.outcome).to.equal('passed');
  expect(long.record.story).to.have.length.below(40);
});
