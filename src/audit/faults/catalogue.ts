import { closest } from 'fastest-levenshtein';
import { catalogue, shortCode } from '../../criteria/catalogue.js';
import { UsageError } from '../../usage-error.js';
import type { Fault, Mistake } from './fault.js';
import { auctionEnds } from './mistakes/auction-ends.js';
import { bounds } from './mistakes/bounds.js';
import { defaults } from './mistakes/defaults.js';
import { extensions } from './mistakes/extensions.js';
import { limits } from './mistakes/limits.js';
import { markPrices } from './mistakes/mark-prices.js';
import { modelFree } from './mistakes/model-free.js';
import { money } from './mistakes/money.js';
import { nonPersistentOrders } from './mistakes/non-persistent-orders.js';
import { otherAuctions } from './mistakes/other-auctions.js';
import { persistentOrders } from './mistakes/persistent-orders.js';
import { queries } from './mistakes/queries.js';
import { staleTriggers } from './mistakes/stale-triggers.js';
import { uncheckedPrices } from './mistakes/unchecked-prices.js';
import { updates } from './mistakes/updates.js';

const mistakes: readonly Mistake[] = [
  ...auctionEnds,
  ...bounds,
  ...defaults,
  ...extensions,
  ...limits,
  ...markPrices,
  ...modelFree,
  ...money,
  ...nonPersistentOrders,
  ...otherAuctions,
  ...persistentOrders,
  ...queries,
  ...staleTriggers,
  ...uncheckedPrices,
  ...updates,
];

/** By name, which for a criterion's fault starts with its number. */
export const faults: readonly Fault[] = mistakes
  .flatMap(faultsOf)
  .sort((a, b) => (a.name < b.name ? -1 : 1));

export function faultNamed(name: string): Fault {
  const fault = faults.find((each) => each.name === name);
  if (fault) return fault;
  const nearest = closest(
    name.slice(0, 100),
    faults.map((each) => each.name),
  );
  throw new UsageError(
    `there is no fault "${name}". The nearest is ${nearest}; \`prim faults --list\` has them all`,
  );
}

function faultsOf({ criterion, isInNetwork, ...mistake }: Mistake): Fault[] {
  const reach = mistake.reach ?? (mistake.protection ? 'protections' : 'trading');
  if (criterion === undefined) return [{ ...mistake, reach, criteria: [] }];
  const future = catalogue.find(({ code }) => Number(shortCode(code)) === criterion)!;
  const twins = catalogue.filter(({ code }) => code === future.code || code === future.twin);
  const nameAfter = (code: string): string => `${shortCode(code)}-${mistake.name}`;
  if (isInNetwork) {
    const criteria = twins.map(({ code }) => code);
    return [{ ...mistake, name: nameAfter(future.code), reach, criteria }];
  }
  return twins.map(({ code, product }) => ({
    ...mistake,
    name: nameAfter(code),
    reach,
    product,
    criteria: [code],
  }));
}
