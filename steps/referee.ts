import { Exchange } from '../src/observe/exchange/exchange.js';
import { Referee } from '../src/referee/referee.js';
import { REQUIREMENT_NAMES } from '../src/spec/requirements.js';
import type { Charge } from '../src/verdict/blame.js';
import { Tally } from '../src/verdict/tally.js';
import { expectSame } from '../support/expect.js';
import { oneOf } from '../support/values.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';

const { Given, Then } = stepsAbout('The referee');

const objectionsIn = new WeakMap<World, Charge[]>();

Given('the referee is watching', (world) => {
  if (world.stepIndex > 0) throw new Error('The referee must watch from the first step.');
  const objections: Charge[] = [];
  const referee = new Referee(new Tally((charge) => objections.push(charge)));
  const exchange = new Exchange(referee, world.record.implementation);
  objectionsIn.set(world, objections);
  world.observe((request, reply) => exchange.observe(request, reply));
  // Right venues differ on what they refuse, and the referee judges the refusals that matter.
  world.toleratesRefusals = true;
});

Then('the referee has no objection', (world) => expectNone(world));

Then(
  'the referee has no objection to {word}',
  { example: 'the referee has no objection to reference-price' },
  (world, name: string) => expectNone(world, oneOf('requirement', REQUIREMENT_NAMES)(name)),
);

function expectNone(world: World, requirement?: string): void {
  const objections = objectionsIn.get(world);
  if (!objections)
    throw new Error('This step needs "Given the referee is watching" to come first.');
  const first = objections.find((each) => (requirement ?? each.requirement) === each.requirement);
  const said = first && `${first.requirement}, at ${first.timeMs / 1000}s: ${first.message}`;
  expectSame("The referee's objection", undefined, said);
}
