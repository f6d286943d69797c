import { expect } from 'chai';
import { describe, it } from 'node:test';
import { boundsText, findBounds } from '../../src/markets/bounds.js';
import { UsageError } from '../../src/text/usage-error.js';
import { fileOf } from '../inputs/scratch.js';
import { prim } from './prim.js';

const jsonFile = (value) =>
  fileOf(typeof value === 'string' ? value : JSON.stringify(value, null, 1));
const boundsOf = (value, flags = {}) =>
  findBounds(value && jsonFile(value), { price: '1000', ...flags });
const ranges = (...args) => boundsOf(...args).bounds.map(({ min, max }) => `${min} ${max}`);

// 1000 × exp(−1.125 t ∓ 2.575829 × 1.5 √t), with t = 1 / 8766, is 959.447 to 1041.995.
const HOURLY = ['959.45 1041.99'];
const trigger = { horizon: '3600', probability: '0.99', auctionExtension: '60' };
const changes = (code = 'ONE', more = {}) => ({
  instrument: { code, name: `Market ${code}` },
  decimalPlaces: '2',
  liquidityMonitoringParameters: { auctionExtension: '1' },
  priceMonitoringParameters: { triggers: [trigger] },
  logNormal: { tau: 0.001, params: { sigma: 1.5 } },
  ...more,
});
const withTriggers = (...triggers) => changes('ONE', { priceMonitoringParameters: { triggers } });
const listed = (riskModel, triggers) => ({
  id: 'feed0123',
  decimalPlaces: 2,
  tradableInstrument: {
    instrument: { code: 'ONE', product: { settlementAsset: { decimals: 3 } } },
    ...riskModel,
  },
  priceMonitoringSettings: { parameters: { triggers } },
});

describe('the bounds of a market file', () => {
  const params = { mu: 0, r: 0.1, sigma: '1.5' };
  const graphTrigger = { horizonSecs: 3600, probability: 0.99, auctionExtensionSecs: 60 };
  const shapes = {
    'bare changes': changes(),
    'a proposal': { proposalSubmission: { terms: { newMarket: { changes: changes() } } } },
    'a spot market': changes('ONE', { decimalPlaces: undefined, priceDecimalPlaces: '2' }),
    'a batch': { terms: { changes: [{ newAsset: {} }, { updateMarket: { changes: changes() } }] } },
    'a REST reply': { market: listed({ logNormalRiskModel: { params } }, [trigger]) },
    'a GraphQL reply': {
      data: { edges: [{ node: listed({ riskModel: { params } }, [graphTrigger]) }] },
    },
    'a GraphQL proposal': changes('ONE', { logNormal: null, riskParameters: { params } }),
    snake_case: JSON.stringify(changes())
      .replace(/[a-z](?=[A-Z])/g, '$&_')
      .toLowerCase(),
    'a pasted snippet': `\`\`\`json\n// draft\n${JSON.stringify(changes()).replace(/}$/, ',}')}\n\`\`\``,
  };
  for (const [name, shape] of Object.entries(shapes)) {
    it(`come from ${name}`, () => expect(ranges(shape)).to.eql(HOURLY));
  }

  it('match those that a live network reported', () => {
    const live = withTriggers({ horizon: 3600, probability: 0.9999, auctionExtension: 120 });
    const [{ min, max }] = boundsOf({ ...live, decimalPlaces: 1 }, { price: '26190.1' }).bounds;
    expect(Number(min)).to.be.closeTo(24604.4, 0.1001);
    expect(Number(max)).to.be.closeTo(27870.9, 0.1001);
  });

  it('round inwards to the tick, around a price that may lie between ticks', () => {
    expect(ranges(changes('ONE', { tickSize: '50' }))).to.eql(['959.50 1041.50']);
    const flags = { price: '100.95', tick: '1', trigger: ['1h,0.5,2,1m'] };
    expect(ranges(undefined, flags)).to.eql(['51 201']);
  });

  it('include model-free triggers, in the order of checking', () => {
    const free = {
      horizon: 60,
      maxUpMoveFactor: 1.1,
      maxDownMoveFactor: 0.95,
      auctionExtension: 5,
    };
    expect(ranges(changes('ONE', { modelFreePriceMonitoringParameters: [free] }))).to.eql([
      '950.00 1100.00',
      ...HOURLY,
    ]);
  });

  it("take a simple model's moves in the asset's decimals", () => {
    const simple = { simpleRiskModel: { params: { maxMoveUp: 5000, minMoveDown: -2500 } } };
    expect(ranges(listed(simple, [trigger]))).to.eql(['997.50 1005.00']);
    expect(ranges(listed(simple, [trigger]), { assetDecimals: '2' })).to.eql(['975.00 1050.00']);
  });

  it('follow the drift, and flags before the file', () => {
    // A drift of 87.66 a year is 1% an hour: both ends grow by e^0.01.
    const drifting = changes('ONE', { logNormal: { params: { sigma: 9, mu: 87.66 } } });
    expect(ranges(drifting, { sigma: '1.5', tick: '1' })).to.eql(['970 1052']);
    expect(ranges(drifting, { sigma: '1.5', mu: '0' })).to.eql(HOURLY);
  });

  it('take what an open point allows: a probability of 0.9, and a down factor of 0', () => {
    // 100 × exp(−t / 2 ∓ 1.644854 √t), with t = 1 / 8766.
    const flags = { price: '100', sigma: '1', trigger: ['1h,0.9,1m', '2h,0,1.1,1m'] };
    const shown = boundsOf(undefined, flags).bounds.map(({ min, max }) => `${min} ${max}`);
    expect(shown).to.eql(['98.26 101.76', '0.00 110.00']);
  });

  it('keep the digits of a small price where no tick is known', () => {
    const { market, bounds } = boundsOf(undefined, { price: '0.001', trigger: ['1h:0.9:1.1:5'] });
    expect(market).to.include({ tick: '0.0000001', tickAssumed: true });
    expect(bounds[0]).to.include({ min: '0.0009000', max: '0.0011000' });
  });

  it('are none for an empty list', () => {
    for (const empty of [withTriggers(), changes('ONE', { priceMonitoringParameters: {} })]) {
      expect(boundsText(boundsOf(empty))).to.include('every price is valid');
    }
  });

  it('are shown with names as plain text, and repeats on one line', () => {
    const text = boundsText(
      boundsOf({ ...withTriggers(trigger, trigger), instrument: { code: '\x1b[2J' } }),
    );
    expect(text)
      .to.include('\\x1b[2J')
      .and.match(/^1-2 +1h +0.99 +1m +959.45 +1041.99 +-4.06% +\+4.20%$/m);
  });
});

describe('fields that protobuf leaves out', () => {
  const bare = (more) => changes('ONE', { decimalPlaces: undefined, ...more });
  const tickOf = (file) => {
    const { tick, tickAssumed } = boundsOf(file).market;
    return tickAssumed ? 'assumed' : tick;
  };

  it('are zero in a whole market', () => {
    expect(ranges(bare({ tickSize: '5' }))).to.eql(['960 1040']);
    expect(tickOf({ new_market: { changes: bare() } })).to.equal('1');
    const reply = listed({ logNormalRiskModel: { params: { sigma: 1 } } }, [trigger]);
    expect(tickOf({ ...reply, decimalPlaces: undefined })).to.equal('1');
    const still = listed({ simpleRiskModel: { params: { factorLong: 0.1 } } }, [trigger]);
    expect(ranges(still)).to.eql(['1000.00 1000.00']);
  });

  it('are unknown in an update, and in a GraphQL reply', () => {
    const partial = bare({ tickSize: '5' });
    const files = [
      { updateMarket: { changes: partial } },
      { marketId: 'ab', changes: partial },
      { ...partial, __typename: 'Market' },
      bare(),
    ];
    for (const file of files) expect(tickOf(file)).to.equal('assumed');
  });
});

describe("a network's parameters", () => {
  const key = 'market.monitor.price.defaultParameters';
  const value = JSON.stringify({ triggers: [trigger] });
  const files = {
    'a genesis file': { app_state: { network_parameters: { [key]: value } } },
    'a REST reply': {
      networkParameters: { edges: [{ node: { key: 'a', value: '1' } }, { node: { key, value } }] },
    },
    'a proposal': { terms: { updateNetworkParameter: { changes: { key, value } } } },
    'an unquoted value': { [key]: { triggers: [trigger] } },
    'the value alone': value,
  };
  for (const [name, file] of Object.entries(files)) {
    it(`give default triggers from ${name}`, () =>
      expect(ranges(file, { sigma: '1.5' })).to.eql(HOURLY));
  }

  it('serve only a market with no list of its own', () => {
    const unlisted = changes('ONE', { priceMonitoringParameters: undefined });
    const network = jsonFile({ [key]: value });
    expect(ranges([unlisted, { key, value }])).to.eql(HOURLY);
    expect(ranges(unlisted, { network })).to.eql(HOURLY);
    expect(ranges(withTriggers(), { network })).to.eql([]);
  });

  it('are refused when broken, or set twice', () => {
    expect(() => boundsOf({ [key]: '{"triggers": [' })).to.throw(
      UsageError,
      /:2:\d+: not valid JSON/,
    );
    expect(() =>
      boundsOf([
        { key, value },
        { key, value: '{}' },
      ]),
    ).to.throw(UsageError, 'keep the one that applies');
    expect(() => boundsOf({ [key]: value })).to.throw(UsageError, 'give --sigma');
  });
});

describe('one market among several', () => {
  const batch = ['ONE', 'TWO', 'TWO'].map((code, index) => ({
    marketId: `abc${index}ff`,
    changes: changes(code),
  }));

  it('is picked by code, name, id or number', () => {
    const picked = ['one', 'Market ONE', 'abc1', '3'].map(
      (market) => boundsOf(batch, { market }).market.id,
    );
    expect(picked).to.eql(['abc0ff', 'abc0ff', 'abc1ff', 'abc2ff']);
  });

  it('is never guessed', () => {
    expect(() => boundsOf(batch)).to.throw(UsageError, /holds 3 markets[^]*3 {2}TWO/);
    expect(() => boundsOf(batch, { market: 'TWO' })).to.throw(UsageError, '2 markets match "TWO"');
    expect(() => boundsOf(batch, { market: 'SIX' })).to.throw(UsageError, 'no market matches');
  });
});

describe('a bad market', () => {
  const refusals = [
    [' ', /the file is empty/],
    ['{\n"a": 1\n"b": 2}', /:3:1: not valid JSON: comma expected/],
    [`[${'0,'.repeat(1e6)}]`, /over a million values/],
    ['['.repeat(100_000), /nested more than 100 levels/],
    [{ liquidityMonitoringParameters: trigger }, /no market found.*priceMonitoringParameters/],
    [{ marketData: { priceMonitoringBounds: [{ trigger }] } }, /holds market data/],
    [
      withTriggers({ ...trigger, probability: '0.89' }),
      /:\d+: the probability must be from 0.9 to/,
    ],
    [withTriggers({ ...trigger, horizon: '0' }), /the horizon must be positive/],
    [withTriggers({ ...trigger, horizon: 'soon' }), /horizon must be a number, not "soon"/],
    [withTriggers({ ...trigger, horizon: 0.0001141 }), /horizon must be in seconds/],
    [withTriggers({ ...trigger, auctionExtension: null }), /the trigger has no auctionExtension/],
    [withTriggers({ ...trigger, horizon_secs: 5 }), /horizon_secs repeats horizon/],
    [withTriggers(...Array(101).fill(trigger)), /101 model-based triggers/],
    [changes('ONE', { priceMonitoringParameters: { trigers: [trigger] } }), /has no triggers/],
    [changes('ONE', { priceMonitoringParameters: null }), /network's default/],
    [changes('ONE', { logNormal: null }), /no sigma: give --sigma/],
    [changes('ONE', { logNormal: { params: { sigma: -1 } } }), /sigma must be above zero/],
    [changes('ONE', { logNormal: null, simple: { maxMoveUp: 5 } }), /give --asset-decimals/],
    [changes('ONE', { decimalPlaces: 1e9 }), /decimalPlaces must be a whole number from 0 to 30/],
    [changes(), /--price must be a number/, { price: '1,000' }],
    [changes(), /--price must be above zero/, { price: '0' }],
    [changes(), /write HORIZON,PROBABILITY,EXTENSION/, { trigger: ['1h,0.99'] }],
    [changes(), /"1y" is not a duration/, { trigger: ['1y,0.99,1m'] }],
    [changes(), /the up factor must be over 1/, { trigger: ['1h,1.1,0.9,1m'] }],
    [undefined, /give a market file, or --sigma and --trigger/],
    [undefined, /needs a volatility/, { trigger: ['1h,0.99,1m'] }],
  ];
  for (const [market, message, flags] of refusals) {
    it(`gets ${message}`, () =>
      expect(() => boundsOf(market, flags)).to.throw(UsageError, message));
  }
});

describe('prim bounds', () => {
  it('prints versioned JSON', () => {
    const { stdout } = prim(
      ...'bounds --sigma 1.5 --trigger 1h,0.99,1m30s --price 1000 --json'.split(' '),
    );
    expect(JSON.parse(stdout)).to.eql({
      version: 1,
      market: {
        riskModel: { kind: 'log-normal', sigma: '1.5', mu: '0' },
        tick: '0.01',
        tickAssumed: true,
      },
      price: '1000',
      bounds: [
        {
          trigger: {
            kind: 'model-based',
            probability: '0.99',
            horizonSeconds: 3600,
            extensionSeconds: 90,
          },
          min: '959.45',
          max: '1041.99',
        },
      ],
    });
  });

  it('warns when it has to assume a code page', () => {
    const file = fileOf(Buffer.from(JSON.stringify(changes('CAFÉ')), 'latin1'));
    const { stdout, stderr } = prim('bounds', file, '--price', '1000');
    expect(stdout).to.include('CAFÉ').and.include('959.45');
    expect(stderr).to.include('read as Windows-1252');
  });

  it('exits 2 with a message alone', () => {
    const run = prim('bounds', 'absent.json', '--price', '1');
    expect(run).to.include({ status: 2, stdout: '', stderr: 'error: absent.json: no such file\n' });
  });
});
