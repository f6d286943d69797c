import { expect } from 'chai';
import { describe, it } from 'node:test';
import { checkPage } from '../../src/report/check/page.js';
import { resultJson, summary } from '../../src/report/check/summary.js';
import { check, end, event, extension, halt, HEADER, mark, MARKET } from './fixtures.js';
import { OPENED, trade } from './fixtures.js';

const on = (market, lines) => lines.map((line) => ({ ...line, market }));
const opening = OPENED.slice(2);
const priced = (time, price) => [trade(time, price, { order: time }), mark(time, price)];
/** A trade and a new mark price every 100 seconds. */
const trading = (from, to) =>
  Array.from({ length: (to - from) / 100 }, (_, at) =>
    priced(from + at * 100, 100 + ((at + 1) % 2)),
  ).flat();
const gap = (time) => event('gap', time);

describe('a log with a sound market and another', () => {
  const beside = (lines, terms = {}) =>
    check([...OPENED, trade(1, 101), ...on('N', [{ ...MARKET, ...terms }, ...lines])]);
  const batch = (time, price) => [halt(time, { cause: 'batch' }), end(time + 5, price)];

  // prettier-ignore
  const passes = {
    'warms up': [...trading(0, 5000)],
    'is only listed': [],
    'has one mark price, and no trade': [mark(5, 100), mark(9, 100)],
    'has not opened': [halt(0, { cause: 'opening' })],
    'ends in an auction': [...opening, ...priced(1, 101), halt(2, { cause: 'governance' }), mark(900, 300)],
    'ends in a halt': [...opening, halt(2, { price: 106, end: 62 })],
    'trades in batches, each logged once the next has begun': [...opening, ...batch(1, 101), halt(6, { cause: 'batch' }), trade(6, 101), end(11, 102)],
    'is closed out far from its bounds': [...opening, trade(1, 20, { network: true })],
    'is settled': [...opening, ...priced(1, 101), event('settlement', 2, { price: 300 }), mark(2, 300)],
    'has a short gap': [...opening, ...trading(100, 9000), gap(9000), ...trading(9100, 20_000)],
  };
  for (const [name, lines] of Object.entries(passes)) {
    it(`passes if that ${name}`, async () => {
      expect(await beside(lines)).to.deep.include({ exitCode: 0, problems: [] });
    });
  }

  it('passes if that has no trigger', async () => {
    const { exitCode, markets } = await beside([trade(1, 100), trade(2, 400)], { triggers: [] });
    expect([exitCode, markets[1].conclusion]).to.eql([0, 'nothing-to-judge']);
  });

  const lost = (start) => [...opening, ...trading(100, 9000), start, ...trading(9100, 9400)];
  // prettier-ignore
  const noVerdicts = {
    'never leaves its warm-up': [trading(0, 500), 'None of its 9 prices could be judged. Begin the log'],
    'barely leaves it': [Array.from({ length: 61 }, (_, at) => priced(10 * at, 100 + (at % 2))).flat(), 'Only 2 of its 121 prices'],
    'leaps in it': [[...priced(0, 100), ...priced(10, 400), ...priced(3700, 400), ...priced(3800, 401)], 'from 100 to 400'],
    'leaps across a short gap': [[...opening, ...trading(100, 9000), gap(9000), ...priced(9001, 400)], 'to 400'],
    'is judged only at first': [[...opening, ...priced(1, 101), gap(2), ...Array.from({ length: 50 }, (_, at) => priced(3 + at, 100 + (at % 2))).flat()], 'Only 2 of its'],
    'has a long gap': [[...opening, ...trading(100, 9000), gap(9000), ...trading(20_000, 30_000)], 'Gaps hide 3h 5m of its'],
    'trades on when settled': [[...opening, ...priced(1, 101), event('settlement', 2), ...trading(100, 900)], '"settlement"'],
    'trades once when settled': [[...opening, ...trading(100, 9000), event('settlement', 9000), trade(9100, 400)], '"settlement"'],
    'opens again beyond its bounds': [[...opening, ...trading(100, 900), halt(900, { cause: 'opening' }), end(910, 400)], 'opens again at 400'],
    'has most mark prices in an auction with no end': [[...opening, ...priced(1, 101), halt(2, { cause: 'liquidity' }), ...[200, 300, 400].map((price) => mark(price, price))], '"auction-ended"'],
    'lost the end of its opening': [[opening[0], ...trading(100, 400)], 'inside the auction of line 8'],
    'lost the end of a liquidity auction': [lost(halt(9000, { cause: 'liquidity' })), '"auction-ended"'],
    'lost the end of a suspension': [lost(halt(9000, { cause: 'governance' })), '"auction-ended"'],
    'lost the end of a halt': [lost(halt(9000, { price: 106, end: 9060 })), '"auction-ended"'],
  };
  for (const [name, [lines, reason]] of Object.entries(noVerdicts)) {
    it(`has no verdict if that ${name}`, async () => {
      const { exitCode, conclusion, markets, problems } = await beside(lines);
      expect([exitCode, conclusion]).to.eql([1, 'inconclusive']);
      expect(markets.map((each) => each.conclusion)).to.eql(['conforms', 'inconclusive']);
      expect(problems.join()).to.include('Too little of "N"').and.include(reason);
    });
  }

  it('names a trigger whose horizon the log hardly outlasts', async () => {
    const { exitCode, headline } = await beside(trading(0, 3700));
    expect([exitCode, headline[1]]).to.eql([
      0,
      ' as far as this recording shows, but for 1 trigger hardly judged',
    ]);
  });

  it('has no verdict, and no objection, for a price after a gap that no line marks', async () => {
    const { conclusion, problems } = await beside([
      ...opening,
      ...trading(100, 2000),
      ...priced(20_000, 107),
    ]);
    expect(conclusion).to.equal('inconclusive');
    expect(problems.join()).to.include('put a "gap" line there');
  });

  it('gives the share that was judged in every report', async () => {
    // The 6 trades before 600 are in the warm-up, and so are 5 mark prices after the first.
    const result = await beside(trading(0, 5000));
    expect(JSON.parse(resultJson(result)).markets[1]).to.include({ prices: 99, judged: 88 });
    expect(result.markets[1].triggers.map(({ judged }) => judged)).to.eql([88, 28]);
    for (const text of [summary(result), checkPage(result)]) {
      expect(text).to.include('88% judged (88 of 99 prices)');
    }
  });
});

describe('a log of mark prices alone', () => {
  it('has no verdict if most lie in an auction with no end', async () => {
    const marks = trading(100, 900).filter(({ kind }) => kind === 'mark-price');
    const lines = [...OPENED, mark(1, 102), halt(2, { cause: 'liquidity' }), ...marks];
    expect((await check(lines)).conclusion).to.equal('inconclusive');
  });
});

describe('a log of many markets', () => {
  it('is short in the terminal, and whole as JSON', async () => {
    const markets = Array.from({ length: 500 }, (_, at) => on(at, [MARKET, trade(1, 100)]));
    const result = await check([HEADER, ...markets.flat()]);
    expect(summary(result).split('\n').length).to.be.below(40);
    expect(JSON.parse(resultJson(result)).markets).to.have.length(500);
  });

  it('gives first lines and objections in the order of the file', async () => {
    const both = [HEADER, MARKET, ...on('N', [MARKET])];
    const trades = (price) => [
      trade(1, price),
      ...on(
        'N',
        Array.from({ length: 25 }, (_, at) => trade(3601 * at + 1, price)),
      ),
    ];
    expect((await check([...both, ...trades(100)])).unjudged[0].firstLine).to.equal(4);
    const { requirements } = await check([
      ...both,
      ...opening,
      ...on('N', opening),
      ...trades(106),
    ]);
    const { objections } = requirements.find(({ verdict }) => verdict === 'broken');
    expect(objections.map(({ line }) => line)).to.eql(
      Array.from({ length: 20 }, (_, at) => 10 + at),
    );
  });
});

describe('a halt that is due to end at 70', () => {
  const halted = [...opening, halt(10, { price: 106, end: 70 })];
  const other = (...times) => on('N', [...opening, ...times.map((time) => trade(time, 100))]);
  const HOURS = [50, 1000, 10_000, 20_000];
  const merged = (own, others) => [
    ...[HEADER, MARKET, ...on('N', [MARKET])],
    ...[...own, ...others].sort((a, b) => a.time - b.time),
  ];
  const joined = (own, others) => [HEADER, ...on('N', [MARKET]), ...others, HEADER, MARKET, ...own];
  const alone = (...lines) => [HEADER, MARKET, ...halted, ...lines];

  // prettier-ignore
  const cases = {
    'does-not-conform': {
      'ends hours late while another market trades': merged([...halted, end(21_000, 106)], other(...HOURS)),
      'is extended hours late': merged([...halted, extension(21_000, { price: 112, end: 370 })], other(...HOURS)),
      'never ends while another market trades': merged(halted, other(...HOURS)),
      'is not said to, and outlasts every trigger': merged([...opening, halt(10), end(21_000, 106)], other(...HOURS)),
      'ends late after its own mark prices': alone(mark(200, 100), end(300, 106)),
      'never ends, though its own mark prices go on': alone(mark(200, 100)),
    },
    inconclusive: {
      'ends hours late in silence': alone(end(21_000, 106)),
      'ends hours late in a file of its own': joined([...halted, end(21_000, 106)], other(...HOURS)),
      'is the last line of a file that stops early': joined(halted, other(...HOURS)),
      'is the last line of an export that stops minutes early': merged(halted, other(200, 400)),
      'ends a little after another market trades': merged([...halted, end(100, 106)], other(80)),
    },
    conforms: {
      'ends with the next block': merged([...halted, end(82, 106)], other(69, 82)),
      'ends when the whole venue comes back': merged([...halted, end(21_002, 106)], other(70.5, 21_000)),
      'is extended by a trigger': merged([...halted, extension(70, { price: 112, end: 370 }), end(370, 112)], other(200)),
      'is extended by governance': merged([...halted, extension(60, { cause: 'governance' }), end(21_000, 106)], other(...HOURS)),
      'waits for a raised minimum': merged([...halted, event('update', 20, { minimumAuction: 2000 }), end(2010, 106)], other(1000)),
      'is cut off by a settlement': merged([...halted, event('settlement', 60)], other(...HOURS)),
      'may have ended in a gap': merged([...halted, gap(900), ...trading(1000, 20_000)], other(200, 20_000)),
    },
  };
  for (const [conclusion, logs] of Object.entries(cases)) {
    for (const [name, lines] of Object.entries(logs)) {
      it(`is ${conclusion} if it ${name}`, async () => {
        const result = await check(lines);
        expect(result.conclusion, result.problems.join()).to.equal(conclusion);
        const objected = conclusion === 'does-not-conform' ? ['M auction-length'] : [];
        expect(result.all.map((each) => `${each.market} ${each.requirement}`)).to.eql(objected);
      });
    }
  }

  it('may hold no trade, if a later line shows that it still ran', async () => {
    expect((await check(alone(trade(80, 106), end(90, 106)))).objections).to.eql([
      '7 auction-length',
    ]);
  });
});
