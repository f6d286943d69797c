// Plans flows on purpose: every path on each side and product in turn, and beside each the
// values that make the most pairs not yet seen.
import fc from 'fast-check';
import { hasRiskModel } from '../../protocol/needs.js';
import { SIDES } from '../../protocol/terms.js';
import { pick } from './aim.js';
import type { Feature, Supports } from './choice.js';
import type { MarketPlan, Side } from './flow.js';
import { productsOf } from './random-markets.js';

/** `risk-model` is one of either kind. */
type Need = Feature | 'risk-model';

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
    'book-price': [],
    'late-mark-price': [],
    settlement: ['settlement'],
    suspension: ['governance'],
    batch: ['batch-auctions'],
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
    mixed: ['model-free-triggers', 'risk-model'],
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
    'new-risk-model': ['risk-model'],
    'another-market': [],
    'default-triggers': [],
  },
  /** What happens in the auction. */
  inAuction: {
    nothing: [],
    'orders-leave': [],
    'price-returns': [],
    'price-turns': [],
    'new-triggers': [],
    'new-risk-model': ['risk-model'],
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
    'too-many': ['risk-model'],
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
} as const satisfies Record<string, Record<string, readonly Need[]>>;

type Dimension = keyof typeof DIMENSIONS;

export type FlowPlan = {
  readonly [Name in Dimension]: `${keyof (typeof DIMENSIONS)[Name] & (string | number)}`;
} & {
  readonly side: Side;
  readonly product: MarketPlan['product'];
};

const FUTURES_ONLY = ['oracle', 'book-price', 'settlement'];

export class Planner {
  private readonly seen = new Set<string>();

  constructor(
    private readonly supports: Supports,
    private turn = 0,
  ) {}

  next(seed: number): FlowPlan {
    const heads = this.heads();
    // A stride that shares no factor with their number, so that a short search sees a spread.
    const stride = [11, 13, 17].find((each) => heads.length % each !== 0) ?? 1;
    const { methods, ...head } = heads[(this.turn++ * stride) % heads.length]!;
    const chosen: Record<string, string> = head;
    const names = (Object.keys(DIMENSIONS) as Dimension[]).filter((name) => !(name in head));
    const dice = fc.sample(fc.nat(1000), { seed, numRuns: names.length, unbiased: true });

    // The dimension with the most values goes first, while it has the most pairs to choose from.
    names.sort((a, b) => Object.keys(DIMENSIONS[b]).length - Object.keys(DIMENSIONS[a]).length);
    for (const [place, name] of names.entries()) {
      const choices = (name === 'method' ? methods : this.valuesOf(name)).map((value) => {
        const pairs = Object.entries(chosen).map((other) => pairOf([name, value], other));
        const unseen = pairs.filter((pair) => !this.seen.has(pair));
        // A path comes round least often, so its pairs count for most.
        return { value, unseen, gain: unseen.length + 9 * Number(unseen.includes(pairs[0]!)) };
      });
      const most = Math.max(...choices.map(({ gain }) => gain));
      const best = pick(
        choices.filter(({ gain }) => gain === most),
        dice[place]!,
      )!;
      chosen[name] = best.value;
      // Spot has no choice of method, and must not use up the futures' turn at the last trade.
      if (name === 'method' && head.product === 'spot') continue;
      for (const pair of best.unseen) this.seen.add(pair);
    }
    return chosen as FlowPlan;
  }

  private heads(): (Record<'path' | 'product' | 'side', string> & { methods: string[] })[] {
    return productsOf(this.supports).flatMap((product) =>
      this.valuesOf('path').flatMap((path) => {
        const methods = this.valuesOf('method').filter((method) => fit(product, path, method));
        const heads = SIDES.map((side) => ({ path, product, side, methods }));
        // A path that only futures have takes the turn of spot too.
        return methods.length === 0
          ? []
          : FUTURES_ONLY.includes(path)
            ? [...heads, ...heads]
            : heads;
      }),
    );
  }

  private valuesOf(name: Dimension): string[] {
    return Object.entries<readonly Need[]>(DIMENSIONS[name])
      .filter(([, needs]) =>
        needs.every((need) =>
          need === 'risk-model' ? hasRiskModel(this.supports) : this.supports(need),
        ),
      )
      .map(([value]) => value);
  }
}

function pairOf(...both: readonly (readonly string[])[]): string {
  return both
    .map((each) => each.join(' '))
    .sort()
    .join(', ');
}

function fit(product: FlowPlan['product'], path: string, method: string): boolean {
  if (product === 'spot' && (method !== 'last-trade' || FUTURES_ONLY.includes(path))) return false;
  return method !== 'last-trade' || (path !== 'oracle' && path !== 'book-price');
}
