// Random terms of a market, and parameters of the network.
import fc, { type Arbitrary } from 'fast-check';
import { hasRiskModel } from '../../protocol/needs.js';
import type { MarkPriceMethod, PriceSource, RiskModel } from '../../protocol/messages.js';
import { PRODUCTS } from '../../protocol/terms.js';
import { onceIn, weighted, type Supports } from './choice.js';
import type { MarketPlan, NetworkMove } from './flow.js';
import { triggers } from './random-triggers.js';
import { simpleModel, USUAL_LOG_NORMAL } from '../../../support/usual-terms.js';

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

/** A simple model's factors are fixed, since a step has no words for them. */
export function riskModel(supports: Supports): Arbitrary<RiskModel> {
  const unusual = constantFrom(
    ...(supports('drift') ? [{ mu: '0.5' }, { mu: '-20' }] : [{ mu: '0.000001' }]),
    { r: '0.05' },
    { tau: '0.0002' },
    { riskAversion: '0.01' },
  );
  const logNormal = fc
    .tuple(constantFrom('1.5', '0.8', '3', '10'), onceIn(2, unusual))
    .map(
      ([sigma, other]) => ({ kind: 'log-normal', sigma, ...USUAL_LOG_NORMAL, ...other }) as const,
    );
  const move = constantFrom('10', '2', '7.5', '200');
  const simple = record({ down: move, up: move }).map(({ down, up }) => simpleModel(down, up));
  return weighted<RiskModel>(
    [supports('log-normal-risk-model') && 3, logNormal],
    // A venue with no risk model is not sent this one, but a step must name some.
    [(supports('simple-risk-model') || !hasRiskModel(supports)) && 1, simple],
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
    2,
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
// A lone source decides the candidate, where among others it is averaged away.
const sources = fc.oneof(
  source.map((lone) => [lone]),
  fc.uniqueArray(source, {
    minLength: 1,
    maxLength: 4,
    selector: (each) => (each.kind === 'oracle' ? each.name : each.kind),
  }),
);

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
