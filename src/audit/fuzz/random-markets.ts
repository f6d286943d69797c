// Random market terms. Durations come from short lists, so that they often coincide.
import fc, { type Arbitrary } from 'fast-check';
import type { MarkPriceMethod, PriceSource, RiskModel, Trigger } from '../../driver/protocol.js';
import { PRODUCTS } from '../../driver/terms.js';
import { index, onceIn, weighted, type Supports } from './choice.js';
import type { MarketPlan, NetworkMove, Triggers } from './flow.js';

const { constant, constantFrom, record } = fc;

/** Weights that tilt a flow's markets towards one subject. */
export interface Leaning {
  /** Of each composite mark price, against 10 for the last trade. */
  readonly composites: number;
  /** Of lists of triggers that are invalid or at a limit, against 25 for the others. */
  readonly oddness: number;
  /** Of the network's default triggers, against 12 for a market's own. */
  readonly defaults: number;
}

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
  maxDownMoveFactor: constantFrom('0.95', '0.99', '0.997', '0.5'),
  maxUpMoveFactor: constantFrom('1.1', '1.01', '1.003', '2'),
});

/** Each has one flaw, so that there is only one reason to refuse it for. */
function flawedTrigger(hasModelFree: boolean): Arbitrary<Trigger> {
  const flawed = (base: Arbitrary<Trigger>, ...flaws: object[]): Arbitrary<Trigger> =>
    fc.tuple(base, constantFrom(...flaws)).map(([trigger, flaw]) => ({ ...trigger, ...flaw }));
  const badTimes = ['0', '-1'].flatMap((seconds) => [{ horizon: seconds }, { extension: seconds }]);
  const badProbabilities = ['0.9', '1', '0', '0.5', '1.5', '-0.99'].map((probability) => ({
    probability,
  }));
  const badFactors = [
    { maxUpMoveFactor: '1' },
    { maxDownMoveFactor: '1' },
    { maxDownMoveFactor: '0' },
  ];
  return weighted(
    [2, flawed(modelBased, ...badTimes, ...badProbabilities)],
    [hasModelFree && 1, flawed(modelFree, ...badTimes, ...badFactors)],
  );
}

export function validTrigger(supports: Supports): Arbitrary<Trigger> {
  return weighted([2, modelBased], [supports('model-free-triggers') && 1, modelFree]);
}

export function triggers(supports: Supports, oddness: number): Arbitrary<Triggers> {
  const hasModelFree = supports('model-free-triggers');
  const trigger = validTrigger(supports);
  const withFlaw = fc
    .tuple(fc.array(trigger, { maxLength: 3 }), flawedTrigger(hasModelFree), index)
    .map(([valid, flawed, place]) => valid.toSpliced(place % (valid.length + 1), 0, flawed));
  const counted = record({
    count: constantFrom(101, 100, 6),
    kind: trigger.map(({ kind }) => kind),
  });
  return weighted<Triggers>(
    [60, fc.array(trigger, { minLength: 1, maxLength: 4 })],
    [36, fc.array(trigger, { minLength: 3, maxLength: 6 })],
    [4, constant([])],
    [3 * oddness, withFlaw],
    [oddness, counted],
  );
}

/** The parameters that are fixed are those that a step has no words for. */
export function riskModel(supports: Supports): Arbitrary<RiskModel> {
  const logNormal = record({
    sigma: constantFrom('1.5', '0.8', '3', '10'),
    mu: constantFrom('0', '0', '0.5', '-20'),
  }).map(
    (given) =>
      ({ kind: 'log-normal', ...given, r: '0', tau: '0.0001', riskAversion: '0.001' }) as const,
  );
  const move = constantFrom('10', '2', '7.5', '200');
  const simple = record({ maxMoveDown: move, maxMoveUp: move }).map(
    (given) => ({ kind: 'simple', ...given, longFactor: '0.1', shortFactor: '0.1' }) as const,
  );
  return weighted<RiskModel>(
    [supports('log-normal-risk-model') && 3, logNormal],
    [supports('simple-risk-model') && 1, simple],
  );
}

const weighed = {
  weight: constantFrom('1', '2', '3'),
  staleAfter: constantFrom('86400', '60', '10'),
};
const oracle = record({
  kind: constant('oracle'),
  ...weighed,
  name: constantFrom('feed', 'other'),
});
const source = weighted<PriceSource>(
  [3, oracle],
  [
    2,
    record({
      kind: constant('trades'),
      ...weighed,
      decayWeight: constantFrom('0', '0.5', '1'),
      decayPower: constantFrom('1', '2'),
    }),
  ],
  [
    1,
    record({
      kind: constant('book'),
      ...weighed,
      cashAmount: constantFrom('0', '250'),
      initialMarginFactor: constant('1'),
      linearSlippage: constant('0'),
    }),
  ],
  [1, record({ kind: constant('median'), ...weighed })],
);
const sources = fc.uniqueArray(source, {
  minLength: 1,
  maxLength: 4,
  selector: (each) => (each.kind === 'oracle' ? each.name : each.kind),
});

export function markPriceMethod(
  supports: Supports,
  composites: number,
): Arbitrary<MarkPriceMethod> {
  return weighted<MarkPriceMethod>(
    [supports('mark-price-last-trade') && 10, constant({ kind: 'last-trade' })],
    [supports('mark-price-weight') && composites, record({ kind: constant('weight'), sources })],
    [supports('mark-price-median') && composites, record({ kind: constant('median'), sources })],
  );
}

export function networkMove(
  supports: Supports,
  { oddness, defaults }: Leaning,
): Arbitrary<NetworkMove> {
  return weighted<NetworkMove>(
    [1, record({ kind: constant('minimum-auction'), seconds: constantFrom(30, 7, 20, 90) })],
    [1, record({ kind: constant('mark-price-frequency'), seconds: constantFrom(10, 5, 30) })],
    [
      defaults,
      record({ kind: constant('default-triggers'), triggers: triggers(supports, oddness) }),
    ],
  );
}

/** A spot market's mark price can only be its last trade. */
export function productsOf(supports: Supports): MarketPlan['product'][] {
  const methods = { future: ['last-trade', 'weight', 'median'], spot: ['last-trade'] } as const;
  return PRODUCTS.filter(
    (product) => supports(product) && methods[product].some((m) => supports(`mark-price-${m}`)),
  );
}

export function marketPlan(supports: Supports, leaning: Leaning): Arbitrary<MarketPlan> {
  const { composites, oddness, defaults } = leaning;
  return record({
    product: constantFrom(...productsOf(supports)),
    riskModel: riskModel(supports),
    triggers: weighted([12, triggers(supports, oddness)], [defaults, constant(undefined)]),
    method: markPriceMethod(supports, composites),
    tick: onceIn(3, constantFrom('1', '0.1', '0.25')),
    assetDecimals: onceIn(supports('asset-decimals') && 12, constant('4')),
    batchSeconds: onceIn(supports('batch-auctions') && 25, constant(10)),
    opens: weighted([1, constant(false)], [11, constant(true)]),
  }).map((plan) => (plan.product === 'spot' ? { ...plan, method: { kind: 'last-trade' } } : plan));
}
