import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { Sorter } from '../../src/markets/prices/sorter.js';
import { UsageError } from '../../src/text/usage-error.js';
import { read } from './read-prices.js';

const CLEAN = [
  ['2024-03-14T09:30:00.000Z', 1234.5],
  ['2024-03-14T15:45:10.000Z', 1240],
];
const [T1, T2] = [1710408600, 1710431110];

describe('the layout of a price file', () => {
  const files = {
    'a header': `time,price\n${T1},1234.5\n${T2},1240\n`,
    'no header': `${T1},1234.5,0.3\n${T2},1240,7`,
    'no header, price first': `1234.5,${T1}\n1240,${T2}`,
    'no header, a side': `${T1},buy,1234.5,3\n${T2},sell,1240,1`,
    'no header, candles': `${T1},1230,1250,1220,1234.5,9,${T1 + 59}\n${T2},1235,1241,1235,1240,2,${T2 + 59}`,
    'no header, a title': `Trades of March\n\n${T1},1234.5\n${T2},1240`,
    candles: `Date,Open,High,Low,Close,Adj Close\n${T1},1,2000,1,1234.5,5\n${T2},1,2000,1,1240,6`,
    'export details': `Report\nExported,2024-04-01\nRows,2\n\nTIME ,Price (USD)\n${T1},1234.5\n${T2},1240`,
    'units and totals': `time,price\ns,USD\n${T1},1234.5\n,\n  \n${T2},1240\nTotal,2474.5\n,,`,
    'a repeated header': `time,price\n${T1},1234.5\ntime,price\n${T2},1240`,
    semicolons: `sep=;\ntime;price\n${T1};1.234,5\n${T2};1.240`,
    'tabs and spaced thousands': `time\tprice\n${T1}\t1\u00a0234,5\n${T2}\t1\u202f240`,
    spaces: `${T1}   1234.5\n${T2} 1240`,
    quotes: `"time", "note", "price"\n"${T1}", "a,\nb", "$1,234.50"\n"${T2}", "", "1,240"`,
    exponents: `time,price\n1.7104086e9,1.2345E+3\n${T2},1.24e3`,
    'a fence and a comment': `\`\`\`csv\n# from the venue\ntime,price,\n${T1},1234.5\n${T2},1240,\n\`\`\``,
    'date and time apart': `<DATE>,<TIME>,<CLOSE>\n20240314,093000,1234.5\n20240314,154510,1240`,
    'two times that agree': `unix,date,close\n${T1},2024-03-14 09:30,1234.5\n${T2},2024-03-14 15:45:10,1240`,
    'the newest first': `time,price\n${T2},1240\n${T1},1234.5`,
    'UTF-16': Buffer.from(`\ufefftime\tprice\r\n${T1}\t1234.5\r\n${T2}\t1240\r\n`, 'utf16le'),
  };
  for (const [name, content] of Object.entries(files)) {
    it(`may have ${name}`, () => expect(read(content).rows).to.eql(CLEAN));
  }

  it('may be given by flags', () => {
    const file = `Tag,Uhr,Geld,Brief\n14.03.2024,09:30,1,1234.5\n14.03.2024,15:45:10,2,1240`;
    expect(read(file, { timeColumn: 'tag+uhr', priceColumn: 'Brief' }).rows).to.eql(CLEAN);
    expect(read(file, { timeColumn: '1+2', priceColumn: '4' }).rows).to.eql(CLEAN);
  });

  it('is reported', () => {
    expect(read(files.candles)).to.include({ kind: 'candles', priceColumn: 'close' });
    expect(read(files['no header'])).to.include({ kind: 'trades', priceColumn: '2' });
    expect(read(files['the newest first']).newestFirst).to.equal(true);
  });

  it('leaves out rows with no price when asked', () => {
    const file = `time,price\n${T1},1234.5\n${T1 + 1},NaN\n${T1 + 2},\n${T2},1240`;
    expect(read(file, { skipMissing: true })).to.deep.include({ rows: CLEAN, skippedRows: 2 });
  });
});

describe('times', () => {
  const timeOf = (text, timeFormat) => read(`time;price\n${text};5`, { timeFormat }).rows[0][0];
  const spellings = [
    ...['', '.000', '000', '000000', '000000999'].map((zeros) => [`${T1}${zeros}`]),
    ['1,710,408,600'],
    ['1 710 408 600'],
    ['2024-03-14T09:30:00Z'],
    ['2024-03-14 04:00:00.000000-05:30'],
    ['2024-03-14 09:30:00 UTC'],
    ['2024/03/14 9:30'],
    ['20240314093000'],
    ['14/03/2024 09:30'],
    ['3/14/2024 9:30:00 AM'],
    ['14 Mar 2024 09:30'],
    ['March 14, 2024 9:30 am'],
    ['Thu, 14 Mar 2024 09:30:00 GMT'],
    ['14-Mar-24 09:30', 'dmy'],
    ['202403140930', 'ymd'],
    ['45365.3958333', 'serial'],
  ];
  for (const [text, format] of spellings) {
    it(`reads ${text}`, () => expect(timeOf(text, format)).to.equal(CLEAN[0][0]));
  }

  it('reads noon, midnight, fractions and small epochs', () => {
    expect(timeOf('2024-03-14 12:05 AM')).to.equal('2024-03-14T00:05:00.000Z');
    expect(timeOf('2024-03-14 12:05 PM')).to.equal('2024-03-14T12:05:00.000Z');
    expect(timeOf(`${T1}.25`)).to.equal('2024-03-14T09:30:00.250Z');
    expect(timeOf('90', 's')).to.equal('1970-01-01T00:01:30.000Z');
    expect(timeOf('90', 'us')).to.equal('1970-01-01T00:00:00.000Z');
  });

  it('learns the order of day and month from a row far down', () => {
    const { rows } = read(`time,price\n${'02/03/2024,5\n'.repeat(20_000)}13/03/2024,6`);
    expect(rows[0][0]).to.equal('2024-03-02T00:00:00.000Z');
  });

  it('reads a year of two digits where the rows settle the order', () => {
    const days = (...dates) =>
      read(dates.map((date) => `${date},5`).join('\n')).rows.map(([time]) => time.slice(0, 10));
    expect(days('11/27/15')).to.eql(['2015-11-27']);
    expect(days('30-Nov-98')).to.eql(['1998-11-30']);
    expect(days('27-Nov-15', '30-Nov-15', '01-Dec-15')).to.eql([
      '2015-11-27',
      '2015-11-30',
      '2015-12-01',
    ]);
    expect(days('15.11.27', '15.11.30', '15.12.01')).to.eql([
      '2015-11-27',
      '2015-11-30',
      '2015-12-01',
    ]);
  });

  it('are sorted when asked, and equal ones keep their order', () => {
    const { points } = read(`${T2},1\n${T1},2\n${T2},3\n${T1},4`, { sort: true });
    expect(points.map(({ line }) => line)).to.eql([2, 4, 1, 3]);
    const property = fc.property(fc.array(fc.nat(9)), (times) => {
      const items = times.map((timeMs, line) => ({ timeMs, line }));
      const sorter = new Sorter(3);
      for (const item of items) sorter.push(item);
      expect([...sorter]).to.eql(items.toSorted((a, b) => a.timeMs - b.timeMs));
    });
    fc.assert(property, { seed: 32 });
  });

  it('agrees with Date on any instant', () => {
    const instants = fc.array(fc.integer({ min: 1e11, max: 4e12 }), { minLength: 1 });
    const property = fc.property(instants, (times) => {
      const texts = times.sort((a, b) => a - b).map((time) => new Date(time).toISOString());
      const { rows } = read(texts.map((text) => `${text},1`).join('\n'));
      expect(rows.map(([time]) => time)).to.eql(texts);
    });
    fc.assert(property, { seed: 32, numRuns: 50 });
  });
});

describe('a long price file', () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => index + 1);

  it('comes oldest first when it is written newest first', () => {
    const lines = numbers.map((number) => `${T1 + Math.floor(number / 3)},${number}`);
    const { rows } = read(lines.reverse().join('\n'));
    expect(rows.map(([, price]) => price).join()).to.equal(numbers.join());
  });

  it('keeps count of lines through quoted line breaks', () => {
    const lines = numbers.map((number) => `${T1 + number},5,"a\nb\nc"`);
    const { points } = read(`time,price,note\n${lines.join('\n')}`);
    expect(points).to.have.length(20_000);
    expect(points.at(-1).line).to.equal(2 + 3 * 19_999);
  });
});

describe('a price file that is wrong or ambiguous', () => {
  const sizesFirst = [0.1, 30, 2, 0.5].map((size, row) => `${T1 + row},${size},${100 + row}`);
  const idsFirst = Array.from({ length: 10 }, (_, row) => `${T1 + row},${500 + row},7.5`);
  const refusals = [
    [idsFirst.join('\n'), /:1: .* the price could be in column 2 or 3/],
    ['[[1710408600000,"5","6"]]', /the file is JSON.*convert it/],
    [`{\n "prices": [${'[1710408600000,5],'.repeat(1e5)}]}`, /the file is JSON/],
    ['<!DOCTYPE html>\n<p>Sign in</p>', /the file is HTML/],
    ['time,price\n1.71041E+12,5', /:2: .* lost its last digits/],
    ['date,price\n30-Nov-15,5\n27-Nov-15,6', /:2: .* year of two digits.* dmy or ymd$/],
    [`${T1},5\n${T2},6\n${T1 + 1},7`, /:3: the times are not sorted.* Give --sort/],
    ['', /: the file is empty/],
    ['time,price\n', /: no prices found. No row below the header on line 1/],
    ['Dear reader,\nthis is a letter.', /: no prices found/],
    [`${T1},5\n${T2},6\n\n${T1},7`, /:4: the times are not sorted: .* on line 2/],
    [`${T2},5\n${T1},6\n${T2},7`, /:3: the times are not sorted: they fall after line 1/],
    ['date,price\n01/02/2024,5\n02/02/2024,6', /:2: the date "01\/02\/2024" .* dmy or mdy/],
    ['date,price\n13/02/2024,5\n02/14/2024,6', /:3: there is no such date/],
    ['date,price\n2023-02-29,5', /:2: there is no such date/],
    ['date,price\n2023-02-28 25:00,5', /:2: "25:00" is not a time of day/],
    ['date,price\n45365,5', /:2: the time "45365" has no evident unit/],
    ['date,price\n202403140930,5', /:2: .* a date or an epoch/],
    ['date,price\nsoon,5', /:2: the time "soon" is neither/],
    [`time,price\n${T1},"1,234"`, /:2: .* --decimal-mark/],
    [`time;price\n${T1};1.234`, /:2: .* --decimal-mark/],
    [`time;price\n${T1};1,5\n${T2};1.5`, /:3: .* not a number with a decimal comma/],
    [
      `time,price\n${T1},999\n${T2},1,234.5`,
      /:3: this row has 3 columns, and the header has 2: put quotes/,
    ],
    [`${T1},1234.5,1\n${T2},12`, /:2: this row has 2 columns/],
    [`time,price\n${T1},NaN\n${T2},5`, /:2: the price is missing .* --skip-missing/],
    [`${T1},abc\n${T2},5`, /:1: the price "abc" is not a number/],
    [`${T1},abc,1\n${T2},5,2`, /:1: the price "abc" is not a number/],
    [`time,price\n${T1},\x1b[31m`, /:2: the price "\\x1b\[31m"/],
    [`time,price\n${T1},0`, /:2: .* not above zero/],
    [`time,price\n${T1},-4`, /:2: .* not above zero/],
    [`time,price,close\n${T1},5,6`, /:1: the price could be in "price" or "close"/],
    [`time,bid,ask\n${T1},5,6`, /:1: no column has a usual name for the price.*time, bid, ask/],
    [`time,timestamp,price\n${T1},${T2},6`, /:1: the time could be in "time" or "timestamp"/],
    [`${T1},7,5,6\n${T2},8,5,6`, /:1: there is no header, and the price could be in column 2 or/],
    [sizesFirst.join('\n'), /:1: .* the price could be in column 2 or 3/],
    [`1500000001,5,1,${T1}`, /:1: .* the time could be in column 1 or 4/],
    [`time,symbol,price\n${T1},A,5\n${T2},B,600`, /:3: the file mixes .* "A" and "B"/],
    [`time,price\n${T1},5\n${T2},"6\n`, /:3: a quote is never closed/],
    [`time,price${','.repeat(20_000)}`, /:1: the row has over 20000 columns/],
    ['1'.repeat(2 ** 21), /:1: a row .* longer than 1 MiB/],
    [`time,price\n${T1},5`, /:1: there is no column "mid"/, { priceColumn: 'mid' }],
    [`time,price\n${T1},5`, /:1: .* the same column/, { priceColumn: '1' }],
    [`time,price\n${T1}000,5`, /:2: .* after the year 9999/, { timeFormat: 's' }],
  ];
  for (const [content, message, flags] of refusals) {
    it(`gets ${message}`, () => expect(() => read(content, flags)).to.throw(UsageError, message));
  }
});
