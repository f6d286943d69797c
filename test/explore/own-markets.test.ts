import { expect } from 'chai';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { ownMarkets } from '../../src/markets/own-markets.js';
import { Trial } from '../../src/search/explore/market-trial.js';
import { idleTriggers } from '../../src/verdict/own-markets.js';
import { scratchDirectory } from '../driver/helpers.js';
import { bentReference, prim } from '../fuzz/fixtures.js';

const FIRST = resolve('examples/first.feature');
const based = (horizon, auctionExtension, probability = '0.999') => ({
  horizon,
  probability,
  auctionExtension,
});
const free = (horizon, auctionExtension, move) => ({
  horizon,
  auctionExtension,
  maxDownMoveFactor: 1 - move,
  maxUpMoveFactor: 1 + move,
});
const GOLD = {
  instrument: { code: 'XAU-PERP' },
  ...{ decimalPlaces: 1, positionDecimalPlaces: 2, tickSize: 5 },
  logNormal: {
    riskAversionParameter: 0.00001,
    tau: 0.00002,
    params: { mu: 0, r: 0.03, sigma: 0.6 },
  },
  priceMonitoringParameters: { triggers: [based(240, 45), based(1200, 100)] },
  modelFreePriceMonitoringParameters: [free(7200, 600, 0.05)],
};
const SILVER = { ...GOLD, instrument: { code: 'XAG', spot: {} }, positionDecimalPlaces: -2 };

function project(t, markets = GOLD) {
  const directory = scratchDirectory(t);
  writeFileSync(join(directory, 'package.json'), '{}');
  writeFileSync(join(directory, 'markets.json'), JSON.stringify(markets));
  return directory;
}
const gate = (directory, ...more) =>
  prim(directory, 'run', FIRST, '--market-file', 'markets.json', '--price', '2400', ...more);
const reportIn = (directory) => JSON.parse(readFileSync(join(directory, 'reports/criteria.json')));
const requestsIn = (directory) =>
  readFileSync(join(directory, 'trace'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('> '))
    .map((line) => JSON.parse(line.slice(2)));

describe('a market file', () => {
  it('has its market played with its own terms, to both edges of every trigger', (t) => {
    const directory = project(t);
    expect(gate(directory, '--driver', 'prim serve', '--trace', 'trace').status).to.equal(0);
    const created = requestsIn(directory).findLast(({ op }) => op === 'createMarket');
    expect(created).to.deep.include({ decimals: '1', tick: '0.5' });
    expect(created.riskModel).to.eql({
      kind: 'log-normal',
      sigma: '0.6',
      mu: '0',
      r: '0.03',
      tau: '0.00002',
      riskAversion: '0.00001',
    });
    const [{ triggers }] = reportIn(directory).markets;
    expect(triggers.map(({ shown }) => shown.length)).to.eql([6, 6, 6]);
    expect(triggers[2]).to.include({ min: '2280', max: '2520' });
    expect(readFileSync(join(directory, 'reports/index.html'), 'utf8')).to.contain(
      'Your market XAU-PERP',
    );
  });

  it('finds a mistake that only such a market shows, with a feature that repeats it', (t) => {
    const directory = project(t);
    const before = `if (request.op === 'createMarket') globalThis.isOdd = request.tick === '0.5' && request.decimals === '1';
      if (request.op === 'submit' && isOdd && request.timeInForce === 'IOC') request = { ...request, timeInForce: 'GTC' }`;
    const driver = bentReference(directory, { before });
    const { status, stdout } = gate(directory, '--driver', driver);
    expect([status, stdout.includes('drew objections under non-persistent-order')], stdout).to.eql([
      1,
      true,
    ]);
    const feature = 'reports/objections/non-persistent-order.feature';
    const again = (...more) =>
      prim(directory, 'run', feature, '--reports', 'again', ...more).status;
    expect([again('--driver', driver), again()]).to.eql([1, 0]);
  });

  it('gives all of its markets, unless one is picked', (t) => {
    const directory = project(t, [GOLD, SILVER]);
    gate(directory);
    expect(reportIn(directory).markets.map(({ name, product }) => `${name} ${product}`)).to.eql([
      'XAU-PERP future',
      'XAG spot',
    ]);
    gate(directory, '--pick', 'xag');
    expect(reportIn(directory).markets).to.have.length(1);
  });

  for (const [what, code, why] of [
    [
      'lacks its product',
      { after: `reply.capabilities &&= reply.capabilities.filter((each) => each !== 'spot')` },
      'does not claim spot',
    ],
    [
      'refuses its tick',
      {
        before: `if (request.tick === '0.5') return { events: [], refusal: { reason: 'invalid-market' } }`,
      },
      'refused as invalid-market',
    ],
  ]) {
    it(`gives no verdict on a venue that ${what}`, (t) => {
      const directory = project(t, SILVER);
      const { status, stdout } = gate(directory, '--driver', bentReference(directory, code));
      expect(stdout).to.contain('No verdict').and.contain(why);
      expect(status).to.equal(1);
    });
  }

  it('serves prim fuzz from the config file that prim init writes', (t) => {
    const directory = project(t);
    prim(
      directory,
      'init',
      '--driver',
      'prim serve',
      '--market-file',
      'markets.json',
      '--price',
      '2400',
    );
    for (const against of ['spec', 'reference']) {
      const { status } = prim(
        directory,
        'fuzz',
        '--against',
        against,
        '--runs',
        '20',
        '--trace',
        'trace',
      );
      const ticks = new Set(requestsIn(directory).flatMap(({ tick }) => tick ?? []));
      expect([status, ...ticks]).to.eql([0, '0.5']);
    }
  });
});

describe('a trigger that does nothing', () => {
  const warningsOn = (t, triggers, modelFree = []) => {
    const market = {
      ...GOLD,
      priceMonitoringParameters: { triggers },
      modelFreePriceMonitoringParameters: modelFree,
    };
    const [own] = ownMarkets({ marketFile: join(project(t, market), 'markets.json') });
    return idleTriggers(new Trial(own).result()).join('\n');
  };

  it('can never extend, if every other extension outlasts its horizon', (t) => {
    expect(warningsOn(t, [based(60, 30), based(600, 61)])).to.match(
      /the trigger 60s at 0.999 .* can never extend/,
    );
    expect(warningsOn(t, [based(60, 30), based(600, 60)])).to.equal('');
    expect(warningsOn(t, [based(60, 30)])).to.equal('');
  });

  it('can never fire, if its copies outlast its horizon first', (t) => {
    expect(warningsOn(t, Array(5).fill(based(120, 60)))).to.contain('2 of the 5 copies');
  });

  it('can never fire, if a shorter horizon keeps every price inside it and then makes it stale', (t) => {
    expect(warningsOn(t, [], [free(60, 300, 0.01), free(120, 10, 0.03)])).to.match(
      /2m .* can never fire/,
    );
    expect(warningsOn(t, [], [free(60, 300, 0.01), free(120, 10, 0.015)])).not.to.contain(
      'never fire',
    );
  });
});

describe('the step that loads a market', () => {
  function run(t, steps) {
    const directory = project(t, [GOLD, SILVER]);
    mkdirSync(join(directory, 'features'));
    writeFileSync(
      join(directory, 'features/own.feature'),
      `Feature: Ours\nScenario: Ours\n${steps}`,
    );
    const done = prim(
      directory,
      'run',
      'features/own.feature',
      '--driver',
      'prim serve',
      '--trace',
      'trace',
    );
    return { ...done, sizes: requestsIn(directory).flatMap(({ size }) => size ?? []) };
  }

  it('scales sizes on the way out, and back', (t) => {
    const { status, stdout, sizes } = run(
      t,
      `Given the market "XAU-PERP" in "../markets.json"
      And the market opened at 2400
      When a buyer and a seller meet at 2400.5 for 0.25
      Then the new trades total 0.25 at 2400.5
      When a buyer and a seller meet at 2440 for 1.5
      Then the market is in a price auction of 45s
      And the indicative price is 2440 for 1.5`,
    );
    expect([status, ...sizes], stdout).to.eql([0, '100', '100', '25', '25', '150', '150']);
  });

  it('takes a lot for the usual size, where a lot is more than 1', (t) => {
    const { status, sizes } = run(
      t,
      'Given the market "XAG" in "markets.json"\nAnd the market opened at 2400\nThen the market trades continuously',
    );
    expect([status, ...sizes]).to.eql([0, '1', '1']);
  });

  for (const [steps, cause] of [
    [
      'Given the market "XAU-PERP" in "markets.json"\nWhen a buyer and a seller meet at 2400 for 0.001',
      'no multiple of 0.01',
    ],
    ['Given the market in "markets.json"', 'holds 2 markets'],
    ['Given the market in "gone.json"', 'gone.json: no such file'],
  ]) {
    it(`blames the scenario: ${cause}`, (t) => {
      const { stdout } = run(t, `${steps}\nThen the market trades continuously`);
      expect(stdout).to.contain(cause).and.contain('a scenario is at fault');
    });
  }
});
