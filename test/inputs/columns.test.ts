import { expect } from 'chai';
import { describe, it } from 'node:test';
import { UsageError } from '../../src/text/usage-error.js';
import { read } from './read-prices.js';

const [D1, D2] = ['2023-06-01', '2023-06-02'];
const DAYS = [
  [`${D1}T00:00:00.000Z`, 50.5],
  [`${D2}T00:00:00.000Z`, 52],
];

describe('a header of several rows', () => {
  const data = `${D1},50.5,53,49,50\n${D2},52,54,48,51`;
  const files = {
    'fields over tickers': `Price,Close,High,Low,Open\nTicker,XY,XY,XY,XY\nDate,,,,\n${data}`,
    'tickers over fields': `Ticker,C,C,C,C\nPrice,Close,High,Low,Open\nDatetime,,,,\n${data}`,
    'a ticker that is a number': `Ticker,7203,7203,7203,7203\nPrice,Close,High,Low,Open\nDate,,,,\n${data}`,
    'levels with no names': `,Close,High,Low,Open\n,T,T,T,T\nDate,,,,\n${data}`,
    'no name for the index': `Price,Close,High,Low,Open\nTicker,XY,XY,XY,XY\n${data}`,
    'an index that was reset': `Price,Date,Close\nTicker,,XY\n0,${D1},50.5\n1,${D2},52`,
    'an index that was moved': `Close,Price\nXY,Ticker\n,Date\n50.5,${D1}\n52,${D2}`,
    'one field': `Price,Close\nTicker,XY\nDate,\n${D1},50.5\n${D2},52`,
    'resampled trades': `,price,price,price,price\n,close,high,low,open\ntime,,,,\n${data}`,
    'resampled trades with no index': `time,price,price,price,price\n,close,high,low,open\n${data}`,
    'only one, over an unnamed index': `,Close,High,Low,Open\n${data}`,
    'only one, over a series': `,price\n${D1},50.5\n${D2},52`,
  };
  for (const [name, file] of Object.entries(files)) {
    it(`may have ${name}`, () => expect(read(file)).to.deep.include({ rows: DAYS, warnings: [] }));
  }

  it('needs a choice among several tickers', () => {
    const file = `Price,Close,Close\nTicker,AB,XY\nDate,,\n${D1},7,50.5\n${D2},8,52`;
    expect(() => read(file)).to.throw(UsageError, '"Close AB" or "Close XY": give --price-column');
    expect(read(file, { priceColumn: 'Close XY' })).to.deep.include({
      rows: DAYS,
      priceColumn: 'close xy',
    });
  });
});

describe('rows with more cells than names', () => {
  const files = {
    last: `date,price,size\n${D1},50.5,1,9\n${D2},52,2,8`,
    'last, and not always filled': `date\tprice\n${D1}\t50.5\t\t\n${D2}\t52\tx\ty`,
    'first, as row numbers': `"date","price"\n"1","${D1}",50.5\n"2","${D2}",52`,
    'first, after the price': `price,date\n1,50.5,${D1}\n2,52,${D2}`,
    'first, as dates': `Open Close\n${D1} 49 50.5\n${D2} 51 52`,
  };
  for (const [where, file] of Object.entries(files)) {
    it(`may have the spare cells ${where}`, () => {
      const { rows, warnings } = read(file);
      expect(rows).to.eql(DAYS);
      expect(warnings.join()).to.include('names, which were taken for the');
    });
  }

  it('may be candles in whole numbers', () => {
    expect(read(`Date,Open,High,Low,Close\n${D1},200,204,199,201,7`).rows[0][1]).to.equal(201);
  });

  it('may be a time in parts', () => {
    const files = [
      `time price\n${D1} 2:30 PM 5`,
      `${D1} 2:30 PM 5`,
      `Time,Close\n${D1},14:30,5`,
      `Date,Hour,Price\n${D1},14:30,5`,
    ];
    for (const file of files) expect(read(file).rows, file).to.eql([[`${D1}T14:30:00.000Z`, 5]]);
    expect(read(`Date,Price,Hour\n${D1},5,14:30`).warnings.join()).to.include('--time-column 1+3');
  });

  it('are refused if a number may have been split', () => {
    for (const [a, b] of [
      ['1,234.5', '1,240'],
      ['50,5', '52,25'],
      ['50,5', '52'],
    ]) {
      expect(() => read(`date,price\n${D1},${a}\n${D2},${b}`)).to.throw(UsageError, /put .*quotes/);
    }
    expect(read(`date,price\n${D1},50,5`, { priceColumn: '2' }).rows[0][1]).to.equal(50);
  });
});

describe('the time of a file with no header', () => {
  const seconds = [0, 0, 41, 300].map((second) => 1_650_000_000 + second);
  const times = seconds.map((second) => second * 1000 + 7);
  const prices = [20.5, 20.6, 20.4, 21];
  const sizes = [3, 0.2, 11, 1];
  const ids = (first, steps = [0, 1, 2, 3]) => steps.map((step) => first + step);
  const fileOf = (...columns) =>
    prices.map((_, row) => columns.map((column) => column[row]).join()).join('\n');
  const layouts = {
    'after three columns of ids': [
      6,
      2,
      ids(1.4e9),
      prices,
      sizes,
      ids(2.1e9, [0, 2, 3, 7]),
      ids(2.1e9, [1, 2, 6, 7]),
      times,
    ],
    'in seconds, third after an id': [3, 2, ids(1.6e9), prices, seconds],
    'after an id and a turnover': [5, 2, ids(1.6e9), prices, sizes, [61.5, 4.12, 224.4, 21], times],
    'after an id as long as itself': [2, 3, ids(1.2e12), times, prices, sizes],
    'after ids that a spreadsheet has formatted': [
      3,
      2,
      ids(1.6e9).map((id) => `"${id.toLocaleString('en-US')}"`),
      prices,
      times,
    ],
    'before an id': [1, 3, seconds, ids(1.6e9), prices, sizes],
    'a date, after ids with wide gaps': [
      2,
      3,
      ids(1.6e9, [0, 500, 900, 4000]),
      times.map((ms) => new Date(ms).toISOString()),
      prices,
    ],
    'one a second, beside a volume': [3, 1, prices, [1.1e9, 1.9e9, 1.2e9, 1.7e9], ids(1.65e9)],
  };
  for (const [name, [time, price, ...columns]] of Object.entries(layouts)) {
    it(`may be ${name}`, () => {
      const flags = /volume|gaps/.test(name) ? { priceColumn: `${price}` } : {};
      expect(read(fileOf(...columns), flags)).to.include({
        timeColumn: `${time}`,
        priceColumn: `${price}`,
      });
    });
  }

  it('is questioned if it may be an id', () => {
    expect(
      read(fileOf(ids(1.6e9), prices, sizes, ['a', 'b', 'a', 'a'])).warnings.join(),
    ).to.include('as ids do');
  });

  it('is offered with its rivals, however far along the row it is', () => {
    const file = fileOf(ids(1.6e9, [0, 500, 900, 4000]), prices, sizes, ids(1.4e9), sizes, times);
    expect(() => read(file)).to.throw(
      UsageError,
      'the time could be in column 1 or 6: give --time-column',
    );
  });

  it('is offered when it moves by a few milliseconds, or is of long ago', () => {
    const files = [
      fileOf(ids(1.6e9, [0, 50, 90, 400]), prices, ids(1.65e12, [0, 2, 3, 7])),
      fileOf(ids(1.6e9), prices, ids(5e8, [0, 50, 90, 400])),
    ];
    for (const file of files) expect(() => read(file)).to.throw(UsageError, 'column 1 or 3');
  });

  it('is offered when it is unsorted and the ids are not', () => {
    const file = fileOf(ids(1.6e9), prices, [times[2], times[0], times[3], times[1]]);
    expect(() => read(file)).to.throw(UsageError, 'column 1 or 3');
  });
});
