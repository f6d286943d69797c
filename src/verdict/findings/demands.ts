// Which criteria an objection fails. A requirement serves several, and each demands only a part of it.
import type { Traits } from '../../referee/ruling.js';
import { criteriaServedBy, shortCode, type Criterion } from '../../spec/criteria.js';
import type { RequirementName } from '../../spec/requirements.js';
import type { Charge } from '../blame.js';

type Demand = (traits: Traits) => boolean;

const ofTriggers: Demand = ({ changed }) => changed !== 'risk-model';
const ofRiskModel: Demand = ({ changed }) => changed !== 'triggers';
const ofSeveral: Demand = ({ triggers = 2 }) => triggers > 1;

/** By the number for futures. Any other criterion demands the whole of its requirements. */
const DEMANDS: Readonly<Record<number, Demand>> = {
  3: ({ isPersistent }) => isPersistent !== true,
  6: ({ isPersistent, path }) => isPersistent !== false && path !== 'mark-price',
  7: ({ triggers = 0, given }) => !given || triggers >= 100,
  8: ofSeveral,
  11: ofTriggers,
  12: ofRiskModel,
  13: ofTriggers,
  14: ofRiskModel,
  20: ofSeveral,
  21: ofSeveral,
  41: ({ kind, given }) => kind !== 'model-based' && given === 'at-creation',
  42: ({ kind, given }) => kind !== 'model-based' && given === 'in-update',
  43: ({ kind }) => kind === 'model-free',
};

/** A charge that names no product lies in the network, and so concerns both. */
export function criteriaFailedBy(name: RequirementName, charges: readonly Charge[]): string[] {
  const isFailed = ({ code, twin = code, product }: Criterion): boolean => {
    const demand = DEMANDS[+shortCode(product === 'future' ? code : twin)];
    return charges.some(
      (charge) => (charge.product ?? product) === product && (demand?.(charge.traits) ?? true),
    );
  };
  return criteriaServedBy(name)
    .filter(isFailed)
    .map(({ code }) => code);
}
