// Node's module hooks for typescript.ts. Types are dropped, not checked, and lines keep their numbers.
import { existsSync, readFileSync, statSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transform } from 'sucrase';

const TYPESCRIPT_FILE = /^file:.*\.m?ts$/;

/** TypeScript names `./book.ts` as `./book.js` or as `./book`. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL = '' } = context;
  if (!specifier.startsWith('.') || !TYPESCRIPT_FILE.test(parentURL))
    return next(specifier, context);
  const names = [
    specifier,
    specifier.replace(/js$/, 'ts'),
    `${specifier}.ts`,
    `${specifier}/index.ts`,
  ];
  return next(names.find((name) => isFile(new URL(name, parentURL))) ?? specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  if (!TYPESCRIPT_FILE.test(url)) return next(url, context);
  const filePath = fileURLToPath(url);
  const { code } = transform(readFileSync(filePath, 'utf8'), {
    transforms: ['typescript'],
    disableESTransforms: true,
    filePath,
  });
  return { format: 'module', source: code, shortCircuit: true };
};

function isFile(url: URL): boolean {
  return existsSync(url) && statSync(url).isFile();
}
