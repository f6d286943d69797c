// Chooses crossings on purpose: every path on each side and product in turn, and beside each the
// values that make the most pairs not yet seen.
import fc from 'fast-check';
import { SIDES } from '../../driver/protocol/terms.js';
import type { Feature, Supports } from './choice.js';
import type { MarketPlan, Side } from './flow.js';
import { productsOf } from './random-markets.js';

/** Each value, with what it needs. */
export const DIMENSIONS = {
  /** How a price comes to be checked. */
  path: {
    GTC: [],
    GTT: [],
    GFN: [],
    IOC: [],
    FOK: [],
    sweep: [],
    market: ['market-orders'],
    iceberg: ['iceberg-orders'],
    amendment: ['amend'],
    network: ['network-orders'],
    oracle: [],
    'late-mark-price': ['mark-price-last-trade'],
    settlement: ['settlement'],
    suspension: ['governance'],
  },
  method: {
    'last-trade': ['mark-price-last-trade'],
    weight: ['mark-price-weight'],
    median: ['mark-price-median'],
  },
  kind: {
    'log-normal': ['log-normal-risk-model'],
    simple: ['simple-risk-model'],
    'model-free': ['model-free-triggers'],
    mixed: ['model-free-triggers'],
  },
  count: { 1: [], 2: [], 3: [], 7: [] },
  /** How the triggers lie to each other. */
  shape: { widening: [], 'last-narrowest': [], 'one-horizon': [], 'short-horizons': [] },
  breach: { nearest: [], farthest: [] },
  /** What the market has been through. */
  past: {
    nothing: [],
    'moving-prices': [],
    auction: [],
    'auction-without-trades': [],
    'new-triggers': [],
    'new-risk-model': [],
    'another-market': [],
    'default-triggers': [],
  },
  /** What happens in the auction. */
  course: {
    nothing: [],
    'orders-leave': [],
    'price-returns': [],
    'price-turns': [],
    'new-triggers': [],
    'new-risk-model': [],
    'price-passes': [],
    'update-once-extended': [],
    'oracle-reports': [],
    'clock-jumps': [],
  },
  /** The one thing that an update changes: in the triggers, or else in the risk model. */
  change: {
    'horizon-or-sigma': [],
    'probability-or-mu': [],
    'extension-or-r': [],
    'addition-or-tau': [],
    'removal-or-aversion': [],
  },
  /** What is wrong with a list of triggers that is proposed on the way. */
  flaw: {
    'zero-horizon': [],
    'negative-horizon': [],
    'zero-extension': [],
    'negative-extension': [],
    'low-level': [],
    'high-level': [],
    'level-of-1': [],
    'too-many': [],
  },
  proposedIn: { creation: [], update: [], default: [] },
  minimum: { none: [], short: [], long: [] },
  numbers: {
    ordinary: [],
    'coarse-tick': [],
    '18-decimals': ['decimals', 'digits'],
    fractions: ['fractions'],
    years: ['years'],
  },
} as const satisfies Record<string, Record<string, readonly Feature[]>>;

type Dimension = keyof typeof DIMENSIONS;

export type Crossing = {
  readonly [Name in Dimension]: `${keyof (typeof DIMENSIONS)[Name] & (string | number)}`;
} & {
  readonly side: Side;
  readonly product: MarketPlan['product'];
};

const CANDIDATES = 12;

export class Crossings {
  private readonly seen = new Set<string>();
  private turn = 0;

  constructor(private readonly supports: Supports) {}

  next(seed: number): Crossing {
    const heads = productsOf(this.supports).flatMap((product) =>
      this.valuesOf('path').flatMap((path) => {
        const methods = this.valuesOf('method').filter((method) => fit(product, path, method));
        return methods.length > 0 ? SIDES.map((side) => ({ product, path, side, methods })) : [];
      }),
    );
    // A stride that shares no factor with their number, so that a short search sees a spread.
    const stride = [11, 13, 17, 1].find((each) => heads.length % each !== 0 || each === 1)!;
    const { methods, ...head } = heads[(this.turn++ * stride) % heads.length]!;
    const rest = (Object.keys(DIMENSIONS) as Dimension[]).map(
      (name) =>
        [name, fc.constantFrom(...(name === 'method' ? methods : this.valuesOf(name)))] as const,
    );
    const candidates = fc
      .sample(fc.record(Object.fromEntries(rest)), { seed, numRuns: CANDIDATES, unbiased: true })
      .map((each) => ({ ...each, ...head }) as Crossing);

    const gains = candidates.map((each) => pairsOf(each).filter((p) => !this.seen.has(p)).length);
    const best = candidates[gains.indexOf(Math.max(...gains))]!;
    for (const pair of pairsOf(best)) this.seen.add(pair);
    return best;
  }

  private valuesOf(name: Dimension): string[] {
    return Object.entries<readonly Feature[]>(DIMENSIONS[name])
      .filter(([, needs]) => needs.every(this.supports))
      .map(([value]) => value);
  }
}

export function pairsOf(crossing: Crossing): string[] {
  const values = Object.entries(crossing).map(([name, value]) => `${name} ${value}`);
  const pairs: string[] = [];
  for (const a of values) for (const b of values) if (a < b) pairs.push(`${a}, ${b}`);
  return pairs;
}

function fit(product: Crossing['product'], path: string, method: string): boolean {
  if (product === 'spot' && (method !== 'last-trade' || path === 'settlement')) return false;
  if (path === 'oracle') return method !== 'last-trade';
  return path !== 'late-mark-price' || method === 'last-trade';
}
