import type { NamedVenue } from './fault.js';

/** What the faults, or the right venues, add to the end of the output. */
export interface Part {
  readonly problems: readonly string[];
  readonly totals: readonly string[];
}

export function widthOf(listed: readonly NamedVenue[]): number {
  return Math.max(...listed.map(({ name }) => name.length));
}
