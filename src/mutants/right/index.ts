import type { RightVenue } from '../fault.js';
import { adapters } from './adapters.js';
import { auctions } from './auctions.js';
import { bounds } from './bounds.js';
import { histories } from './histories.js';
import { orders } from './orders.js';
import { parameters } from './parameters.js';
import { protections } from './protections.js';

export const rightVenues: readonly RightVenue[] = [
  ...adapters,
  ...auctions,
  ...bounds,
  ...histories,
  ...orders,
  ...parameters,
  ...protections,
].sort((a, b) => (a.name < b.name ? -1 : 1));
