// What the rest of the project may use of the engine. Only seeded faults reach further in.
export type { Auction } from './auction-state.js';
export { validateTriggers, type Breach, type Trigger } from './monitors/triggers.js';
export { Exact, greatest, isPositiveAmount, least } from './numbers.js';
export type { Range } from './risk/projection.js';
export { ruleSets } from './rules/rule-sets.js';
export { spec } from './rules/spec.js';
