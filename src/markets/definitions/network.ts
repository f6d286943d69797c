// Reads a network's parameters: a genesis file, an API's reply, or a proposal to change one.
import type { Field } from './fields.js';

export const DEFAULT_TRIGGERS = 'market.monitor.price.defaultParameters';
export const MINIMUM_AUCTION = 'market.auction.minimumDuration';

/** A parameter is a member of that name, or a pair of `key` and `value`, at any depth. */
export function networkParameter(root: Field, name: string): Field | undefined {
  const [first, ...others] = valuesOf(root, name);
  const rival = others.find(({ node }) => node.text !== first?.node.text || node.kind !== 'scalar');
  return rival
    ? rival.fail(`is also set on line ${first?.node.line}: keep the one that applies`)
    : first;
}

function valuesOf(field: Field, name: string): Field[] {
  if (field.node.key.trim() === name) return [field];
  if (field.node.children.some(({ key, text }) => /^key$/i.test(key) && text === name))
    return [field.called(name).require('value').called(name)];
  return field.children.flatMap((child) => valuesOf(child, name));
}

/** The object that holds the network's default triggers. A file may also be that value alone. */
export function defaultMonitoring(root: Field): Field | undefined {
  const isBare = root.node.children.length === 1 && root.has('triggers');
  return isBare ? root : networkParameter(root, DEFAULT_TRIGGERS)?.unpacked();
}
