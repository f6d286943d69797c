import { closest } from 'fastest-levenshtein';
import { catalogue, shortCode } from '../spec/criteria.js';
import { UsageError } from '../text/usage-error.js';
import type { Mistake, Mistakes, Mutant, RightVenue } from './mutant.js';
import { auctionEnds } from './mistakes/auction-ends.js';
import { books } from './mistakes/books.js';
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
import { restarts } from './mistakes/restarts.js';
import { staleTriggers } from './mistakes/stale-triggers.js';
import { uncheckedPrices } from './mistakes/unchecked-prices.js';
import { updates } from './mistakes/updates.js';
import { rightVenues } from './right/index.js';
import { subtle } from './subtle/index.js';

const mistakes: readonly Mistakes[] = [
  auctionEnds,
  books,
  bounds,
  defaults,
  extensions,
  limits,
  markPrices,
  modelFree,
  money,
  nonPersistentOrders,
  otherAuctions,
  persistentOrders,
  queries,
  restarts,
  staleTriggers,
  ...subtle,
  uncheckedPrices,
  updates,
];

/** In the order of their names, which for a criterion's mutant start with its number. */
export const mutants: readonly Mutant[] = mistakes
  .flatMap((each) => Object.entries(each))
  .flatMap(([name, mistake]) => mutantsOf(name, mistake))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

export const venues: readonly (Mutant | RightVenue)[] = [...mutants, ...rightVenues];

export function venueNamed(name: string): Mutant | RightVenue {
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

export function isMutant(venue: Mutant | RightVenue): venue is Mutant {
  return 'criteria' in venue;
}

function mutantsOf(name: string, { isInNetwork, ...mistake }: Mistake): Mutant[] {
  const future = catalogue.find(({ code }) => name.startsWith(`${shortCode(code)}-`));
  const twins = catalogue.filter(({ code }) => code === future?.code || code === future?.twin);
  if (!future || isInNetwork)
    return [{ ...mistake, name, criteria: twins.map(({ code }) => code) }];
  return twins.map(({ code, product }) => ({
    ...mistake,
    name: name.replace(/^\d+/, shortCode(code)),
    product,
    criteria: [code],
  }));
}
