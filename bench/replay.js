// `prim replay` as a user runs it, chart page and JSON included, each run in its own process.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, inTurns, measure } from './processes.js';

const ROUNDS = 5;
const triggers = ['6m,0.9999999,2m', '24m,0.9999999,3m', '72m,0.9999999,5m', '6h,0.9999999,1h'];
const market = ['--sigma', '1', '--tick', '0.01', ...triggers.flatMap((t) => ['--trigger', t])];

const PARSE_ONLY = `
  import { readPrices } from './dist/src/markets/prices/price-file.js';
  readPrices(process.argv[1], {}, { price() {} });`;

const CSV_PARSE_ONLY = `
  import { createReadStream } from 'node:fs';
  import { parse } from 'csv-parse';
  createReadStream(process.argv[1]).pipe(parse()).resume();`;

/** A trade a second: a seeded walk around 30,000 that jumps by 3% about every 2,000 rows. */
function writeTrades(path, count) {
  let seed = 32;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  let level = 0;
  for (let start = 0; start < count; start += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, row) => {
      const step = random() < 1 / 2000 ? 0.03 : 0.0001;
      level = level * 0.99999 + (random() < 0.5 ? step : -step);
      const price = (30_000 * Math.exp(level)).toFixed(2);
      return `${1_600_000_000 + start + row},${price},${random().toFixed(8)}\n`;
    });
    appendFileSync(path, lines.join(''));
  }
  return path;
}

function replay(path, rows) {
  const command = ['replay', path, ...market, '--json', '--chart', `${path}.html`];
  const run = measure(['dist/src/cli/main.js', ...command]);
  const { prices, auctionCount } = JSON.parse(run.stdout);
  if (prices.count !== rows || auctionCount === 0) throw new Error('the replay missed its work');
  return run;
}

const script = (source, path) => measure(['--input-type=module', '--eval', source, path]);
const seconds = ({ cpuSeconds }) => `${cpuSeconds.toFixed(2)} s`;

export default async function benchmarkReplay() {
  return inScratchFolder((folder) => {
    const million = writeTrades(join(folder, 'million.csv'), 1e6);
    const [whole, parsing, library] = inTurns(ROUNDS, [
      () => replay(million, 1e6),
      () => script(PARSE_ONLY, million),
      () => script(CSV_PARSE_ONLY, million),
    ]);
    const long = replay(writeTrades(join(folder, 'ten-million.csv'), 1e7), 1e7);
    return [
      {
        what: '`replay` of 1 million rows, against only parsing that file',
        ratio: whole.cpuSeconds / parsing.cpuSeconds,
        target: 2,
        atMost: true,
        detail: `${seconds(whole)} of CPU against ${seconds(parsing)} for its reader alone (elapsed: ${whole.seconds.toFixed(2)} s against ${parsing.seconds.toFixed(2)} s; csv-parse alone: ${seconds(library)})`,
      },
      {
        what: 'Peak memory of `replay` at 10 million rows, against 1 million',
        ratio: long.mebibytes / whole.mebibytes,
        target: 1.2,
        atMost: true,
        detail: `${long.mebibytes.toFixed(0)} MiB against ${whole.mebibytes.toFixed(0)} MiB`,
      },
    ];
  });
}
