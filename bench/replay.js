// `prim replay` as a user runs it, chart page and JSON included, each run in its own process.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 5;
const root = fileURLToPath(new URL('..', import.meta.url));
const triggers = ['6m,0.9999999,2m', '24m,0.9999999,3m', '72m,0.9999999,5m', '6h,0.9999999,1h'];
const market = ['--sigma', '1', '--tick', '0.01', ...triggers.flatMap((t) => ['--trigger', t])];

// On Linux, maxRSS starts from the parent's size, so the process's own peak is read instead.
const REPORT_PEAK = `
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    console.error(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  });`;

const PARSE_ONLY = `
  import { readPrices } from './dist/src/inputs/prices/price-file.js';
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

function measure(...args) {
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const start = process.hrtime.bigint();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', hook, ...args], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (status !== 0) throw new Error(stderr);
  return { seconds, mebibytes: Number(stderr) / 1024, stdout };
}

function replay(path, rows) {
  const command = ['replay', path, ...market, '--json', '--chart', `${path}.html`];
  const run = measure('dist/src/cli/main.js', ...command);
  const { prices, auctionCount } = JSON.parse(run.stdout);
  if (prices.count !== rows || auctionCount === 0) throw new Error('the replay missed its work');
  return { ...run, auctionCount };
}

const script = (source, path) => measure('--input-type=module', '--eval', source, path);
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export default async function benchmarkReplay() {
  const folder = mkdtempSync(join(tmpdir(), 'prim-bench-'));
  try {
    const million = writeTrades(join(folder, 'million.csv'), 1e6);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      whole: replay(million, 1e6),
      parsing: script(PARSE_ONLY, million),
      library: script(CSV_PARSE_ONLY, million),
    }));
    const [whole, parsing, library] = ['whole', 'parsing', 'library'].map((name) =>
      median(rounds.map((round) => round[name].seconds)),
    );
    const peak = median(rounds.map((round) => round.whole.mebibytes));
    const long = replay(writeTrades(join(folder, 'ten-million.csv'), 1e7), 1e7);
    return [
      {
        what: '`replay` of 1 million rows, against only parsing that file',
        ratio: whole / parsing,
        target: 2,
        atMost: true,
        detail: `${whole.toFixed(2)} s against ${parsing.toFixed(2)} s for its reader alone (csv-parse alone: ${library.toFixed(2)} s)`,
      },
      {
        what: 'Peak memory of `replay` at 10 million rows, against 1 million',
        ratio: long.mebibytes / peak,
        target: 1.2,
        atMost: true,
        detail: `${long.mebibytes.toFixed(0)} MiB with ${long.auctionCount} auctions, against ${peak.toFixed(0)} MiB with ${rounds[0].whole.auctionCount}`,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
