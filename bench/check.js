// `prim check` as a user runs it, reports included, each run in its own process.
import { appendFileSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inScratchFolder, inTurns, measure } from './processes.js';

const ROUNDS = 5;
const market = 'BTC-USD';
const triggers = [360, 1440, 4320, 21_600].map((horizon) => ({
  ...{ kind: 'model-based', horizon },
  ...{ probability: '0.9999999', extension: horizon / 3 },
}));

const PARSE_ONLY = `
  import { readLines } from './dist/src/observe/lines.js';
  import { LogReader } from './dist/src/observe/log/reader.js';
  const reader = new LogReader();
  await readLines(process.argv[1], { line: (...line) => void reader.read(...line) });`;

const JSON_PARSE_ONLY = `
  import { createReadStream } from 'node:fs';
  import { createInterface } from 'node:readline';
  createInterface(createReadStream(process.argv[1])).on('line', (line) => JSON.parse(line));`;

/** A trade and a mark price a second, on a seeded walk, with two price auctions in 100,000 events. */
function writeLog(path, count) {
  let [seed, level, timeMs] = [32, 0, 1_600_000_000_000];
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const price = (factor = 1) => (30_000 * Math.exp(level) * factor).toFixed(2);
  const at = (ms) => new Date(ms).toISOString();
  const write = (lines) =>
    appendFileSync(path, lines.map((l) => `${JSON.stringify(l)}\n`).join(''));
  const riskModel = { kind: 'log-normal', mu: 0, sigma: 1 };
  write([{ version: 1 }, { kind: 'market', market, tick: '0.01', riskModel, triggers }]);

  for (let written = 0; written < count; written += 10_000) {
    const lines = [];
    const add = (kind, fields) => lines.push({ kind, time: at(timeMs), market, ...fields });
    if (written % 100_000 <= 10_000) {
      add('auction-started', { cause: 'price', price: price(1.5), end: at(timeMs + 120_000) });
      timeMs += 120_000;
      add('auction-ended', { price: price() });
      add('mark-price', { price: price() });
      add('mark-price', { price: price() });
    }
    while (lines.length < 10_000) {
      level = level * 0.9999 + (random() < 0.5 ? 0.0001 : -0.0001);
      timeMs += 1000;
      add('trade', { price: price(), order: `o${written + lines.length}` });
      add('mark-price', { price: price() });
    }
    write(lines);
  }
  return path;
}

/** Every tenth second has a liquidity auction or an update, and all lie within one horizon. */
function writeBusyLog(path, count, kind) {
  const long = (horizon) => triggers.map((each, index) => ({ ...each, horizon: horizon + index }));
  const riskModel = { kind: 'log-normal', mu: 0, sigma: 1 };
  const lines = [{ version: 1, timeUnit: 's' }];
  let time = 1_600_000_000;
  const add = (kind, fields) => lines.push({ kind, time, market, ...fields });
  const terms = (horizon) => ({
    triggers: [
      ...long(1e6),
      { kind: 'model-free', horizon, maxUpMoveFactor: 2, maxDownMoveFactor: 0.5, extension: 60 },
    ],
  });
  lines.push({ kind: 'market', market, tick: '0.01', riskModel, ...terms(1e6) });
  add('auction-started', { cause: 'opening' });
  add('auction-ended', { price: 1000 });
  for (let second = 0; second < count * 10; second++, time++) {
    const price = (1000 + 20 * Math.sin(second / 70)).toFixed(2);
    if (second % 10 === 9 && kind === 'updates') add('update', terms(1e6 + (second % 20)));
    else if (second % 10 === 9) {
      add('auction-started', { cause: 'liquidity' });
      add('auction-ended', { price });
    }
    add('trade', { price, order: `o${second}` });
    add('mark-price', { price });
  }
  appendFileSync(path, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  return path;
}

function growthWith(kind, folder) {
  const runs = [5000, 20_000].map((count) => {
    const path = writeBusyLog(join(folder, `${count}-${kind}.jsonl`), count, kind);
    return () => measure(['dist/src/cli/main.js', 'check', path, '--reports', folder]);
  });
  const [few, many] = inTurns(3, runs);
  return {
    what: `\`check\` of 20,000 ${kind} within a horizon, against 5,000`,
    ratio: many.cpuSeconds / few.cpuSeconds,
    target: 4,
    atMost: true,
    detail: `${seconds(many)} of CPU against ${seconds(few)}`,
  };
}

function check(path, events) {
  const run = measure(['dist/src/cli/main.js', 'check', path, '--reports', dirname(path)]);
  const { recording, requirements } = JSON.parse(readFileSync(join(dirname(path), 'check.json')));
  const tested = requirements.reduce((sum, each) => sum + each.tested, 0);
  if (recording.events !== events || tested < events * 0.99) throw new Error('it missed its work');
  return run;
}

const script = (source, path) => measure(['--input-type=module', '--eval', source, path]);
const seconds = ({ cpuSeconds }) => `${cpuSeconds.toFixed(2)} s`;

export default async function benchmarkCheck() {
  return inScratchFolder((folder) => {
    const million = writeLog(join(folder, 'million.jsonl'), 1e6);
    const [whole, parsing, bare] = inTurns(ROUNDS, [
      () => check(million, 1e6),
      () => script(PARSE_ONLY, million),
      () => script(JSON_PARSE_ONLY, million),
    ]);
    const long = check(writeLog(join(folder, 'five-million.jsonl'), 5e6), 5e6);
    return [
      {
        what: '`check` of 1 million events, against only parsing that log',
        ratio: whole.cpuSeconds / parsing.cpuSeconds,
        target: 2,
        atMost: true,
        detail: `${seconds(whole)} of CPU against ${seconds(parsing)} for its reader alone (readline and JSON.parse alone: ${seconds(bare)})`,
      },
      {
        what: 'Peak memory of `check` at 5 million events, against 1 million',
        ratio: long.mebibytes / whole.mebibytes,
        target: 1.2,
        atMost: true,
        detail: `${long.mebibytes.toFixed(0)} MiB against ${whole.mebibytes.toFixed(0)} MiB`,
      },
      ...['auctions', 'updates'].map((kind) => growthWith(kind, folder)),
    ];
  });
}
