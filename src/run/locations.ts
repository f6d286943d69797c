// Where the package's own files are, and how files are named in reports.
import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Of the package's own modules: it runs from source, or from dist/. */
const EXTENSION = import.meta.url.endsWith('.ts') ? '.ts' : '.js';

export const PACKAGE_ROOT = resolve(
  fileURLToPath(new URL(EXTENSION === '.ts' ? '../..' : '../../..', import.meta.url)),
);
export const SHIPPED_FEATURES = join(PACKAGE_ROOT, 'features');

/** One of the package's modules, such as `support/index`. */
export function moduleUrl(name: string): string {
  return new URL(`../../${name}${EXTENSION}`, import.meta.url).href;
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/**
 * Shipped features have the same name wherever they are installed, so lists can name them.
 * A project's file of the same name has `./` before it.
 */
export function uriOf(path: string): string {
  const base = isWithin(SHIPPED_FEATURES, path) ? PACKAGE_ROOT : '.';
  const name = isAbsolute(path) && !isWithin(base, path) ? path : relative(base, path);
  const isTaken =
    base === '.' && name.startsWith(`features${sep}`) && existsSync(join(PACKAGE_ROOT, name));
  return (isTaken ? './' : '') + name.split(sep).join('/');
}
