// Random triggers. Durations come from short lists, so that they often coincide.
import fc, { type Arbitrary } from 'fast-check';
import type { Trigger } from '../../protocol/messages.js';
import { hasRiskModel } from '../../protocol/needs.js';
import { index, weighted, type Supports } from './choice.js';
import type { Triggers } from './flow.js';

const { constant, constantFrom, record } = fc;

const times = {
  horizon: constantFrom('60', '10', '20', '30', '120', '600', '3600'),
  extension: constantFrom('10', '5', '20', '30', '60', '120'),
};

const modelBased: Arbitrary<Trigger> = record({
  kind: constant('model-based'),
  ...times,
  probability: constantFrom('0.99', '0.95', '0.999', '0.9999999', '0.9001'),
});

const modelFree: Arbitrary<Trigger> = record({
  kind: constant('model-free'),
  ...times,
  maxDownMoveFactor: constantFrom('0.95', '0.99', '0.997', '0.55'),
  maxUpMoveFactor: constantFrom('1.1', '1.01', '1.003', '1.15', '2'),
});

/** Each has one flaw, so that there is only one reason to refuse it for. */
function flawedTrigger(supports: Supports): Arbitrary<Trigger> {
  const flawed = (base: Arbitrary<Trigger>, ...flaws: object[]): Arbitrary<Trigger> =>
    fc.tuple(base, constantFrom(...flaws)).map(([trigger, flaw]) => ({ ...trigger, ...flaw }));
  const badTimes = ['0', '-1'].flatMap((seconds) => [{ horizon: seconds }, { extension: seconds }]);
  const open = (value: string): string[] => (supports('open-values') ? [value] : []);
  const badProbabilities = [...open('0.9'), '0.8999', '1', '0', '0.5', '1.5', '-0.99'].map(
    (probability) => ({ probability }),
  );
  const badFactors = [
    ...['1', '0.9'].map((maxUpMoveFactor) => ({ maxUpMoveFactor })),
    ...['1', '1.1', ...open('0')].map((maxDownMoveFactor) => ({ maxDownMoveFactor })),
  ];
  return weighted(
    [hasRiskModel(supports) && 2, flawed(modelBased, ...badTimes, ...badProbabilities)],
    [supports('model-free-triggers') && 1, flawed(modelFree, ...badTimes, ...badFactors)],
  );
}

export function validTrigger(supports: Supports): Arbitrary<Trigger> {
  return weighted(
    [hasRiskModel(supports) && 2, modelBased],
    [supports('model-free-triggers') && 1, modelFree],
  );
}

export function triggers(supports: Supports, oddness: number): Arbitrary<Triggers> {
  const trigger = validTrigger(supports);
  const withFlaw = fc
    .tuple(fc.array(trigger, { maxLength: 3 }), flawedTrigger(supports), index)
    .map(([valid, flawed, place]) => valid.toSpliced(place % (valid.length + 1), 0, flawed));
  // Their order then rests on the tie-breaks.
  const ofOneHorizon = fc
    .tuple(times.horizon, fc.array(trigger, { minLength: 2, maxLength: 4 }))
    .map(([horizon, list]) => list.map((each) => ({ ...each, horizon })));
  const counted = record({
    count: constantFrom(101, 100, 6),
    kind: trigger.map(({ kind }) => (supports('open-values') ? kind : 'model-based')),
  });
  return weighted<Triggers>(
    [60, fc.array(trigger, { minLength: 1, maxLength: 4 })],
    [24, fc.array(trigger, { minLength: 3, maxLength: 6 })],
    [12, ofOneHorizon],
    [4, constant([])],
    [3 * oddness, withFlaw],
    [hasRiskModel(supports) && oddness, counted],
  );
}
