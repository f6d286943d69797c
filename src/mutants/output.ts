import type { NamedVenue } from './mutant.js';

/** What the mutants, or the right venues, add to the end of the output. */
export interface Summary {
  readonly problems: readonly string[];
  readonly totals: readonly string[];
}

export function widthOf(listed: readonly NamedVenue[]): number {
  return Math.max(...listed.map(({ name }) => name.length));
}
