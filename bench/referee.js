// Gives exploration each mutant that breaks a requirement, and counts those that it finds.
// node bench/referee.js [--seed N] [--flows N] [PART OF A NAME...]
import { parseArgs } from 'node:util';
import { explore } from '../dist/src/search/explore/explore.js';
import { mutants } from '../dist/src/mutants/catalogue.js';

const TARGET = 0.95;
const url = import.meta.resolve('../dist/src/mutants/driver.js');

const { values, positionals: parts } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string' }, flows: { type: 'string' } },
});
const [seed, flows] = [values.seed, values.flows].map((text) => text && Number(text));

const chosen = mutants.filter(
  ({ name, requirement }) => requirement && (!parts.length || parts.some((p) => name.includes(p))),
);
if (chosen.length === 0) {
  console.error(`No mutant's name holds ${parts.join(' or ')}.`);
  process.exit(2);
}

const needed = [];
for (const { name } of chosen) {
  const source = { kind: 'module', url, argument: name };
  const found = await explore({ driver: { source }, seed, flows, stopsAtFirst: true });
  // A wrong engine that only throws has met no objection, and so does not count as found.
  const broken = found.objections.map(({ requirement }) => requirement).join(', ');
  console.log(`${name.padEnd(48)} ${broken ? `flow ${found.flows}: ${broken}` : 'MISSED'}`);
  if (broken) needed.push(found.flows);
}
const share = needed.length / chosen.length;
console.log(`\nFound ${needed.length} of ${chosen.length} (${(100 * share).toFixed(1)}%).`);
console.log(`The median took ${needed.sort((a, b) => a - b)[needed.length >> 1]} flows.`);
process.exitCode = share >= TARGET ? 0 : 1;
