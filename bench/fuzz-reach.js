// Gives the fuzzer each seeded fault in turn, and counts those that it finds with no scenario.
// node bench/fuzz-reach.js [--seed N] [--runs N] [--shrink] [PART OF A NAME...]
import { parseArgs } from 'node:util';
import { faults } from '../dist/src/audit/faults/catalogue.js';
import { stepCount } from '../dist/src/audit/fuzz/feature.js';
import { fuzz } from '../dist/src/audit/fuzz/fuzz.js';
import { DEFAULT_RUNS } from '../dist/src/cli/commands/fuzz.js';

const TARGET = 0.8;
const url = import.meta.resolve('../dist/src/audit/faults/driver.js');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    runs: { type: 'string', default: String(DEFAULT_RUNS) },
    shrink: { type: 'boolean', default: false },
  },
});

async function hunt(fault) {
  const { runs, differing, breaking } = await fuzz({
    driver: { source: { kind: 'module', url, argument: fault.name } },
    rules: 'spec',
    seed: Number(values.seed),
    runs: Number(values.runs),
    skipsShrinking: !values.shrink,
  });
  const steps = differing && stepCount(differing);
  // A wrong engine that throws has shown no difference, and so does not count as found.
  const outcome = differing ? `run ${runs}, ${steps} steps` : breaking ? 'THREW' : 'MISSED';
  console.log(`${fault.name.padEnd(48)} ${fault.reach.padEnd(12)} ${outcome}`);
  return { ...fault, runs, steps };
}

function spread(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1];
  return `median ${at(0.5)}, 90th percentile ${at(0.9)}, most ${at(1)}`;
}

const results = [];
for (const fault of faults) {
  const isChosen = positionals.length === 0 || positionals.some((p) => fault.name.includes(p));
  if (isChosen) results.push(await hunt(fault));
}
if (results.length === 0) {
  console.error(`No fault's name holds ${positionals.join(' or ')}.`);
  process.exit(2);
}

console.log(`\nSeed ${values.seed}, at most ${values.runs} runs for each fault.`);
for (const reach of new Set(results.map((result) => result.reach))) {
  const all = results.filter((result) => result.reach === reach);
  const found = all.filter((result) => result.steps);
  const share = found.length / all.length;
  console.log(`${reach}: found ${found.length} of ${all.length} (${(100 * share).toFixed(1)}%)`);
  if (reach === 'trading' && share < TARGET) process.exitCode = 1;
  if (found.length === 0) continue;
  console.log(`  runs needed: ${spread(found.map(({ runs }) => runs))}`);
  if (values.shrink) console.log(`  steps: ${spread(found.map(({ steps }) => steps))}`);
}
