// Node's module hooks for typescript.ts. Types are dropped, not checked, and lines keep their numbers.
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transform } from 'sucrase';

const TYPESCRIPT_FILE = /^file:.*\.m?ts$/;

/** TypeScript names `./book.ts` as `./book.js` or as `./book`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const local = specifier.startsWith('.') && TYPESCRIPT_FILE.test(context.parentURL ?? '');
  const others = [specifier.replace(/js$/, 'ts'), `${specifier}.ts`, `${specifier}/index.ts`];
  let firstError: unknown;
  for (const candidate of [specifier, ...(local ? others : [])]) {
    try {
      return await next(candidate, context);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
};

export const load: LoadHook = async (url, context, next) => {
  if (!TYPESCRIPT_FILE.test(url)) return next(url, context);
  const filePath = fileURLToPath(url);
  const { code } = transform(await readFile(filePath, 'utf8'), {
    transforms: ['typescript'],
    disableESTransforms: true,
    filePath,
  });
  return { format: 'module', source: code, shortCircuit: true };
};
