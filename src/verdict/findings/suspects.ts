// What may lie behind one charge, or behind a scenario in which the referee saw nothing wrong.
import type { RequirementName } from '../../spec/requirements.js';
import type { Charge } from '../blame.js';

/** A requirement or a protection. Or else what stops scenarios in their set-up, or one of them, by its sentence. */
export type Cause = RequirementName | `protection:${string}` | `${'set-up' | 'scenario'}:${string}`;

export interface Suspects {
  /** It may stand as a finding under any of these. */
  readonly causes: readonly Cause[];
  /** It joins a finding under one of these, if other cases establish that. */
  readonly explainedBy: readonly Cause[];
}

export const REFUSALS: readonly RequirementName[] = [
  'positive-horizon',
  'probability-range',
  'positive-extension',
  'factor-range',
  'most-triggers',
];
const LISTING: readonly Cause[] = ['triggers-queried', 'default-triggers'];
const HISTORY: readonly Cause[] = ['price-history', 'reference-price'];
const RANGES: readonly Cause[] = ['model-based-bounds', 'model-free-bounds'];
const RESETS: readonly Cause[] = [
  'bounds-at-opening',
  'reset-after-auction',
  'reset-on-update',
  'update-in-auction',
];
const BOUNDS: readonly Cause[] = ['bounds-published', ...HISTORY, ...RANGES, ...RESETS];
const CHECKS: readonly Cause[] = [
  'transaction-checked',
  'mark-price-checked',
  'valid-price-proceeds',
  'atomic-check',
];
const AUCTIONS: readonly Cause[] = [
  'trigger-order',
  'auction-length',
  'minimum-auction-length',
  'auction-extension',
  'stale-trigger',
  'auction-end',
];
const ON_BOUNDS: readonly Cause[] = [
  ...CHECKS,
  'trigger-order',
  'auction-extension',
  'auction-end',
  'any-trading-mode',
];
const UPSETTING: readonly Cause[] = [
  ...LISTING,
  'bounds-published',
  'reset-on-update',
  'update-in-auction',
];
const SUBJECTS = [LISTING, BOUNDS, CHECKS, AUCTIONS];

/** A breach of the key may come from a mistake under any of its values. */
const EXPLAINED_BY: Partial<Record<Cause, readonly Cause[]>> = {
  'triggers-queried': ['default-triggers'],
  'default-triggers': ['triggers-queried'],
  'price-history': ['reference-price'],
  'reference-price': ['price-history'],
  'bounds-published': ['reset-on-update'],
  'transaction-checked': ['valid-price-proceeds'],
  'mark-price-checked': ['transaction-checked'],
  'valid-price-proceeds': ['atomic-check', 'network-trade-unchecked'],
  'trigger-order': ['transaction-checked', 'auction-extension', 'auction-end'],
  'auction-length': ['update-in-auction', 'mark-price-in-auction', 'settlement-unchecked'],
  'minimum-auction-length': ['auction-length'],
  'auction-extension': ['transaction-checked', 'auction-length', 'auction-end'],
  'auction-end': ['auction-extension'],
  'any-trading-mode': [
    'transaction-checked',
    'auction-extension',
    'bounds-at-opening',
    'reset-after-auction',
    'protection:governance',
  ],
  'protection:combined-auctions': [
    'protection:liquidity',
    'protection:governance',
    'any-trading-mode',
    ...AUCTIONS,
  ],
  'protection:batches': ['any-trading-mode', ...AUCTIONS],
  'protection:closeouts': ['protection:insurance', 'network-trade-unchecked'],
  'protection:loss-socialisation': ['protection:insurance', 'protection:closeouts'],
};

/** The referee cannot tell the key from its values. The scenarios that were written for each can. */
export const LOOKS_LIKE: Partial<Record<Cause, readonly RequirementName[]>> = {
  'triggers-queried': ['triggers-accepted', 'default-triggers'],
  'default-triggers': ['most-triggers'],
  'reference-price': ['price-history'],
  'trigger-order': ['stale-trigger'],
  'auction-extension': ['stale-trigger', 'reference-price', 'update-in-auction', 'auction-end'],
  'auction-end': ['auction-extension', 'reference-price'],
  'auction-length': ['trigger-order'],
};

export function causeOf(charge: Charge): RequirementName {
  const { requirement, mayStemFrom, traits, circumstances } = charge;
  const { isShuffled, showsSome, symptoms, isInsideShown } = circumstances;
  const isPartlyListed =
    requirement === 'bounds-at-opening' && symptoms?.includes('listing') && showsSome;
  if (isShuffled || isPartlyListed) return 'bounds-published';
  if (mayStemFrom === 'price-history') return mayStemFrom;
  // The venue acted rightly by the bounds that it shows, which are too near ours to be objected to.
  // A valid mark price may lie beyond them, since they are rounded to the tick.
  const isByItsBounds = traits.isBreach
    ? isInsideShown
    : isInsideShown === false && traits.path !== 'mark-price';
  const isCheck = CHECKS.includes(requirement) && traits.kind !== undefined && traits.isAtEdge;
  return isCheck && isByItsBounds ? `${traits.kind}-bounds` : requirement;
}

export function suspectsIn(charge: Charge, earlier: readonly Charge[] = []): Suspects {
  const { requirement, mayStemFrom, traits, circumstances } = charge;
  const cause = causeOf(charge);
  const isInAuction = circumstances.on === 'auction-reviewed';
  const explainedBy: Cause[] = [
    requirement,
    ...[cause, requirement].flatMap((name) => EXPLAINED_BY[name] ?? []),
  ];
  if (mayStemFrom) explainedBy.push(mayStemFrom);
  // No bounds are shown in an auction, and a slight error in them passes for rounding.
  const mayBeBounds = ON_BOUNDS.includes(requirement) && !circumstances.isDisputed;
  if (mayBeBounds && isInAuction) explainedBy.push(...HISTORY);
  if (mayBeBounds && (isInAuction || traits.isAtEdge)) explainedBy.push(...RANGES);
  if (RESETS.includes(cause) && circumstances.showsSome) explainedBy.push('bounds-published');
  if (cause === 'update-in-auction')
    explainedBy.push('reset-on-update', isInAuction ? 'auction-length' : 'reset-after-auction');
  // The referee cannot follow a market whose triggers are in doubt.
  const upsets = earlier
    .filter(({ requirement: name }) => UPSETTING.includes(name))
    .map((each) => suspectsIn(each));
  return {
    causes: [cause],
    explainedBy: [
      ...explainedBy,
      ...upsets.flatMap((each) => [...each.causes, ...each.explainedBy]),
    ],
  };
}

export function suspectsAmong(causes: readonly Cause[]): Suspects {
  const near = (cause: Cause): readonly Cause[] => [
    ...(EXPLAINED_BY[cause] ?? []),
    ...subjectOf(cause),
  ];
  return { causes, explainedBy: causes.flatMap(near) };
}

/** Within one subject, a later charge is taken to follow from an earlier. */
export function followsFrom(charge: Charge, earlier: Charge): boolean {
  return subjectOf(causeOf(earlier)).includes(charge.requirement);
}

function subjectOf(cause: Cause): readonly Cause[] {
  return SUBJECTS.find((subject) => subject.includes(cause)) ?? [cause];
}
