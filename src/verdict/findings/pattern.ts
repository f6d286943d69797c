// What the failing cases of a finding share, and most passing ones lack.
import type { Traits } from '../../referee/ruling.js';
import { figure } from '../../text/wording.js';
import type { Charge } from '../blame.js';
import type { Passes, PassKind } from '../evidence.js';

/** A number stands for itself or more. */
export type Condition = {
  [Key in keyof Traits]-?: readonly [Key, NonNullable<Traits[Key]>];
}[keyof Traits];

export interface Pattern {
  readonly conditions: readonly Condition[];
  readonly failing: number;
  /** How many passing cases they were set against, and how many of those meet the conditions too. */
  readonly passing: number;
  readonly passingAlike: number;
}

/** How unlikely it must be that the failing cases share a trait by chance. */
const MOST_CHANCE = 0.005;
/** What nearly every case has, names no mistake. */
const MOST_SHARE = 0.7;
const MOST_CONDITIONS = 3;

const BOOK_CHANGES = {
  'order-behind-best': 'an order behind the best price',
  iceberg: 'an iceberg',
  pegged: 'a pegged order',
  amendment: 'an amendment',
  cancellation: 'a cancellation',
  expiry: 'an expiry',
};

type Words = {
  readonly [Key in keyof Traits]-?: (value: NonNullable<Traits[Key]>) => string | false | undefined;
};

/**
 * Each follows "only". A value with no words is never reported: a flow's first failure tends to come
 * before any auction or update, whatever the mistake. Of two that say as much, the earlier is taken.
 */
const WORDS: Words = {
  product: (product) => (product === 'spot' ? 'on spot markets' : 'on futures'),
  given: (given) =>
    ({
      'at-creation': 'when a market is created',
      'in-update': 'in an update',
      'as-default': "in the network's default",
    })[given],
  path: (path) =>
    ({ order: undefined, amendment: 'for amendments', 'mark-price': 'for mark prices' })[path],
  meetsOwn: (does) => does && "for orders that meet their own party's",
  isSelfCrossed: (is) => is && "when a party's own orders cross in the auction",
  depth: (orders) => orders > 1 && `with ${orders} or more orders on the book`,
  lastChange: (change) =>
    change !== 'order' && `when the last change to the book was ${BOOK_CHANGES[change]}`,
  direction: (direction) => (direction === 'fall' ? 'for falling prices' : 'for rising prices'),
  side: (side) => `for ${side} orders`,
  type: (type) => type !== 'limit' && `for ${type} orders`,
  timeInForce: (name) => name !== 'GTC' && `for ${name} orders`,
  isPersistent: (is) => !is && 'for non-persistent orders',
  prices: (count) => count > 1 && 'for orders that would trade at several prices',
  kind: (kind) => `for ${kind} triggers`,
  riskModel: (kind) => `with the ${kind} risk model`,
  method: (kind) => kind !== 'last-trade' && `with the mark price method ${kind}`,
  earlierMarkets: (count) => count > 0 && 'when the venue had another market first',
  isHorizonOld: (is) => is && 'when a mark price is exactly one horizon old',
  hasOddExtension: (has) => has && 'for an extension that is not whole seconds',
  hasOddHorizon: (has) => has && 'for a horizon that is not whole seconds',
  history: (length) => length >= 100 && `with ${figure(length)} or more mark prices in the history`,
  place: (place) =>
    place > 1 && `for a trigger that is number ${place} or later in the order of checking`,
  triggers: (count) => count > 1 && `with ${count} or more triggers`,
  sharesHorizon: (does) => does && 'for a trigger that shares its horizon with another',
  isAtEdge: (is) => (is ? 'within two ticks of the bound' : 'more than two ticks from the bound'),
  isUnderMinimum: (is) => is && "for an extension shorter than the network's minimum",
  extensions: (count) =>
    count > 0 && (count > 1 ? `after ${count} or more extensions` : 'after an extension'),
  after: (cause) =>
    ({
      opening: undefined,
      auction: 'after an auction',
      update: 'after an update',
      'update-in-auction': 'after an update in an auction',
    })[cause],
  changed: (what) => `when the ${what === 'triggers' ? 'triggers change' : 'risk model changes'}`,
  isBreach: () => undefined,
  needsRestart: () => undefined,
};
const KEYS = Object.keys(WORDS) as (keyof Traits)[];
/** A case with no order cannot meet a condition on one. Of any other trait, it may just not be known. */
const OF_ORDERS: readonly (keyof Traits)[] = [
  'path',
  'side',
  'type',
  'timeInForce',
  'isPersistent',
  'prices',
  'meetsOwn',
];

export function inWords([key, value]: Condition): string {
  return (WORDS[key] as (value: Condition[1]) => string)(value);
}

export function mayMeet(traits: Traits, [key, value]: Condition): boolean {
  const own = traits[key];
  if (own === undefined) return !OF_ORDERS.includes(key);
  return typeof own === 'number' ? own >= +value : own === value;
}

/** `others` must have each trait too, but do not make it any less likely to be chance. */
export function patternOf(
  charges: readonly Charge[],
  others: readonly Charge[],
  passes: Passes,
): Pattern {
  const passing = contrastTo(charges, passes);
  // The requirement's name says as much.
  const isOfKind = charges.some(
    ({ requirement, traits }) => requirement === `${traits.kind}-bounds`,
  );
  const shared = KEYS.filter((key) => key !== 'kind' || !isOfKind).flatMap((key) =>
    sharedBy([...charges, ...others], key),
  );
  const conditions: Condition[] = [];
  let alike = passing;
  while (conditions.length < MOST_CONDITIONS) {
    const telling = shared
      .map((condition) => ({ condition, share: shareOf(condition, alike, charges.length) }))
      .filter(({ share }) => share <= MOST_SHARE);
    const least = Math.min(...telling.map(({ share }) => share));
    const best = telling.find(({ share }) => share <= 1.5 * least + 0.02)?.condition;
    if (!best) break;
    conditions.push(best);
    alike = alike.filter((traits) => traits[best[0]] !== undefined && mayMeet(traits, best));
  }
  return {
    conditions,
    failing: charges.length + others.length,
    passing: passing.length,
    passingAlike: alike.length,
  };
}

function sharedBy(charges: readonly Charge[], key: keyof Traits): Condition[] {
  const values = charges.map(({ traits }) => traits[key]);
  const [first] = values;
  if (first === undefined || values.includes(undefined)) return [];
  if (typeof first !== 'number' && values.some((value) => value !== first)) return [];
  const condition = [
    key,
    typeof first === 'number' ? Math.min(...(values as number[])) : first,
  ] as Condition;
  return inWords(condition) ? [condition] : [];
}

/** Of the passing cases that meet it. It is 1 if chance could account for the failing ones. */
function shareOf(condition: Condition, passing: readonly Traits[], failing: number): number {
  const known = passing.filter((traits) => traits[condition[0]] !== undefined);
  const { length: meeting } = known.filter((traits) => mayMeet(traits, condition));
  let chance = 1;
  for (let drawn = 1; drawn <= failing; drawn++)
    chance *= (meeting + drawn) / (known.length + drawn);
  return chance < MOST_CHANCE ? meeting / known.length : 1;
}

/** The passing cases that asked the same of the venue. */
function contrastTo(charges: readonly Charge[], passes: Passes): Traits[] {
  const kinds = new Set(
    charges.map(({ requirement, circumstances }): PassKind => `${requirement} ${circumstances.on}`),
  );
  const halts = passes['valid-price-proceeds auction-started'] ?? [];
  return [...kinds].flatMap((kind) => {
    if (kind === 'transaction-checked transaction') return passes['atomic-check transaction'] ?? [];
    if (kind === 'transaction-checked trade') return halts;
    if (kind === 'mark-price-checked mark-price')
      return halts.filter(({ path }) => path === 'mark-price');
    if (kind === 'valid-price-proceeds auction-started')
      return [
        ...(passes['valid-price-proceeds transaction'] ?? []),
        ...(passes['mark-price-checked mark-price'] ?? []),
      ];
    return passes[kind] ?? [];
  });
}
