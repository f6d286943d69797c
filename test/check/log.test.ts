import { expect } from 'chai';
import { describe, it } from 'node:test';
import { check, end, event, extension, halt, HEADER, mark, MARKET } from './fixtures.js';
import { modelFree, OPENED, refusal, trade } from './fixtures.js';

const objectionsTo = async (...lines) => (await check([...OPENED, ...lines])).objections;

describe('prices in a log', () => {
  it('may touch a bound, and not pass it', async () => {
    const result = await check([...OPENED, trade(1, 105), trade(2, 95), trade(3, 105.01)]);
    expect(result.conclusion).to.equal('does-not-conform');
    expect(result.tested['transaction-checked']).to.equal(3);
    expect(result.all).to.have.length(1);
    const numbers = { reference: '100', min: '95', max: '105', price: '105.01' };
    expect(result.all[0]).to.include({ line: 8, timeMs: 3000, market: 'M', ...numbers });
    expect(await objectionsTo(mark(1, 94.99))).to.eql(['6 mark-price-checked']);
  });

  it('meet the range of a risk model', async () => {
    // Over an hour at 0.99: 100 × exp(−t/2 ± 2.5758 √t), with t = 1/8766, is 97.281 to 102.783.
    const triggers = [{ kind: 'model-based', horizon: 3600, probability: 0.99, extension: 60 }];
    const market = { ...MARKET, triggers, riskModel: { kind: 'log-normal', mu: 0, sigma: 1 } };
    const trades = [102.77, 97.29, 102.81, 97.25].map((price, at) => trade(at + 1, price));
    const { objections } = await check([...OPENED.with(1, market), ...trades]);
    expect(objections).to.eql(['8 transaction-checked', '9 transaction-checked']);
  });

  it('take a mark price as the reference when it is a horizon old, to the microsecond', async () => {
    const after = (time) => objectionsTo(mark('10.000500', 104), trade(time, 109));
    expect(await after('610.000499')).to.eql(['7 transaction-checked']);
    expect(await after('610.000500')).to.eql([]);
  });

  it("are held to the bounds at an order's last fill only", async () => {
    const sweep = (first, second) => [trade(1, 94, first), trade(1, 96, second)];
    expect(await objectionsTo(...sweep({ order: 7 }, { order: 7 }))).to.eql([]);
    expect(await objectionsTo(...sweep({ order: 7 }, { order: 8 }))).to.eql([
      '6 transaction-checked',
    ]);
    const unnamed = await check([...OPENED, ...sweep()]);
    expect([unnamed.objections, unnamed.conclusion]).to.eql([[], 'inconclusive']);
    expect(unnamed.unsure).to.match(/^1 trades outside the bounds that may be earlier fills/);
    expect(await objectionsTo(trade(1, 96), trade(1, 94))).to.eql(['7 transaction-checked']);
  });

  it("are free if they are the network's, or a settlement", async () => {
    const settled = [trade(1, 50, { network: true }), event('settlement', 2, { price: 200 })];
    const result = await check([...OPENED, ...settled, mark(2, 200)]);
    expect([result.objections, result.tested['settlement-unchecked']]).to.eql([[], 1]);
    expect(await objectionsTo(...settled, halt(2))).to.eql(['8 settlement-unchecked']);
  });

  it("may restart from the network's last trade, or from the parties'", async () => {
    const lines = [
      trade(1, 80, { network: true }),
      halt(2, { price: 106, end: 62 }),
      end(62, null),
    ];
    expect(await objectionsTo(...lines, trade(63, 81), trade(64, 101))).to.eql([]);
    expect(await objectionsTo(...lines, trade(63, 75))).to.eql(['9 transaction-checked']);
  });

  it('are judged market by market, however they interleave', async () => {
    const other = (line) => ({ ...line, market: 'N' });
    const opened = [MARKET, halt(0, { cause: 'opening' }), end(0, 200), mark(0, 200)].map(other);
    const trades = [trade(9, 101), other(trade(5, 201)), other(trade(6, 101))];
    const { all } = await check([...OPENED, ...opened, ...trades]);
    expect(all.map(({ market, line }) => [market, line])).to.eql([['N', 12]]);
  });

  it('meet new bounds after an update', async () => {
    const triggers = [{ kind: 'model-based', horizon: 600, probability: 0.99, extension: 60 }];
    const riskModel = { kind: 'simple', maxMoveUp: 2, maxMoveDown: 2 };
    const updated = [trade(1, 104), mark(1, 104), event('update', 2, { triggers, riskModel })];
    const objections = await objectionsTo(...updated, trade(3, 105.5), trade(4, 101));
    expect(objections).to.eql(['10 transaction-checked']);
  });
});

describe('auctions in a log', () => {
  const started = halt(10, { price: 106, end: 70 });
  const extended = extension(71, { price: 112, end: 370 });
  // prettier-ignore
  const cases = {
    'one that is extended, and resets the bounds': [[started, extended, end(371, 112), mark(371, 112), trade(380, 117)]],
    'an uncrossing that is logged before its end': [[started, trade(70, 106), mark(70, 106), end(70.002, 106)]],
    'a mark price that is only repeated': [[started, mark(20, 100), end(70, null)]],
    'one with no cause': [[halt(10, { price: 105, end: 70 })], '6 valid-price-proceeds'],
    'one of the wrong length': [[halt(10, { price: 106, end: 69 })], '6 auction-length'],
    'the wrong trigger first': [[halt(10, { price: 112, end: 310 })], '6 trigger-order'],
    'an early end': [[started, end(69, 106)], '7 auction-length'],
    'a missed extension': [[started, end(70, 112)], '7 auction-extension'],
    'a needless extension': [[started, extension(70, { price: 104, end: 370 })], '7 auction-end'],
    'a trigger that fires twice': [[started, extension(70, { price: 108, end: 130 })], '7 auction-extension'],
    'a trade in it': [[started, trade(20, 106), end(70, 106)], '7 auction-length'],
    'a trade in it, as the last line': [[started, trade(20, 106)], '7 auction-length'],
    'a mark price in it': [[started, mark(20, 101), end(70, 106)], '7 mark-price-in-auction'],
    'another mark price after it': [[started, end(70, 106), mark(71, 104)], '8 uncrossing-mark-price'],
    'bounds that stay as they were': [[started, end(70, 106), mark(70, 106), trade(80, 100)], '9 transaction-checked'],
    'no planned end': [[halt(10, { price: 106 }), extension(70), end(370, 112)]],
    'no planned end, and too short': [[halt(10), end(69, 106)], '7 auction-length'],
    'no planned end, and no time for its second trigger': [[halt(10, { price: 106 }), end(369, 112)], '7 auction-extension'],
    'one under the minimum': [[event('update', 1, { minimumAuction: 90 }), started, end(70, 106)], '8 minimum-auction-length'],
    'another kind that uncrosses outside': [[halt(10, { cause: 'liquidity' }), end(20, 106)], '7 any-trading-mode'],
    'another kind that a trigger extends': [[halt(10, { cause: 'liquidity' }), extension(20), end(80, 106)]],
  };
  for (const [name, [lines, ...objections]] of Object.entries(cases)) {
    it(`${objections.length > 0 ? 'objects to' : 'accepts'} ${name}`, async () => {
      expect(await objectionsTo(...lines)).to.eql(objections);
    });
  }

  it('says what the optional fields would have shown', async () => {
    const { unsure } = await check([...OPENED, halt(10), end(70, 106)]);
    expect(unsure).to.match(
      /1 the cause of price auctions.*\n1 the exact length of price auctions/,
    );
  });

  it('must start and end in pairs', async () => {
    expect(await refusal([...OPENED, started, halt(80)])).to.match(
      /^7: the auction of line 6 has not/,
    );
    expect(await refusal([...OPENED, end(5, 100)])).to.match(/^6: no auction is running/);
  });
});

describe('what a log leaves unknown', () => {
  it('is its past, until its mark prices span a horizon', async () => {
    const start = [HEADER, MARKET, mark(0, 100), trade(599, 120)];
    const early = await check(start);
    expect([early.conclusion, early.objections]).to.eql(['inconclusive', []]);
    expect(early.unsure).to.include('1 trades from before the recording spans a horizon');
    expect((await check([...start, trade(600, 120)])).objections).to.eql(['5 transaction-checked']);
    expect((await check([...start, trade(3600, 101)])).conclusion).to.equal('conforms');
  });

  it('is the start of an auction in which it begins', async () => {
    const after = (last) =>
      check([HEADER, MARKET, trade(5, 150), last, mark(5, 150), trade(9, 100)]);
    expect((await after(end(5, 150))).objections).to.eql([]);
    const known = await after(end(5, 150, { cause: 'price' }));
    expect(known.objections).to.eql(['6 transaction-checked']);
    expect(known.unsure).to.include('1 auctions whose start is not in the log');
  });

  it('is the last trade, when an auction ends with none', async () => {
    const lines = [mark(0, 100), halt(4000, { price: 106, end: 4060 }), end(4060, null)];
    expect((await check([HEADER, MARKET, ...lines, trade(4070, 108)])).objections).to.eql([]);
  });

  it('is all that a gap hides, and an objection says where one may be', async () => {
    const later = [mark(5000, 130), trade(5001, 131)];
    expect(await objectionsTo(trade(1, 101), event('gap', 2), ...later)).to.eql([]);
    const { all } = await check([...OPENED, trade(1, 101), ...later]);
    expect(all).to.have.length(2);
    for (const { doubt } of all)
      expect(doubt).to.include('no mark price for 1h 23m 20s after line 5');
    expect((await check([...OPENED, trade(1, 106)])).all[0].doubt).to.equal(undefined);
  });

  it('is every reference, with no mark prices: that is no pass, and no objection', async () => {
    const drift = [trade(1, 104), trade(700, 108), trade(4000, 112)];
    const { conclusion, objections, problems } = await check([...OPENED.slice(0, -1), ...drift]);
    expect([conclusion, objections]).to.eql(['inconclusive', []]);
    expect(problems.join()).to.include('"M" was judged. The log has no mark price of it');
  });

  it('makes no pass of a log that holds no price to a bound', async () => {
    const unwatched = OPENED.with(1, { ...MARKET, triggers: [] });
    for (const lines of [
      [HEADER],
      OPENED,
      [...unwatched, trade(1, 500)],
      [...OPENED, halt(1, { end: 61 })],
    ]) {
      expect((await check(lines)).conclusion).to.equal('inconclusive');
    }
  });
});

describe('a long log', () => {
  it('has one finding for a missed halt, and no objection to the prices that follow it', async () => {
    const after = [2, 3, 4].flatMap((time) => [trade(time, 120), mark(time, 120)]);
    const { findings, objections } = await check([...OPENED, trade(1, 101), ...after]);
    expect(objections).to.eql(['7 transaction-checked']);
    expect(findings).to.have.length(1);
    // Two more trades, and one new mark price.
    expect(findings[0]).to.include({ requirement: 'transaction-checked', count: 1, aftermath: 3 });
  });

  it('takes no trade for the aftermath of a mark price, nor a fall for that of a rise', async () => {
    expect((await check([...OPENED, mark(1, 106), trade(2, 106)])).objections).to.have.length(2);
    expect((await check([...OPENED, trade(1, 106), trade(2, 94)])).objections).to.have.length(2);
  });

  it('keeps its first objections, and counts the rest', async () => {
    const trades = Array.from({ length: 50 }, (_, at) => trade(3601 * (at + 1), 106));
    const { requirements } = await check([...OPENED, ...trades]);
    const { objectionCount, objections } = requirements.find(({ verdict }) => verdict === 'broken');
    expect([objectionCount, objections.length, objections[0].line]).to.eql([50, 20, 6]);
  });

  it('keeps the right reference as it forgets, through a flat stretch too', async () => {
    const market = { ...MARKET, triggers: [modelFree(100, 5, 60)] };
    const marks = Array.from({ length: 6000 }, (_, at) =>
      mark(at + 1, at < 3000 ? (10_001 + at) / 100 : 130),
    );
    // At 3,000 the reference is the mark price of 2,900, which is 129.
    const lines = marks.toSpliced(3000, 0, trade(3000, 135.45), trade(3000.5, 135.46));
    const last = [trade(6001, 136.5), trade(6002, 136.51)];
    const { all } = await check([...OPENED.with(1, market), ...lines, ...last]);
    expect(all.map(({ price, reference }) => `${price} ${reference}`)).to.eql([
      '135.46 129',
      '136.51 130',
    ]);
  });
});
