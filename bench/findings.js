// Gives the default gate each mutant, and pairs of them, and counts how often the findings are right.
// node bench/findings.js [--seed N] [--pairs N] [PATTERN OF NAMES...]
import { parseArgs } from 'node:util';
import { mutants } from '../dist/src/mutants/catalogue.js';
import { driverOf } from '../dist/src/mutants/driver.js';
import { isGating, resultOf } from '../dist/src/mutants/gate.js';
import { TestBed } from '../dist/src/mutants/test-bed.js';
import { unrelatedPairs } from './pairs.js';

const TARGET = 0.9;

const text = { type: 'string' };
const { values, positionals: parts } = parseArgs({
  allowPositionals: true,
  options: { seed: text, pairs: { ...text, default: '60' } },
});
const seed = Number(values.seed ?? 1);
const isChosen = ({ name }) => !parts.length || parts.some((part) => new RegExp(part).test(name));
const bed = await TestBed.prepare(isGating);

/** Each finding's requirement, or else its protection or its sentence. */
const found = new Map();
async function causesOf(venue) {
  if (found.has(venue.name)) return found.get(venue.name);
  const { findings } = await resultOf(driverOf(venue), bed, { seed, shrinks: false });
  const causes = findings.map(
    ({ breaks, summary }) => breaks[0] ?? /protection "(.*)"/.exec(summary)?.[1] ?? summary,
  );
  found.set(venue.name, causes);
  console.log(`${venue.name.padEnd(48)} ${causes.join(', ') || 'NONE'}`);
  return causes;
}
const ownOf = ({ requirement, protection }) => requirement ?? protection;

const [single, first, both] = [[], [], []];
for (const mutant of mutants.filter(isChosen)) {
  const causes = await causesOf(mutant);
  single.push([mutant.name, causes.length === 1]);
  first.push([mutant.name, causes[0] === ownOf(mutant)]);
}
for (const pair of unrelatedPairs(Number(values.pairs), seed)) {
  const causes = await causesOf(pair);
  const shown = [];
  // A mistake is shown under its own requirement, or under the one that it gets when it is alone.
  for (const one of pair.of) {
    const alone = { ...one, name: `${one.name} on both products`, product: undefined };
    shown.push(causes.includes(ownOf(one)) ? ownOf(one) : (await causesOf(alone))[0]);
  }
  both.push([pair.name, shown[0] !== shown[1] && shown.every((cause) => causes.includes(cause))]);
}

console.log();
const counts = {
  'Exactly one finding': single,
  'Their own requirement first': first,
  'Pairs that show both': both,
};
for (const [what, all] of Object.entries(counts).filter(([, { length }]) => length > 0)) {
  const missed = all.filter(([, isRight]) => !isRight).map(([name]) => name);
  const share = 1 - missed.length / all.length;
  console.log(
    `${what}: ${all.length - missed.length} of ${all.length} (${(100 * share).toFixed(1)}%)`,
  );
  if (missed.length > 0) console.log(`  Not: ${missed.join(', ')}`);
  if (share < TARGET) process.exitCode = 1;
}
