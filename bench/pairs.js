// Venues with two mistakes that have nothing to do with each other.
import { mutants } from '../dist/src/mutants/catalogue.js';
import { requirements } from '../dist/src/spec/requirements.js';

const ABOUT = ['name', 'summary', 'requirement', 'protection', 'criteria', 'product'];
const SUBJECTS = [
  /^(?:triggers-|default-)/,
  /^(?:positive-|probability-|factor-|most-)/,
  /history|reference|bounds|reset|update/,
  /checked$|atomic|persistent|proceeds/,
  /auction|trigger$|trigger-order|trading-mode/,
];

const subjectOf = ({ requirement, protection }) =>
  requirement ? (SUBJECTS.find((subject) => subject.test(requirement)) ?? requirement) : protection;
const partsOf = (mutant) => Object.keys(mutant).filter((key) => !ABOUT.includes(key));
/** An engine with other parts or rules loads nothing at a restart, so it would lack that mistake. */
const hides = (a, b) =>
  b.name.startsWith('restart-') && partsOf(a).some((part) => part !== 'adapter');

/** They are of different subjects, serve no criterion in common, and replace different parts of the engine. */
function areUnrelated(a, b) {
  const [ofA, ofB] = [a, b].map(({ requirement }) => requirements[requirement]?.criteria ?? []);
  return (
    subjectOf(a) !== subjectOf(b) &&
    !ofA.some((number) => ofB.includes(number)) &&
    !partsOf(a).some((part) => partsOf(b).includes(part)) &&
    !hides(a, b) &&
    !hides(b, a)
  );
}

/** Both mistakes are on both products. */
export function unrelatedPairs(count, seed) {
  const pool = mutants.filter(({ product }) => product !== 'spot');
  const pick = () => pool[(seed = (seed * 48271) % 2147483647) % pool.length];
  const pairs = new Map();
  while (pairs.size < count) {
    const [a, b] = [pick(), pick()];
    const name = [a.name, b.name].sort().join('+');
    if (areUnrelated(a, b)) pairs.set(name, { ...a, ...b, name, product: undefined, of: [a, b] });
  }
  return [...pairs.values()];
}
