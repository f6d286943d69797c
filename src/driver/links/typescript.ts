// Lets Node import a user's TypeScript, with no compiler of theirs.
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { addModuleHooks } from './module-hooks.js';

const HOOKS = new URL(`./typescript-hooks${extname(import.meta.url)}`, import.meta.url);
let added: Promise<void> | undefined;

/** Await it before importing `url`. It does nothing for JavaScript. */
export async function allowTypeScript(url: string): Promise<void> {
  if (!/\.m?ts$/.test(url)) return;
  // So that an error gives the lines as they were written.
  process.setSourceMapsEnabled(true);
  await (added ??= addModuleHooks(HOOKS.href));
}

/** A module's file, with those that it imports but for packages. */
export function filesOfModule(path: string): string[] {
  const { buildSync } = createRequire(import.meta.url)('esbuild') as typeof import('esbuild');
  try {
    const { metafile } = buildSync({
      entryPoints: [path],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'silent',
    });
    return Object.keys(metafile.inputs);
  } catch (error) {
    // The file at fault is the one that will be saved next.
    const { errors = [] } = error as Partial<import('esbuild').BuildFailure>;
    return [path, ...errors.flatMap(({ location }) => location?.file ?? [])];
  }
}
