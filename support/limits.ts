// Refusals that tell what a venue does not offer, and so are no verdict on its price monitoring.
import { Unsupported } from '../src/driver/links/session.js';
import type { Command, Refusal } from '../src/protocol/messages.js';
import { extremesIn } from '../src/spec/extreme-values.js';

/** The venue refused a value that the spec does not oblige it to take. */
export class Limit extends Error {
  constructor(readonly extremes: string) {
    super(`The venue refuses ${extremes}.`);
  }
}

/** `decimals` are those of the command's market. */
export function stopAtLimit(
  tags: readonly string[],
  command: Command,
  { reason }: Refusal,
  decimals?: string,
): void {
  if (reason === 'no-model-free-triggers' && isBesideModelFreeCriteria(tags)) {
    throw new Unsupported('model-free-triggers');
  }
  // A venue that judges a price against its bounds has taken it, and must get it right.
  if (!tags.includes('@extreme') || reason === 'price-out-of-bounds') return;
  const extremes = extremesIn(command, decimals);
  if (extremes.length > 0) throw new Limit(extremes.join(' or '));
}

/** Having no model-free triggers fails the criteria that demand them, and no others. */
function isBesideModelFreeCriteria(tags: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => tags.some((tag) => pattern.test(tag));
  return has(/^@shows:/) && !has(/^@0032-PRIM-04[123]$/);
}
