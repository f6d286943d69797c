// Module hooks under which a user's steps load the same wherever they lie, and however `prim` was
// installed. They keep to the terms of `addModuleHooks`.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, type LoadHook, type ResolveHook } from 'node:module';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { moduleUrl, PACKAGE_ROOT } from './locations.js';

export const resolve: ResolveHook = (specifier, context, next) => {
  const fromHere = { ...context, parentURL: import.meta.url };
  // From Node 25 on, `require` comes here too, and its resolver takes no URL.
  const ours = (name: string): string =>
    [...context.conditions].includes('require') ? fileURLToPath(moduleUrl(name)) : moduleUrl(name);
  // Steps that register with a second copy of either would never be seen.
  if (specifier === 'prim-conformance/steps') return next(ours('support/index'), fromHere);
  if (specifier === '@cucumber/cucumber') return next(specifier, fromHere);
  if (specifier === 'chai' && !hasChai(context.parentURL)) return next(specifier, fromHere);
  const own = ownModuleNamed(specifier, context.parentURL);
  return own ? next(ours(own), fromHere) : next(specifier, context);
};

export const load: LoadHook = (url, context, next) =>
  next(url, isUsersModule(url) ? { ...context, format: 'module' } : context);

/** A file in a clone may import our source, while the run is from dist/. */
function ownModuleNamed(specifier: string, parentUrl = ''): string | undefined {
  if (!specifier.startsWith('../') || !parentUrl.startsWith('file:')) return undefined;
  const path = relative(PACKAGE_ROOT, fileURLToPath(new URL(specifier, parentUrl)));
  return /^((?:src|support)\/.*)\.[jt]s$/.exec(path.replaceAll(sep, '/'))?.[1];
}

function hasChai(parentUrl: string | undefined): boolean {
  if (!parentUrl?.startsWith('file:')) return false;
  const folders = createRequire(parentUrl).resolve.paths('chai') ?? [];
  return folders.some((folder) => existsSync(join(folder, 'chai')));
}

/** `npm init` makes a CommonJS package, in which Node would refuse a `.js` file with imports. */
function isUsersModule(url: string): boolean {
  if (!/^file:.*\.js$/.test(url) || url.includes('/node_modules/')) return false;
  return /^(?:import[\s{*'"]|export[\s{*])/m.test(readFileSync(new URL(url), 'utf8'));
}
