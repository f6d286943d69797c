import type { Refusal } from '../src/protocol/messages.js';
import { describeBreach, describeRefusal } from '../support/describe.js';
import { expectSame, Mismatch } from '../support/expect.js';
import { stepsAbout } from '../support/vocabulary.js';
import type { World } from '../support/world.js';

const { When, Then } = stepsAbout('Refusals', { readsOutcome: true });

Then('it is accepted', (world) => void expectOutcome(world, 'The request'));

Then('it is refused', (world) => void expectOutcome(world, 'The request', 'any'));

Then(
  'it is refused as {reason}',
  { example: 'it is refused as too-many-triggers' },
  (world, reason: Refusal['reason']) => void expectOutcome(world, 'The request', reason),
);

Then(
  'it is refused because {price} is outside {price} to {price}',
  { example: 'it is refused because 1050 is outside 959.45 to 1041.99' },
  (world, price: string, min: string, max: string) => {
    const breach = expectOutcome(world, 'The request', 'price-out-of-bounds')?.breach;
    const expected = describeBreach({ price, bound: { min, max } });
    expectSame('The breach that the refusal names', expected, breach && describeBreach(breach));
  },
);

When('it may be refused', { givesWay: true }, (world) => {
  expectOutcome(world, 'The request', world.outcome?.refusal?.reason);
});

/** With no reason, the last request must have been accepted. */
export function expectOutcome(
  world: World,
  what: string,
  reason?: Refusal['reason'] | 'any',
): Refusal | undefined {
  if (!world.outcome) throw new Error('The step before made no request that could be refused.');
  const { refusal } = world.outcome;
  world.outcome = undefined;
  if (reason === 'any' ? refusal : refusal?.reason === reason) return refusal;
  const expected = reason === 'any' ? 'refused' : describeRefusal(reason && { reason });
  throw new Mismatch(what, { expected, actual: describeRefusal(refusal) });
}
