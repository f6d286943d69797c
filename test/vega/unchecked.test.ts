import { describe, it } from 'node:test';
import { expect } from 'chai';
import { runSuite } from '../run/run-suite.js';
import { workspace } from '../run/workspace.js';

const MARKET = `
  Given the markets:
    | id | asset | risk model            | price monitoring | auction duration |
    | M  | EUR   | default-st-risk-model | default-basic    | 2                |`;
const CHECK = 'Then the mark price should be "0" for the market "M"';
const MARKET_DATA = 'Then the market data for the market "M" should be:';
const MONEY = `${MARKET}
  Then the market data for the market "M" should be:
    | mark price | target stake |
    | 0          | 123          |
  And the insurance pool balance should be "5" for the market "M"`;

function featureOf(...scenarios: string[]) {
  return ['Feature: F', ...scenarios.map((steps) => `Scenario: S\n${steps}`)].join('\n');
}

async function run(feature: string) {
  const paths = [workspace({ 'a.feature': feature }).path('a.feature')];
  const driver = { source: { kind: 'reference', rules: 'vega-0.79' } } as const;
  return runSuite({ driver, rules: 'vega-0.79', paths });
}

describe("in Vega's steps", () => {
  it('checks on money are counted, and fail under --strict', async () => {
    const user = workspace({ 'a.feature': featureOf(MONEY) });
    const lenient = await user.prim('run', 'a.feature', '--verbose');
    expect(lenient.status).to.equal(0);
    expect(lenient.stdout).to.match(/2 checks in a\.feature:2/);
    const strict = await user.prim('run', 'a.feature', '--strict');
    expect(strict.status).to.equal(1);
    expect(strict.stdout).to.include('target stake');
  });

  it('a wrong cell that core does not read is counted too', async () => {
    const table = `| mark price |\n| 0 |\n| 0 |\n| 7 |`;
    const { scenarios } = await run(featureOf(`${MARKET}\n${MARKET_DATA}\n${table}`));
    expect(scenarios[0].record.notModelled).to.eql([
      'the mark price 7 in row 3, which is really 0',
    ]);
  });

  it('so are bounds with no horizon column, while the rest of the row is checked', async () => {
    const check = (price) =>
      `${MARKET}\n${MARKET_DATA}\n| mark price | min bound |\n| ${price} | 7 |`;
    const { scenarios } = await run(featureOf(check(0), check(1)));
    expect(scenarios.map(({ outcome }) => outcome)).to.eql(['passed', 'failed']);
    expect(scenarios[0].record.notModelled).to.eql(['bounds with no "horizon" column']);
  });

  it("core's other network parameters are accepted, and a delay of refreshes is counted", async () => {
    const setting = (...rows) =>
      `Given the following network parameters are set:\n| name | value |\n${rows.join('\n')}${MARKET}\n${CHECK}`;
    const delay = (value) => `| network.floatingPointUpdates.delay | ${value} |`;
    const others = ['| snapshot.interval.length | 9 |', '| market.amm.minCommitmentQuantum | 1 |'];
    const { scenarios } = await run(
      featureOf(setting(...others, delay('0s')), setting(delay('10s'))),
    );
    expect(scenarios.map(({ outcome }) => outcome)).to.eql(['passed', 'passed']);
    expect(scenarios.map(({ record }) => record.notModelled.length)).to.eql([0, 1]);
  });

  it('an update of decay values alone leaves a last-trade mark price as it was', async () => {
    const meet = (price) => `When the parties place the following orders:
      | party | market id | side | volume | price    | type       | tif     |
      | a     | M         | buy  | 1      | ${price} | TYPE_LIMIT | TIF_GTC |
      | b     | M         | sell | 1      | ${price} | TYPE_LIMIT | TIF_GTC |`;
    const steps = `${MARKET.replace('default-basic', 'default-none')}
      ${meet(1000)}
      And the opening auction period ends for market "M"
      ${meet(1010)}
      ${meet(1030)}
      And the markets are updated:
        | id | decay weight | decay power |
        | M  | 0.5          | 2           |
      And the network moves ahead "7" blocks
      ${CHECK.replace('"0"', '"1030"')}`;
    const [{ outcome, message }] = (await run(featureOf(steps))).scenarios;
    expect(outcome, message).to.equal('passed');
  });

  it('a passing scenario earns no criterion a pass', async () => {
    const feature = `@0032-PRIM-001\n${featureOf(`${MARKET}\n${CHECK}`)}`;
    const { scenarios, criteria } = await run(feature);
    expect([scenarios[0].outcome, criteria[0].verdict]).to.eql(['passed', 'uncovered']);
  });

  it('a name does not reach the next scenario', async () => {
    const definition = `Given the price monitoring named "mine":
      | horizon | probability | auction extension |
      | 60      | 0.99        | 5                 |`;
    const use = `${MARKET.replace('default-basic', 'mine')}\n${CHECK}`;
    const { scenarios } = await run(featureOf(`${definition}\n${use}`, use));
    expect(scenarios.map(({ outcome }) => outcome)).to.eql(['passed', 'failed']);
    expect(scenarios[1].message).to.include('Unknown price monitoring "mine"');
  });

  const mistakes = {
    'nearest known one is "mark price"': `${MARKET_DATA}\n| mark prize |\n| 0 |`,
    'a bound needs its horizon': `${MARKET_DATA}\n| horizon | min bound |\n| | 0 |`,
    'Row 1 checks nothing': `${MARKET_DATA}\n| mark price |\n| |`,
    'Unknown column "maintainance"':
      'Then the parties should have the following margin levels:\n| maintainance |\n| 1 |',
    'nearest known one is "market.auction.minimumDuration"':
      'Given the following network parameters are set:\n| name | value |\n| market.auction.minDuration | 1 |',
    'Unknown market "N"': CHECK.replace('"M"', '"N"'),
    'is not a time': 'When time is updated to "2024-02-30T00:00:00Z"',
    'time-went-back': 'When time is updated to "2001-01-01T00:00:00Z"',
    'blocks.': 'When the network moves ahead "1h" with block duration of "0s"',
  };
  for (const [message, step] of Object.entries(mistakes)) {
    it(`a mistake fails with: ${message}`, async () => {
      const { scenarios } = await run(featureOf(`${MARKET}\n${step}\n${CHECK}`));
      expect(scenarios[0].outcome).to.equal('failed');
      expect(scenarios[0].message).to.include(message);
    });
  }
});
