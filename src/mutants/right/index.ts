import type { RightVenue } from '../mutant.js';
import { adapters } from './adapters.js';
import { auctions } from './auctions.js';
import { bounds } from './bounds.js';
import { histories } from './histories.js';
import { orders } from './orders.js';
import { parameters } from './parameters.js';
import { protections } from './protections.js';

const groups = [adapters, auctions, bounds, histories, orders, parameters, protections];

export const rightVenues: readonly RightVenue[] = groups
  .flatMap((group) => Object.entries(group).map(([name, venue]) => ({ ...venue, name })))
  .sort((a, b) => (a.name < b.name ? -1 : 1));
