// Module hooks under which a user's steps load the same wherever they lie, and however `prim` was
// installed.
import { readFileSync } from 'node:fs';
import type { ResolveHook } from 'node:module';
import { moduleUrl } from './locations.js';

export const resolve: ResolveHook = async (specifier, context, next) => {
  const fromHere = { ...context, parentURL: import.meta.url };
  // Steps that register with a second copy of either would never be seen.
  if (specifier === 'prim-conformance/steps') return next(moduleUrl('support/index'), fromHere);
  if (specifier === '@cucumber/cucumber') return next(specifier, fromHere);
  try {
    const resolved = await next(specifier, { ...context });
    return isUsersModule(resolved.url) ? { ...resolved, format: 'module' } : resolved;
  } catch (error) {
    if (specifier === 'chai') return next(specifier, fromHere);
    throw error;
  }
};

/** `npm init` makes a CommonJS package, in which Node would refuse a `.js` file with imports. */
function isUsersModule(url: string): boolean {
  if (!/^file:.*\.js$/.test(url) || url.includes('/node_modules/')) return false;
  return /^(?:import[\s{*'"]|export[\s{*])/m.test(readFileSync(new URL(url), 'utf8'));
}
