// From saving a feature file to its result under --watch, against a cold run of that file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { inTurns, measure, ROOT } from './processes.js';

const COLD_RUNS = 5;
const SAVES = 9;
const FEATURE = readFileSync(join(ROOT, 'examples/first.feature'), 'utf8');
const PROGRAMS = {
  'as installed': ['dist/src/cli/main.js'],
  "from a clone's source": ['--import', './register.js', 'src/cli/main.ts'],
};

async function secondsFromSaveToResult(args, file) {
  const child = spawn(process.execPath, [...args, '--watch'], { cwd: ROOT });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'exit').then(() => Promise.reject(new Error(output)));
  const until = async (stream, text) => {
    while (!output.includes(text)) await Promise.race([once(stream, 'data'), ended]);
  };
  try {
    const seconds = [];
    for (let save = 0; save < SAVES; save++) {
      await until(child.stderr, 'Watching');
      output = '';
      const start = performance.now();
      writeFileSync(file, `${FEATURE}# ${save}\n`);
      await until(child.stdout, 'scenarios: 1 passed');
      seconds.push((performance.now() - start) / 1000);
    }
    return seconds.sort((a, b) => a - b)[Math.floor(SAVES / 2)];
  } finally {
    child.kill();
  }
}

export default async function benchmarkWatch() {
  const folder = mkdtempSync(join(tmpdir(), 'prim-bench-'));
  const file = join(folder, 'first.feature');
  writeFileSync(file, FEATURE);
  try {
    const results = [];
    for (const [how, program] of Object.entries(PROGRAMS)) {
      const args = [...program, 'run', file, '--reports', join(folder, 'reports')];
      const [cold] = inTurns(COLD_RUNS, [() => measure(args)]);
      const warm = await secondsFromSaveToResult(args, file);
      results.push({
        what: `From a save to its result under --watch, ${how}, against a cold run of the file`,
        ratio: warm / cold.seconds,
        target: 0.33,
        atMost: true,
        detail: `${warm.toFixed(2)} s against ${cold.seconds.toFixed(2)} s`,
      });
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
