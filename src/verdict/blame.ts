// One mistake may break several rules. This decides which requirement answers for it.
import type { Objection, Upset } from '../referee/ruling.js';
import type { RequirementName } from '../spec/requirements.js';

/** An objection that a venue has to answer. */
export interface Charge extends Objection {
  /** Another requirement whose breach would look the same from here. */
  readonly mayStemFrom?: RequirementName;
}

/** Of those that one fact breaks, the first accounts for the rest. Any other comes last. */
const PRECEDENCE: readonly RequirementName[] = [
  'bounds-at-opening',
  'reset-after-auction',
  'reset-on-update',
  'update-in-auction',
  'settlement-unchecked',
  'network-trade-unchecked',
  'default-triggers',
  'transaction-checked',
  'atomic-check',
  'valid-price-proceeds',
  'bounds-published',
  'price-history',
  'reference-price',
  'mark-price-in-auction',
  'stale-trigger',
  'trigger-order',
  'minimum-auction-length',
  'auction-length',
  'auction-extension',
];

const ANSWERS_FOR: Readonly<Record<Upset, RequirementName>> = {
  opening: 'bounds-at-opening',
  auction: 'reset-after-auction',
  update: 'reset-on-update',
  'update-in-auction': 'update-in-auction',
  rejection: 'non-persistent-order',
};

/** For the objections to one fact. */
export function blame(objections: readonly Objection[]): Charge {
  const first = objections.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  const mayStemFrom = otherCauseOf(first);
  return mayStemFrom ? { ...first, mayStemFrom } : first;
}

/** For a charge that the same commands do not draw without their restarts. */
export function needingRestart(charge: Charge): Charge {
  return { ...charge, traits: { ...charge.traits, needsRestart: true } };
}

/** Leaves out each charge that another of them accounts for. */
export function rootCauses<T>(all: readonly T[], chargeOf: (each: T) => Charge): T[] {
  const charged = all.map((each) => chargeOf(each).requirement);
  return all.filter((each) => !charged.some((name) => name === chargeOf(each).mayStemFrom));
}

function rank({ requirement, circumstances: { on, after } }: Objection): number {
  // Bounds that were right until something happened are that thing's doing.
  if (on === 'bounds-shown' && after && ANSWERS_FOR[after] === requirement) return -1;
  return PRECEDENCE.includes(requirement) ? PRECEDENCE.indexOf(requirement) : PRECEDENCE.length;
}

function otherCauseOf({ requirement, circumstances }: Objection): RequirementName | undefined {
  const { on, after, symptoms = [], isInstantOfRestart } = circumstances;
  switch (requirement) {
    // Before a restart's bounds have been shown, a wrong restart looks like a wrong check.
    case 'valid-price-proceeds':
    case 'mark-price-checked': {
      const isCheck = on === 'auction-started' || on === 'mark-price';
      return isCheck && after && isInstantOfRestart ? ANSWERS_FOR[after] : undefined;
    }
    case 'minimum-auction-length':
      return on === 'auction-started' ? 'auction-length' : undefined;
    // Where it is not known which trigger fired first, a wrong order shows only later.
    case 'stale-trigger':
    case 'auction-extension':
    case 'auction-end': {
      const isInDoubt = circumstances.isFirstTriggerHidden || circumstances.hasFiredAlready;
      return on === 'auction-reviewed' && isInDoubt ? 'trigger-order' : undefined;
    }
    case 'bounds-at-opening':
    case 'reset-after-auction':
    case 'reset-on-update':
    case 'update-in-auction':
      if (on !== 'bounds-shown') return undefined;
      if (!after || ANSWERS_FOR[after] !== requirement) return 'price-history';
      if (after === 'opening' || after === 'auction') return undefined;
      if (symptoms.includes('reference'))
        return after === 'update' ? undefined : 'reset-after-auction';
      // A venue may be as wrong about the new terms in a market that begins with them.
      return symptoms.includes('listing') ? 'bounds-at-opening' : 'model-based-bounds';
    default:
      return undefined;
  }
}
