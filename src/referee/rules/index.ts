import type { RequirementName } from '../../spec/requirements.js';
import type { Rule } from '../rule.js';
import { parameters } from './1-parameters.js';
import { transactions } from './2-transactions.js';
import { markPrices } from './3-mark-prices.js';
import { bounds } from './4-bounds.js';
import { auctions } from './5-auctions.js';
import { resets } from './6-resets.js';
import { exemptions } from './7-exemptions.js';

/** A requirement with no rule does not compile. */
export const RULES: Readonly<Record<RequirementName, Rule>> = {
  ...parameters,
  ...transactions,
  ...markPrices,
  ...bounds,
  ...auctions,
  ...resets,
  ...exemptions,
};
