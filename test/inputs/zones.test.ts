import { expect } from 'chai';
import { describe, it } from 'node:test';
import { UsageError } from '../../src/text/usage-error.js';
import { read } from './read-prices.js';

const NOON = '2024-01-15 12:00';
const SUMMER_NOON = '2024-07-15 12:00';
const under = (header, time = NOON, flags = {}) => read(`${header};price\n${time};5`, flags);
const clocks = ({ rows }) => rows.map(([time]) => time.slice(11, 16)).join(' ');

describe("a header's time zone", () => {
  const headers = {
    '12:00': [
      'Time',
      'Date(UTC)',
      'Gmt time',
      'time_utc',
      'Date (yyyy-mm-dd hh:mm:ss)',
      'Date/Time',
      'Time (UTC+0)',
      'TimeUTC',
      'created_at',
    ],
    '11:00': [
      'Date(UTC+1)',
      'Time [GMT +01:00]',
      'time_utc+1',
      'Date UTC+0100',
      'Time (+01:00)',
      'Time (CET)',
      'time_cet',
      'Zeit (MEZ)',
      'time_europe_berlin',
      'Europe/Amsterdam',
      'Time (Central European Time)',
      'time_utc_plus_1',
      'UTC+1',
      'Time (Etc/GMT-1)',
    ],
    '17:00': [
      'Date (UTC-5)',
      'Date (UTC−05:00)',
      'Time (ET)',
      'Time UTC-5',
      'TIMEEST',
      'time_america_new_york',
      'Time (EST/EDT)',
      'timeEST',
      'Time (New York)',
      'Time (US/Eastern)',
      'Date/Time (America/New_York)',
      'Time (Eastern Standard Time)',
      'Time -0500',
    ],
    '06:30': ['Time (UTC+5:30)', 'Time (GMT+5.5)', 'Time (Asia/Kolkata)'],
    '03:00': ['Timestamp JST', 'Tokyo time', 'Time（UTC＋9）'],
  };
  for (const [utc, spellings] of Object.entries(headers)) {
    it(`puts noon at ${utc} UTC`, () => {
      for (const header of spellings) {
        const reading = under(header);
        expect([clocks(reading), ...reading.warnings], header).to.eql([utc]);
      }
    });
  }

  it('may stand over either column, in a row of units, in a title or in its own column', () => {
    const files = [
      'Date,Time (UTC+2),Price\n2024-01-15,12:00,5',
      'Date (UTC+2),Time,Price\n2024-01-15,12:00,5',
      'Date,Time EET,Price\n2024-01-15,12:00,5',
      `time,price\nUTC+2,USD\n${NOON},5`,
      `Time zone,UTC+2\ntime,price\n${NOON},5`,
      `# All times are in Europe/Athens\n${NOON},5`,
      `time,price,timezone\n${NOON},5,Europe/Athens`,
      `time price\n${NOON} +0200 5`,
    ];
    for (const file of files)
      expect(read(file).rows, file).to.eql([['2024-01-15T10:00:00.000Z', 5]]);
  });

  it('holds for a column that a flag names, and for day numbers', () => {
    expect(clocks(under('Zeit (UTC+1)', NOON, { timeColumn: 'zeit (utc+1)' }))).to.equal('11:00');
    expect(clocks(under('Time (UTC+1)', '45306.5', { timeFormat: 'serial' }))).to.equal('11:00');
  });

  it("gives way to the flag, and to a time's own zone", () => {
    expect(under('Time (UTC+1)', NOON, { timeZone: '-03:00' })).to.include({
      timeZone: 'UTC-03:00',
    });
    const own = under('Time (UTC+1)', `${NOON}Z`);
    expect(clocks(own)).to.equal('12:00');
    expect(own.warnings.join()).to.include('was not applied');
    expect(clocks(under('Time (IST)', '1705320000'))).to.equal('12:00');
  });

  it('is reported where it cannot be made out', () => {
    for (const header of [
      'Local time',
      'Time (exchange)',
      'Time (WIB)',
      'time_utc8',
      'Time (UTC+1, DST)',
      'Time (UTC 8)',
      'Saved at 10:00 CET\ntime',
    ])
      expect(under(header).warnings.join(), header).to.match(
        /may mean another zone: give --time-zone/,
      );
  });

  it('is refused where it could be two', () => {
    expect(() => under('Time (IST)')).to.throw(
      UsageError,
      /:2: "IST" does not name .* --time-zone/,
    );
    expect(() => under('Time (EST)', SUMMER_NOON)).to.throw(
      UsageError,
      '--time-zone UTC-05:00 or --time-zone America/New_York',
    );
    expect(() => under('Time', NOON, { timeZone: 'Mars' })).to.throw(
      UsageError,
      '"Mars" does not name',
    );
    expect(clocks(under('Time (IST)', NOON, { timeZone: 'Asia/Kolkata' }))).to.equal('06:30');
  });
});

describe('a zone beside a time', () => {
  it('is exact', () => {
    for (const zone of [
      ' EST',
      ' GMT-5',
      '-05:00[America/Lima]',
      ' -0500 EST',
      ' GMT-0500 (Peru)',
      ' America/Lima',
    ])
      expect(clocks(under('time', SUMMER_NOON + zone)), zone).to.equal('17:00');
  });

  it('needs the flag if its name is shared or unknown', () => {
    for (const zone of ['CST', 'XYZT']) {
      expect(() => under('time', `${NOON} ${zone}`)).to.throw(UsageError, '--time-zone');
      expect(clocks(under('time', `${NOON} ${zone}`, { timeZone: '+8' }))).to.equal('04:00');
    }
  });

  it('is not the end of a period', () => {
    expect(() => under('time', `${NOON} - 13:00`)).to.throw(UsageError, 'is not a zone');
  });
});

describe("a place's clocks", () => {
  const paris = { timeZone: 'Europe/Paris' };
  const file = (day, times) =>
    times
      .split(' ')
      .map((time) => `${day} ${time},5`)
      .join('\n');

  it('go forward', () => {
    expect(clocks(read(file('2024-03-31', '01:59 03:00'), paris))).to.equal('00:59 01:00');
    expect(() => read(file('2024-03-31', '02:30'), paris)).to.throw(
      UsageError,
      'skipped this time',
    );
  });

  it('go back, in a file of either order', () => {
    const times = '01:50 02:10 02:50 02:10 02:50 03:10';
    for (const written of [times, times.split(' ').reverse().join(' ')])
      expect(clocks(read(file('2024-10-27', written), paris))).to.equal(
        '23:50 00:10 00:50 01:10 01:50 02:10',
      );
    expect(() => read(file('2024-10-27', times))).to.throw(UsageError, /not sorted.* --time-zone/);
  });
});

describe("a header's other remarks", () => {
  it('give the order of a date, and the unit of an epoch', () => {
    const timeOf = (...args) => under(...args).rows[0][0];
    expect(timeOf('Date (DD/MM/YYYY)', '01/02/2024')).to.equal('2024-02-01T00:00:00.000Z');
    expect(timeOf('Date (mm-dd-yy)', '01-02-24')).to.equal('2024-01-02T00:00:00.000Z');
    expect(timeOf('Date (YYYYMMDDHHMM)', '202401021200')).to.equal('2024-01-02T12:00:00.000Z');
    expect(timeOf('time_ms', '1500')).to.equal('1970-01-01T00:00:01.500Z');
    expect(timeOf('Time (seconds)', '90')).to.equal('1970-01-01T00:01:30.000Z');
  });

  it('are reported where they are not followed', () => {
    expect(under('time (ms)', '1705320000').warnings.join()).to.include('--time-format ms');
    expect(read(`time,Price (cents)\n${NOON},500`).warnings.join()).to.include('scaled prices');
    expect(read(`time,Price (USD)\n${NOON},500`).warnings).to.eql([]);
  });
});
