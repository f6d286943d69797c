// The acceptance criteria of 0032-PRIM, each summarised in our own words.
import type { Capability, RuleSet } from '../protocol/terms.js';
import { requirements, SPEC_URL, type RequirementName } from './requirements.js';

export interface Criterion {
  /** `0032-PRIM-006`. */
  readonly code: string;
  readonly summary: string;
  readonly product: 'future' | 'spot';
  /** The code of the same criterion for the other product. */
  readonly twin?: string;
}

export const CODE_PREFIX = '0032-PRIM-';

const ROWS: readonly (readonly [future: number, spot: number | null, summary: string])[] = [
  [1, 22, "A market's triggers can be queried: horizon, probability and extension"],
  [3, 23, 'A non-persistent order beyond a bound is cancelled, and starts no auction'],
  [5, 24, 'Trading resumes after a price auction, with bounds around the last trade'],
  [6, 25, 'A persistent order beyond a bound starts an auction, and trades when it ends'],
  [7, 26, 'A market can have at most 100 triggers'],
  [8, 27, "An indicative price beyond a second trigger adds that trigger's extension"],
  [9, 28, "A trigger is ignored once the auction's periods exceed its horizon"],
  [10, 29, "A new market that names no triggers takes the network's current default"],
  [11, 30, 'New triggers reset the bounds at once in normal trading'],
  [12, 31, 'A new risk model resets the bounds at once in normal trading'],
  [13, 32, 'New triggers neither move nor extend a running auction, and apply after it'],
  [14, 33, 'A new risk model neither moves nor extends a running auction, and applies after it'],
  [15, 34, 'A horizon of zero or less is refused'],
  [16, 35, 'A probability outside the range 0.9 to 1 is refused'],
  [17, 36, 'An extension of zero or less is refused'],
  [18, null, 'Settling beyond the bounds starts no auction'],
  [19, null, "The network's closeout order starts no auction, even beyond the bounds"],
  [20, 37, 'A price beyond two triggers gets their extensions one after the other'],
  [21, 38, 'Larger orders in the extension set the price, and the auction lasts both extensions'],
  [39, null, 'The price history follows the mark price, by every method'],
  [40, null, 'A mark price candidate beyond the bounds is rejected, by every method'],
  [41, null, 'A market can be created with model-free triggers beside the others'],
  [42, null, 'An update can add model-free triggers beside the others'],
  [43, null, 'Factors of 0.95 and 1.1 allow 95 to 110 around 100, and 85.5 to 99 around 90'],
];

const codeOf = (number: number): string => CODE_PREFIX + String(number).padStart(3, '0');

export const catalogue: readonly Criterion[] = ROWS.flatMap(
  ([future, spot, summary]): Criterion[] =>
    spot === null
      ? [{ code: codeOf(future), summary, product: 'future' }]
      : [
          { code: codeOf(future), summary, product: 'future', twin: codeOf(spot) },
          { code: codeOf(spot), summary, product: 'spot', twin: codeOf(future) },
        ],
).sort((a, b) => (a.code < b.code ? -1 : 1));

const FIRST_ADDED_IN_2024 = codeOf(39);

export function isCriterion(code: string): boolean {
  return catalogue.some((criterion) => criterion.code === code);
}

export function appliesUnder(rules: RuleSet, code: string): boolean {
  return rules !== 'spec-2023' || code < FIRST_ADDED_IN_2024;
}

/** The criteria that a requirement serves, for futures and for spot. */
export function criteriaServedBy(name: RequirementName): Criterion[] {
  const codes = requirements[name].criteria.map(codeOf);
  return catalogue.filter(({ code, twin = code }) => codes.includes(code) || codes.includes(twin));
}

const ALSO_NEEDED: Readonly<Record<string, Capability>> = {
  [codeOf(18)]: 'settlement',
  [codeOf(41)]: 'model-free-triggers',
  [codeOf(42)]: 'model-free-triggers',
  [codeOf(43)]: 'model-free-triggers',
};

/** What a criterion cannot pass without. 019 has two ways, so it needs neither by itself. */
export function needs({ code, product }: Criterion, capability: Capability): boolean {
  const model = code === codeOf(43) ? undefined : 'log-normal-risk-model';
  const needed = [product, model, 'mark-price-last-trade', ALSO_NEEDED[code]];
  return needed.includes(capability);
}

export function linkTo(code: string): string {
  return `${SPEC_URL}#${code}`;
}

export function shortCode(code: string): string {
  return code.slice(CODE_PREFIX.length);
}

/** The map of criteria: each one for futures, beside its spot twin. */
export function sideBySide<T extends Criterion>(criteria: readonly T[]): { future: T; spot?: T }[] {
  return criteria
    .filter(({ product }) => product === 'future')
    .map((future) => ({ future, spot: criteria.find(({ code }) => code === future.twin) }));
}

/** The protections around price monitoring, by the name in `@protection:NAME`. */
export const protections: Readonly<Record<string, string>> = {
  liquidity: 'Too little stake, or an empty side of the book, starts an auction',
  governance: 'Governance suspends, resumes and terminates a market',
  batches: 'A market trades in frequent batch auctions, within the price bounds',
  'combined-auctions': 'An auction ends only when no monitor would start another',
  margin: 'Orders and positions are margined, and marked to market',
  closeouts: 'Distressed traders are netted and closed out',
  insurance: 'The insurance pool meets losses that a trader cannot',
  'loss-socialisation': 'A loss beyond the pool is shared among the gains',
};
