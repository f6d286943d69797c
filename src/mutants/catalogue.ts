import { closest } from 'fastest-levenshtein';
import { catalogue, shortCode } from '../spec/criteria.js';
import { UsageError } from '../text/usage-error.js';
import type { Fault, Mistake, RightVenue } from './fault.js';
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
import { rightVenues } from './right/index.js';
import { subtle } from './subtle/index.js';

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
  ...subtle,
  ...uncheckedPrices,
  ...updates,
];

/** By name, which for a criterion's fault starts with its number. */
export const faults: readonly Fault[] = mistakes
  .flatMap(faultsOf)
  .sort((a, b) => (a.name < b.name ? -1 : 1));

export const venues: readonly (Fault | RightVenue)[] = [...faults, ...rightVenues];

export function venueNamed(name: string): Fault | RightVenue {
  const venue =
    venues.find((each) => each.name === name) ??
    rightVenues.find((each) => each.formerName === name);
  if (venue) return venue;
  const nearest = closest(
    name.slice(0, 100),
    venues.map((each) => each.name),
  );
  throw new UsageError(
    `there is no fault "${name}". The nearest is ${nearest}; \`prim faults --list\` has them all`,
  );
}

export function isFault(venue: Fault | RightVenue): venue is Fault {
  return 'criteria' in venue;
}

function faultsOf({ criterion, isInNetwork, ...mistake }: Mistake): Fault[] {
  if (criterion === undefined) return [{ ...mistake, criteria: [] }];
  const future = catalogue.find(({ code }) => Number(shortCode(code)) === criterion)!;
  const twins = catalogue.filter(({ code }) => code === future.code || code === future.twin);
  const nameAfter = (code: string): string => `${shortCode(code)}-${mistake.name}`;
  if (isInNetwork) {
    const criteria = twins.map(({ code }) => code);
    return [{ ...mistake, name: nameAfter(future.code), criteria }];
  }
  return twins.map(({ code, product }) => ({
    ...mistake,
    name: nameAfter(code),
    product,
    criteria: [code],
  }));
}
