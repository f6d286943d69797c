import { expect } from 'chai';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Clock } from '../../src/observe/log/times.js';
import { check, end, halt, HEADER, MARKET, modelFree, OPENED } from './fixtures.js';
import { refusal, textOf, trade } from './fixtures.js';

describe("a log's times", () => {
  const NOON_MS = 1_709_294_400_000; // 19,783 days and 12 hours after 1970 began.
  const cases = [
    ['2024-03-01T12:00:00Z', {}, 0],
    ['2024-03-01T13:00:00.25+01:00', {}, 250],
    ['2024-03-01 06:30:00,007-0530', {}, 7],
    ['2024-03-01 12:00:00.0005+00', {}, 0.5],
    ['2024-03-01 12:00:01.250 UTC', {}, 1250],
    ['2024-03-01 07:00', { timeZone: 'America/New_York' }, 0],
    ['2024-03-01T12:00:00Z', { timeZone: 'Asia/Tokyo' }, 0],
    [1_709_294_400.125, { timeUnit: 's' }, 125],
    [1_709_294_400_001, { timeUnit: 'ms' }, 1],
    ['1709294400000250', { timeUnit: 'us' }, 0.25],
    ['1709294400001500000', { timeUnit: 'ns' }, 1.5],
  ];
  for (const [time, header, afterNoonMs] of cases) {
    it(`reads ${time} under ${JSON.stringify(header)}`, () => {
      expect(new Clock({ version: 1, ...header }).read(time)).to.equal(NOON_MS + afterNoonMs);
    });
  }
});

describe("a log's numbers", () => {
  const priced = (price) => `{"kind":"trade","time":1,"market":"M","price":${price}}`;

  it('keep every digit, in a string or not', async () => {
    for (const price of ['105.000000000000000001', '"105.000000000000000001"']) {
      const { all } = await check([...OPENED, priced(price)]);
      expect(all.map(({ price }) => price)).to.eql(['105.000000000000000001']);
    }
    expect((await check([...OPENED, priced('1.0501E2')])).all[0].price).to.equal('105.01');
    expect((await check([...OPENED, priced('5e-7')])).all[0].price).to.equal('0.0000005');
  });

  it('tell apart orders whose numbers a float would not', async () => {
    const fill = (price, order) => priced(`${price},"order":${order}`);
    const fills = [fill(94, '9007199254740992'), fill(96, '9007199254740993')];
    expect((await check([...OPENED, ...fills])).objections).to.eql(['6 transaction-checked']);
  });
});

describe('a log as people save it', () => {
  // Enough lines that characters and line ends fall across the chunks that are read.
  const quiet = Array.from({ length: 2000 }, () => trade(1, 101));
  const text = textOf([...OPENED, ...quiet, trade(2, 106)]).replaceAll('"M"', '"€€€€€€€€€€€€€€é"');
  const utf16 = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const forms = {
    'with a byte-order mark and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'with CR': text.replaceAll('\n', '\r'),
    'with no last line end': text.trimEnd(),
    'in UTF-16': utf16,
    'in big-endian UTF-16 with no mark': Buffer.from(utf16.subarray(2)).swap16(),
    'in Windows-1252': Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
    'with every number as text': text.replace(/:([\d.]+)/g, ':"$1"'),
    gzipped: gzipSync(text),
    'gzipped, and padded with zeros': Buffer.concat([gzipSync(text), Buffer.alloc(100_000)]),
    'in UTF-16, gzipped in two parts': Buffer.concat(
      [utf16.subarray(0, 999), utf16.subarray(999)].map((part) => gzipSync(part)),
    ),
    'with null in the columns of other kinds': text.replaceAll(
      '"trade"',
      '"trade","cause":null,"order":null',
    ),
  };
  for (const [name, content] of Object.entries(forms)) {
    it(`is read ${name}`, async () => {
      const { all } = await check(content);
      expect(all.map(({ line, market }) => [line, market])).to.eql([[2006, '€€€€€€€€€€€€€€é']]);
    });
  }

  it('is read when the files of two days are joined', async () => {
    const second = `\ufeff${textOf([HEADER, MARKET, '', trade(2, 106)])}`;
    expect((await check(textOf(OPENED) + second)).objections).to.eql(['9 transaction-checked']);
  });
});

describe('a log that cannot be read', () => {
  const after = (...lines) => [...OPENED, ...lines];
  const defined = (fields) => [HEADER, { ...MARKET, ...fields }];
  const timed = (time, header) => [{ version: 1, ...header }, MARKET, trade(time, 100)];
  const packed = (...rest) => Buffer.concat([gzipSync(textOf(OPENED)), ...rest]);
  const modelBased = { kind: 'model-based', horizon: 60, probability: 0.99, extension: 5 };
  // prettier-ignore
  const cases = [
    ['\n', ' the file is empty'],
    [[MARKET], '1: a log begins with its header'],
    [[{ version: 2 }], '1: this release reads logs that begin {"version":1}, not version 2'],
    [[{ version: 1, unit: 's' }], '1: in the header, unknown key "unit"'],
    ['[{"version":1}]', '1: expected JSON Lines, not an array'],
    ['{\n"version": 1\n}', '1: each object must be on one line'],
    ['"{""version"":1}"\n', '1: the line is quoted as a cell of a spreadsheet'],
    ['{“version”:1}\n', '1: the line has curly quotes'],
    ['time,price\n', '1: expected a JSON object, found "time,price"'],
    [`${textOf(OPENED)}{"kind":"tra`, '6: the file ends in the middle of this line'],
    [`{"version":1}\n${'x'.repeat(17 * 2 ** 20)}`, '2: the line is over 16 MiB'],
    [gzipSync(textOf(OPENED)).subarray(0, -12), ' the gzip data is damaged or cut short'],
    [packed(Buffer.alloc(1), gzipSync('\n')), ' more data follows the zero bytes'],
    [packed(Buffer.alloc(100_000), Buffer.from('x')), ' more data follows the zero bytes'],
    [packed(Buffer.alloc(32_768 - packed().length), gzipSync('\n')), ' more data follows the zero bytes'],
    [packed(Buffer.from('garbage')), ' the gzip data is damaged'],
    [packed(Buffer.from([0x1f])), ' the gzip data is damaged'],
    [`${textOf(OPENED)}\0\0\0`, '6: expected a JSON object'],
    [[`{"version":${'['.repeat(20_000)}${']'.repeat(20_000)}}`], '1: the JSON is nested over 64 deep'],
    [after(trade(1, 100, { order: 'x'.repeat(300_000) })), '6: the line is over 256 KiB'],
    [after('{"kind":"trade","time":1,"market":"M","price":500,"price":100}'), '6: the key "price" is given twice'],
    [defined({ triggers: Array(201).fill(modelFree(60, 5, 5)) }), '2: triggers: Too big'],
    [Buffer.from('28b52ffd00', 'hex'), ' the file is compressed with zstd'],
    [after(trade(1, 100, { size: 2 })), '6: unknown key "size"'],
    [after({ ...trade(1, 100), kind: 'fill' }), '6: kind: '],
    [after(trade(1, '1,050.5')), '6: price: expected a number such as 1041.99'],
    [after(trade(1, null)), '6: price: missing'],
    [after(trade(1, 0)), '6: price must be above 0'],
    [after(trade(2, 100), trade(1.5, 100)), '7: the time is 0.5s before that of line 6'],
    [after(trade(1, 100, { market: 'm' })), '6: the market "m" is not defined'],
    [after(halt(1), end(70, undefined)), '7: price: missing (give the uncrossing price, or null'],
    [after(halt(100, { end: 60 })), '6: the auction\'s "end" is before its "time"'],
    [after({ ...MARKET, triggers: [] }), '6: "M" is already defined, with other terms'],
    [defined({ triggers: [modelBased] }), '2: riskModel: missing'],
    [defined({ triggers: [{ ...modelBased, probability: 99 }] }), '2: triggers[0].probability must be from 0.9'],
    [defined({ triggers: [modelFree(0.000114, 5, 60)] }), '2: triggers[0].horizon must be seconds'],
    [timed(1709294400), '3: the time 1709294400 has no unit'],
    [timed(1709294400, { timeUnit: 'ms' }), '3: in "ms", the time 1709294400 is in 1970: it looks like "s"'],
    [timed(1709294400000, { timeUnit: 's' }), '3: in "s", the time 1709294400000 is after the year 9999: it looks like "ms"'],
    [after('{"kind":"gap","market":"M","time":1.70929E+09}'), '6: the time 1.70929E+09 may have lost digits'],
    [timed('2024-03-01T12:00:00'), '3: the time "2024-03-01T12:00:00" has no zone'],
    [timed('2024-02-30T12:00:00Z'), '3: there is no such date as 2024-02-30'],
    [timed('01/03/2024 12:00'), '3: the time "01/03/2024 12:00" is neither an epoch nor ISO 8601'],
    [timed('2024-03-01 12:00 IST'), '3: "IST" names no one time zone'],
    [timed('2024-03-01 12:00', { timeZone: 'EST' }), '1: write the timeZone "EST" as an offset'],
    [timed('2024-10-27 02:30', { timeZone: 'Europe/Paris' }), '3: the clocks of Europe/Paris skip or repeat'],
  ];
  for (const [content, start] of cases) {
    it(`is refused with${start.replace(/^\d+:/, '')}`, async () => {
      expect(String(await refusal(content)).slice(0, start.length)).to.equal(start);
    });
  }
});
