// `prim check` of tables as a user runs it, reports included, each run in its own process.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, inTurns, measure } from './processes.js';

const ROUNDS = 5;
const triggers = [360, 1440, 4320, 21_600].map((horizon) => ({
  ...{ horizon, probability: '0.9999999' },
  auctionExtension: horizon / 3,
}));
const market = {
  ...{ instrument: { code: 'BTC-USD' }, decimalPlaces: 2, logNormal: { params: { sigma: 1 } } },
  priceMonitoringParameters: { triggers },
};

const READ_ONLY = `
  import { readPrices } from './dist/src/markets/prices/price-file.js';
  for (const path of process.argv.slice(1)) readPrices(path, {}, { price() {} });`;

const READ_TABLES = `
  import { ownMarkets } from './dist/src/markets/own-markets.js';
  import { Table } from './dist/src/observe/tables/source.js';
  import { Tapes } from './dist/src/observe/tables/tapes.js';
  const [marketFile, trades, marks] = process.argv.slice(1);
  const markets = ownMarkets({ marketFile });
  for (const [name, path] of Object.entries({ trades, marks })) {
    const tapes = new Tapes(new Table(name, path, {}, markets));
    await tapes.read();
    for (const tape of tapes.byMarket.values()) for (const rows = tape.oldestFirst(); !rows.next().done; );
    tapes.close();
  }`;

/** A trade and a mark price a second, on a seeded walk, with a halt in 100,000 rows. */
function writeTables(folder, rows) {
  mkdirSync(folder);
  const [trades, marks, halts] = ['trades', 'marks', 'halts'].map((name) =>
    join(folder, `${name}.csv`),
  );
  writeFileSync(join(folder, 'market.json'), JSON.stringify(market));
  writeFileSync(trades, 'trade_id,timestamp,symbol,price,size\n');
  writeFileSync(marks, 'timestamp,symbol,mark_price\n');
  writeFileSync(halts, 'symbol,start,end\n');
  let [seed, level, timeMs] = [32, 0, 1_600_000_000_000];
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const at = (ms) => new Date(ms).toISOString();
  for (let written = 0; written < rows; written += 100_000) {
    const lines = { trades: [], marks: [] };
    for (let id = written; id < written + 50_000; id++) {
      level = level * 0.9999 + (random() < 0.5 ? 0.0001 : -0.0001);
      timeMs += 500 + Math.floor(1000 * random());
      const price = (30_000 * Math.exp(level)).toFixed(2);
      lines.trades.push(`${id},${at(timeMs)},BTC-USD,${price},0.25\n`);
      lines.marks.push(`${at(timeMs + 250)},BTC-USD,${price}\n`);
    }
    appendFileSync(trades, lines.trades.join(''));
    appendFileSync(marks, lines.marks.join(''));
    appendFileSync(halts, `BTC-USD,${at(timeMs + 400)},${at((timeMs += 120_500))}\n`);
  }
  return { folder, rows, trades, marks, halts };
}

function check({ folder, rows, trades, marks, halts }) {
  const tables = ['--trades', trades, '--marks', marks, '--auctions', halts];
  const rest = ['--market-file', join(folder, 'market.json'), '--reports', folder];
  const run = measure(['dist/src/cli/main.js', 'check', ...tables, ...rest]);
  const { markets } = JSON.parse(readFileSync(join(folder, 'check.json')));
  if (markets[0].judged < rows * 0.99) throw new Error('it missed its work');
  return run;
}

const seconds = ({ cpuSeconds }) => `${cpuSeconds.toFixed(2)} s`;

export default async function benchmarkTables() {
  return inScratchFolder((folder) => {
    const million = writeTables(join(folder, 'million'), 1e6);
    const files = [join(million.folder, 'market.json'), million.trades, million.marks];
    const [whole, tables, reading] = inTurns(ROUNDS, [
      () => check(million),
      () => measure(['--input-type=module', '--eval', READ_TABLES, ...files]),
      () => measure(['--input-type=module', '--eval', READ_ONLY, million.trades, million.marks]),
    ]);
    const long = check(writeTables(join(folder, 'five-million'), 5e6));
    return [
      {
        what: '`check` of 1 million rows, against reading them into time order',
        ratio: whole.cpuSeconds / tables.cpuSeconds,
        target: 2,
        atMost: true,
        detail: `${seconds(whole)} of CPU against ${seconds(tables)}`,
      },
      {
        what: '`check` of 1 million rows, against only parsing them',
        ratio: whole.cpuSeconds / reading.cpuSeconds,
        target: 2,
        atMost: true,
        detail: `${seconds(whole)} of CPU against ${seconds(reading)} for the reader of price files alone`,
      },
      {
        what: 'Peak memory of `check` at 5 million rows, against 1 million',
        ratio: long.mebibytes / whole.mebibytes,
        target: 1.2,
        atMost: true,
        detail: `${long.mebibytes.toFixed(0)} MiB against ${whole.mebibytes.toFixed(0)} MiB`,
      },
    ];
  });
}
