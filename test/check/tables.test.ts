import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { SafePrices } from '../../src/referee/model/safe-prices.js';
import { scratchDirectory } from '../driver/helpers.js';
import { prim } from '../fuzz/fixtures.js';
import {
  checkTables,
  csv,
  iso,
  marketFile,
  referenceHistory,
  START_MS,
  tablesOf,
} from './histories.js';

const HISTORIES = Number(process.env.HISTORIES ?? 12);
const cut = (ms) => iso(ms).replace(/\.\d+/, '');
const rounded = (ms) => cut(ms + 500);
const said = ({ findings }) =>
  findings.map(({ example }) => `${example.file}:${example.line} ${example.message}`);
const broken = ({ findings }) => findings.map(({ requirement }) => requirement);
const haltsOf = ({ markets: [{ halts }] }) =>
  halts.map(({ status, triggers }) =>
    [status, ...triggers.map(({ horizon }) => +horizon)].join(' '),
  );

/** A trade and a mark price every 2 s for 400 s, by turns at 1000 and 1001. */
function quiet(seconds = 400) {
  const rows = Array.from({ length: seconds / 2 }, (_, place) => ({
    timeMs: START_MS + 2000 * place + 123,
    price: `${1000 + (place % 2)}`,
  }));
  return { trades: rows, marks: rows, halts: [] };
}

function andThen(history, seconds, price, halt) {
  const timeMs = START_MS + 1000 * seconds + 123;
  const startMs = halt && timeMs - 1000 * halt;
  return {
    trades: [...history.trades, { timeMs, price }],
    marks: [...history.marks, { timeMs, price }],
    halts: [...history.halts, ...(halt ? [{ startMs, endMs: timeMs, price }] : [])],
  };
}

/** A halt of 10 s that reopens at 1015, and then one of 25 s that reopens at 1040. */
const twoHalts = () =>
  andThen(andThen(andThen(quiet(), 410, '1015', 10), 412, '1016'), 440, '1040', 25);

describe('a history that the reference wrote, with times cut to the second', () => {
  const exports = {
    'with reopening prices': { stamp: cut },
    'with no price for a halt': { stamp: cut, hasPrices: false },
    'with times rounded': { stamp: rounded, hasPrices: false },
  };

  it('draws no finding, and has every halt explained', async (t) => {
    const directory = scratchDirectory(t);
    for (let seed = 1; seed <= HISTORIES; seed++) {
      const history = await referenceHistory(seed * 7919);
      const all = Object.entries(exports).map(([name, how]) => [name, tablesOf(history, how), {}]);
      const { trades, auctions } = all[1][1];
      all.push(['with no mark prices', { trades, auctions }, { markLagMs: 5000 }]);
      all.push(['with finer prices than halts', { ...tablesOf(history), auctions }, {}]);
      for (const [name, tables, flags] of all) {
        const result = await checkTables(directory, tables, flags);
        expect(said(result), `seed ${seed}, ${name}`).to.eql([]);
        expect(
          haltsOf(result).filter((halt) => !halt.startsWith('explained')),
          `seed ${seed}, ${name}`,
        ).to.eql([]);
        expect(haltsOf(result)).to.have.length(history.halts.length);
        expect(result.judged, `seed ${seed}, ${name}`).to.be.above(0);
      }
    }
  });

  for (const [mistake, requirement, spoil] of [
    [
      'a missed halt',
      'transaction-checked',
      ({ startMs, breach }) => ({
        timeMs: startMs,
        price: (breach * (breach > 1000 ? 1.1 : 0.9)).toFixed(2),
      }),
    ],
    [
      'an early end',
      'auction-length',
      ({ startMs, breach }) => ({ timeMs: startMs + 7000, price: breach, startMs }),
    ],
  ]) {
    it(`has one finding for ${mistake}`, async (t) => {
      const directory = scratchDirectory(t);
      for (let seed = 1; seed <= HISTORIES; seed++) {
        const { trades, marks, halts } = await referenceHistory(seed * 104_729);
        // One that starts as another ends could not be told from its extension.
        const place = halts.findLastIndex(
          ({ startMs }, at) => startMs > (halts[at - 1]?.endMs ?? 0) + 5000,
        );
        const halt = halts[place];
        const { startMs, ...row } = spoil(halt);
        const after = [0, 1500, 3000].map((ms) => ({ ...row, timeMs: row.timeMs + ms }));
        const until = (rows) => [...rows.filter(({ timeMs }) => timeMs < halt.startMs), ...after];
        const early = startMs ? [{ startMs, endMs: row.timeMs, price: row.price }] : [];
        const spoilt = {
          trades: until(trades),
          marks: until(marks),
          halts: [...halts.slice(0, place), ...early],
        };
        for (const how of Object.values(exports)) {
          expect(
            broken(await checkTables(directory, tablesOf(spoilt, how))),
            `seed ${seed}`,
          ).to.eql([requirement]);
        }
      }
    });
  }
});

describe('the short cut for prices well inside all bounds', () => {
  it('changes no result, with halts or with every one of them missed', async (t) => {
    const directory = scratchDirectory(t);
    const triggers = [200, 400].map((horizon) => [horizon, 0.97, 1.03, 10]);
    const has = t.mock.method(SafePrices.prototype, 'has');
    const outcome = ({ markets, requirements }) => [
      markets,
      requirements.map(({ tested, objectionCount }) => [tested, objectionCount]),
    ];
    for (let seed = 1; seed <= HISTORIES; seed++) {
      const history = await referenceHistory(seed * 31);
      for (const each of [history, { ...history, halts: [] }]) {
        const check = () =>
          checkTables(directory, tablesOf(each, { stamp: cut }), {
            market: marketFile('ETH-PERP', triggers),
          });
        const quick = await check();
        const slow = t.mock.method(SafePrices.prototype, 'has', () => false);
        expect(outcome(await check()), `seed ${seed}`).to.eql(outcome(quick));
        slow.mock.restore();
      }
    }
    expect(has.mock.calls.filter(({ result }) => result)).to.have.length.above(100);
  });
});

describe('a halt', () => {
  const check = (t, history, how, flags) =>
    checkTables(scratchDirectory(t), tablesOf(history, how), flags);

  it('is put down to the triggers whose extensions make its length', async (t) => {
    for (const hasPrices of [true, false]) {
      const result = await check(t, twoHalts(), { hasPrices });
      expect(haltsOf(result)).to.eql(['explained 20', 'explained 20 60']);
      expect(result.headline.join('')).to.equal('Conforms, as far as this recording shows');
    }
  });

  it('must last as long as its reopening price demands, though the list gives none', async (t) => {
    const result = await check(t, andThen(quiet(), 412, '1025', 12), { hasPrices: false });
    expect([broken(result), haltsOf(result)]).to.eql([['auction-extension'], ['unexplained']]);
  });

  it('may be a second short only where the times are to the second', async (t) => {
    const history = andThen(quiet(), 410, '1015', 9.5);
    expect(broken(await check(t, history))).to.eql(['auction-length']);
    expect(broken(await check(t, history, { stamp: cut }))).to.eql([]);
  });

  it('that no triggers add up to is named in the verdict', async (t) => {
    const result = await check(t, andThen(quiet(), 700, '1015', 300));
    expect(haltsOf(result)).to.eql(['unexplained']);
    expect(result.headline.join('')).to.contain('but for 1 unexplained halt');
  });

  it('that goes on for hours while another market trades is a finding', async (t) => {
    const tables = tablesOf(andThen(quiet(), 8000, '1015', 7600));
    expect((await checkTables(scratchDirectory(t), tables)).conclusion).to.equal('inconclusive');
    tables.trades.push([iso(START_MS + 4e6), 'SOL-PERP', '20']);
    expect(broken(await checkTables(scratchDirectory(t), tables))).to.eql(['auction-length']);
  });

  it('allows no trade, and without an end it is no pass', async (t) => {
    const history = andThen(andThen(quiet(), 405, '1000'), 410, '1015', 10);
    expect(broken(await check(t, history))).to.eql(['auction-length']);
    history.halts[0].endMs = undefined;
    expect((await check(t, history)).problems.join()).to.contain('which has no end');
  });

  it('of another kind is not held to a length, nor its price to the bounds', async (t) => {
    const tables = tablesOf(andThen(andThen(quiet(), 403, '1100', 3), 405, '1101'));
    tables.auctions[1][3] = 'maintenance';
    const result = await checkTables(scratchDirectory(t), tables);
    expect([broken(result), haltsOf(result)]).to.eql([[], ['other']]);
    expect(result.warnings.join()).to.contain('"maintenance"');
  });

  it('that ends with no trade may share its instant, and so the reference, with the next price', async (t) => {
    // The mean of 1001 and 992 is the reference at 432 s, and allows 1006.
    const history = andThen(andThen(andThen(quiet(), 410, '992'), 420, '997'), 432, '1006');
    history.halts.push({ startMs: START_MS + 400_123, endMs: START_MS + 410_123 });
    const { auctions } = tablesOf(history, { stamp: cut, hasPrices: false });
    expect(said(await checkTables(scratchDirectory(t), { ...tablesOf(history), auctions }))).to.eql(
      [],
    );
  });

  it('is not taken for missed where an export left an empty file', async (t) => {
    const tables = { ...tablesOf(twoHalts()), auctions: '' };
    const error = await checkTables(scratchDirectory(t), tables).catch((thrown) => thrown);
    expect(error.message).to.contain('auctions.csv: the file is empty');
  });

  it('from before the prices says nothing of their reference', async (t) => {
    const halts = [{ startMs: START_MS - 100_000, endMs: START_MS - 90_000, price: '500' }];
    expect(broken(await check(t, { ...quiet(), halts }))).to.eql([]);
  });
});

describe('what tables leave open', () => {
  const check = (t, history, flags) => checkTables(scratchDirectory(t), tablesOf(history), flags);

  it('a trigger is judged from when its horizon is spanned, and one that never is, is named', async (t) => {
    const market = marketFile('ETH-PERP', [
      [20, 0.99, 1.01, 10],
      [86_400, 0.8, 1.2, 60],
    ]);
    const result = await check(t, quiet(), { market });
    const [short, long] = result.markets[0].triggers;
    // The first mark price is surely 20 s old at the trade after that instant.
    expect([short.fromMs - START_MS, short.judged, long.judged]).to.eql([22_123, 378, 0]);
    expect(result.headline.join('')).to.equal(
      'Conforms, as far as this recording shows, but for 1 trigger never judged',
    );
  });

  it('a price after missing rows is no finding and no pass, unless the user vouches for them', async (t) => {
    const history = andThen(quiet(), 4000, '1015');
    const result = await check(t, history);
    expect([broken(result), result.conclusion]).to.eql([[], 'inconclusive']);
    expect(result.problems.join()).to.contain('no mark price for 1h').and.contain('--complete');
    expect(broken(await check(t, history, { isComplete: true }))).to.eql(['transaction-checked']);
  });

  it('mark prices that stop while trades go on draw no finding', async (t) => {
    const history = quiet(16);
    const trades = Array.from({ length: 100 }, (_, place) => ({
      timeMs: START_MS + 20_000 + 5000 * place,
      price: `${1002 + place / 2}`,
    }));
    const result = await check(t, { ...history, trades: [...history.trades, ...trades] });
    expect([broken(result), result.conclusion]).to.eql([[], 'inconclusive']);
  });

  it('a trade outside the bounds may be an earlier fill of the next, in the same instant', async (t) => {
    const history = andThen(andThen(quiet(), 401, '1030'), 401, '1001');
    const result = await check(t, { ...history, marks: quiet().marks });
    expect(result.headline.join('')).to.contain(
      '1 trade outside the bounds that a later fill may excuse',
    );
  });

  it("the network's trades are exempt", async (t) => {
    const tables = tablesOf({ ...andThen(quiet(), 401, '900'), marks: quiet().marks });
    tables.trades = tables.trades.map((row, place) => [
      ...row,
      place === 0 ? 'liquidation' : row[2] === '900',
    ]);
    expect((await checkTables(scratchDirectory(t), tables)).conclusion).to.equal('conforms');
  });
});

describe('tables as people save them', () => {
  const wrong = () => andThen(twoHalts(), 445, '1060.5');
  const each = (change) => (tables) =>
    Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, change(rows, name)]));
  const cells = (change) => (rows) => rows.map((row) => row.map((cell) => change(String(cell))));
  const times = (write) => cells((cell) => (/^20\d\d-/.test(cell) ? write(new Date(cell)) : cell));
  const european = cells((cell) =>
    cell
      .replace(/^(\d+)\.(\d+)$/, '$1,$2')
      .replace(/^(\d{4})-(\d\d)-(\d\d)T(.{8}).*/, '$3.$2.$1 $4'),
  );
  const variants = {
    'as they are': each((rows) => csv(rows)),
    gzipped: each((rows) => gzipSync(csv(rows))),
    'by Windows, in UTF-16 with tabs': each((rows) =>
      Buffer.from(`\ufeff${csv(rows, '\t').replaceAll('\n', '\r\n')}`, 'utf16le'),
    ),
    'by a German spreadsheet': each((rows) => `\ufeffsep=;\r\n${csv(european(rows), ';')};;\r\n`),
    'with every cell in quotes': each((rows) => csv(cells((cell) => `"${cell}"`)(rows))),
    'with a title and a total': each((rows) => `Export for March\n\n${csv(rows)}Total,,\n`),
    'newest first': each(([header, ...rows]) => csv([header, ...rows.reverse()])),
    'with epochs': each((rows) => csv(times((date) => +date)(rows))),
    'with an offset': each((rows) =>
      csv(times((date) => iso(+date + 3.6e6).replace('Z', '+01:00'))(rows)),
    ),
    'with no header': each((rows, name) =>
      csv(name === 'auctions' ? rows.slice(1).map((row) => row.slice(0, 3)) : rows.slice(1)),
    ),
    'with headers in words': each(([header, ...rows]) =>
      csv([header.map((name) => name.replace('_', ' ').toUpperCase()), ...rows]),
    ),
    'joined from two exports': each((rows) => csv(rows.toSpliced(2, 0, rows[0]))),
    'with another market after ours': each(([header, ...rows]) =>
      csv([header, ...rows, ...cells((cell) => cell.replace('ETH', 'SOL'))(rows)]),
    ),
    'with the symbol spelt otherwise': each((rows) =>
      csv(cells((cell) => cell.replace('ETH-PERP', 'eth/perp'))(rows)),
    ),
  };
  for (const [name, save] of Object.entries(variants)) {
    it(`reads them ${name}`, async (t) => {
      const result = await checkTables(scratchDirectory(t), save(tablesOf(wrong())));
      expect(haltsOf(result)).to.eql(['explained 20', 'explained 20 60', 'missed 20']);
      expect(result.recording.events).to.equal(2 * 204 + 2);
      expect(result.findings[0].example.price).to.equal('1060.5');
    });
  }

  it('takes times with no seconds for what they are', async (t) => {
    const stamp = (ms) => iso(ms).slice(0, 16).replace('T', ' ');
    const result = await checkTables(scratchDirectory(t), tablesOf(twoHalts(), { stamp }));
    expect([broken(result), result.recording.precisionMs]).to.eql([[], 60_000]);
  });

  it('takes columns that flags name, each in the table that has it', async (t) => {
    const tables = tablesOf(wrong());
    tables.trades[0] = ['when', 'what', 'at what'];
    tables.marks[0] = ['when', 'what', 'level'];
    tables.auctions[0] = ['what', 'off', 'on', 'why', 'back at'];
    const flags = {
      timeColumn: ['when'],
      priceColumn: ['level', 'trades:3'],
      startColumn: ['off'],
      endColumn: ['on'],
      reopeningColumn: ['back at'],
    };
    expect(haltsOf(await checkTables(scratchDirectory(t), tables, flags))).to.eql([
      'explained 20',
      'explained 20 60',
      'missed 20',
    ]);
  });

  const refusals = [
    ['trades', 5, 2, 'abc', /trades\.csv:6: the price "abc" is not a number/],
    ['marks', 5, 0, iso(START_MS), /marks\.csv:6: the times are not sorted: .* Give --sort/],
    ['trades', 5, 1, '', /trades\.csv:6: the row names no market/],
    ['auctions', 1, 2, iso(START_MS), /auctions\.csv:2: the halt ends before it starts/],
    ['auctions', 2, 1, 'soon', /auctions\.csv:3: the time "soon" is neither/],
  ];
  for (const [table, row, column, cell, message] of refusals) {
    it(`refuses ${JSON.stringify(cell)} in ${table}, with its line`, async (t) => {
      const tables = tablesOf(twoHalts());
      tables[table][row][column] = cell;
      const error = await checkTables(scratchDirectory(t), tables).catch((error) => error);
      expect(error.message).to.match(message);
    });
  }

  it('sorts them if told to', async (t) => {
    const tables = tablesOf(wrong());
    tables.trades.push(...tables.trades.splice(3, 50));
    expect(broken(await checkTables(scratchDirectory(t), tables, { sort: true }))).to.eql([
      'transaction-checked',
    ]);
  });
});

describe('prim check of tables', () => {
  function project(t, history, symbol) {
    const directory = scratchDirectory(t);
    for (const [name, rows] of Object.entries(tablesOf(history, { symbol })))
      writeFileSync(join(directory, `${name}.csv`), csv(rows));
    writeFileSync(join(directory, 'market.json'), JSON.stringify(marketFile(symbol)));
    writeFileSync(
      join(directory, 'prim.config.json'),
      '{"version": 1, "marketFile": "market.json"}',
    );
    return directory;
  }
  const TABLES = ['--trades', 'trades.csv', '--marks', 'marks.csv', '--auctions', 'auctions.csv'];

  it('takes the market from the config file, and draws each halt with its trigger', (t) => {
    const directory = project(t, andThen(twoHalts(), 445, '1060'), '<b>ETH</b>');
    const { status, stdout } = prim(directory, 'check', ...TABLES);
    expect(stdout)
      .to.contain('Line 205 of trades.csv')
      .and.contain('explained: the 20s trigger, extended by the 60s trigger');
    expect(status).to.equal(1);
    const page = readFileSync(join(directory, 'reports/check.html'), 'utf8');
    expect(page)
      .to.contain('<title>missed: the 20s trigger should have started one</title>')
      .and.not.contain('<b>ETH');
  });

  for (const [args, cure] of [
    [['trades.csv'], 'A table goes after --trades'],
    [['--trades', 'trades.csv'], 'give --marks, or --mark-is-last-trade'],
    [[...TABLES, '--price-column', 'px'], 'no table that takes this flag has such a column'],
    [[...TABLES, '--symbol', 'BTC'], 'its rows are of "ETH-PERP"'],
  ]) {
    it(`says how to go on from ${args.slice(-2).join(' ')}`, (t) => {
      const { status, stderr } = prim(project(t, quiet()), 'check', ...args);
      expect([status, stderr.includes(cure)], stderr).to.eql([2, true]);
    });
  }

  it('gives a log the markets that it does not define', (t) => {
    const directory = project(t, quiet());
    const rows = andThen(quiet(), 401, '1030').marks.map(({ timeMs, price }) => ({
      kind: 'mark-price',
      market: 'ETH-PERP',
      time: iso(timeMs),
      price,
    }));
    writeFileSync(
      join(directory, 'log.jsonl'),
      [{ version: 1 }, ...rows].map((row) => JSON.stringify(row)).join('\n'),
    );
    expect(prim(directory, 'check', 'log.jsonl').stdout).to.contain('The mark price became 1030');
  });
});
