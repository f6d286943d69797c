// The referee's long searches, which stay out of CI. Each exits 1 if its target is missed.
// node bench/referee.js faults [--seed N] [--flows N] [PART OF A NAME...]
// node bench/referee.js right [--seed N] [--flows N] [PART OF A NAME...]
import { parseArgs } from 'node:util';
import { explore } from '../dist/src/audit/explore/explore.js';
import { faults } from '../dist/src/audit/faults/catalogue.js';
import { rightVenues } from '../dist/src/audit/faults/right/index.js';

const TARGET = 0.95;
const url = import.meta.resolve('../dist/src/audit/faults/driver.js');

const {
  values,
  positionals: [search, ...parts],
} = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string' }, flows: { type: 'string' } },
});

function chosen(venues) {
  const found = venues.filter(({ name }) => !parts.length || parts.some((p) => name.includes(p)));
  if (found.length > 0) return found;
  console.error(`No name holds ${parts.join(' or ')}.`);
  process.exit(2);
}

function exploreOn({ name }, options) {
  const source = { kind: 'module', url, argument: name };
  const [seed, flows] = [values.seed, values.flows].map((text) => text && Number(text));
  return explore({ driver: { source }, seed, flows, ...options });
}

/** A wrong engine that only throws has met no objection, and so does not count as found. */
async function findFaults() {
  const all = chosen(faults.filter(({ requirement }) => requirement));
  const needed = [];
  for (const fault of all) {
    const { flows, objections } = await exploreOn(fault, { stopsAtFirst: true });
    const names = objections.map(({ requirement }) => requirement).join(', ');
    console.log(`${fault.name.padEnd(48)} ${names ? `flow ${flows}: ${names}` : 'MISSED'}`);
    if (names) needed.push(flows);
  }
  const share = needed.length / all.length;
  const median = needed.sort((a, b) => a - b)[needed.length >> 1];
  console.log(`\nFound ${needed.length} of ${all.length} (${(100 * share).toFixed(1)}%).`);
  console.log(`The median took ${median} flows.`);
  return share >= TARGET;
}

async function passRightVenues() {
  let isClear = true;
  for (const venue of chosen(rightVenues)) {
    const { flows, objections, driverFault } = await exploreOn(venue);
    console.log(`${venue.name.padEnd(48)} ${objections.length} objections in ${flows} flows`);
    for (const { feature } of objections) console.log(feature);
    if (driverFault) console.log(driverFault);
    isClear &&= objections.length === 0 && !driverFault;
  }
  return isClear;
}

const searches = { faults: findFaults, right: passRightVenues };
if (!Object.hasOwn(searches, search ?? '')) {
  console.error('Say which search: faults or right.');
  process.exit(2);
}
process.exitCode = (await searches[search]()) ? 0 : 1;
