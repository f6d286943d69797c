// Node's module hooks for typescript.ts. Types are dropped, not checked.
import { readFile } from 'node:fs/promises';
import { createRequire, type InitializeHook, type LoadHook, type ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type TypeScript from 'typescript';

const TYPESCRIPT_FILE = /^file:.*\.m?ts$/;
let ts: typeof TypeScript;

export const initialize: InitializeHook<string> = (compiler) => {
  ts = createRequire(import.meta.url)(compiler) as typeof TypeScript;
};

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
  const fileName = fileURLToPath(url);
  const { outputText, diagnostics = [] } = ts.transpileModule(await readFile(fileName, 'utf8'), {
    fileName,
    reportDiagnostics: true,
    compilerOptions: {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ES2022,
      inlineSourceMap: true,
    },
  });
  const [problem] = diagnostics;
  if (problem) {
    const line = (problem.file?.getLineAndCharacterOfPosition(problem.start ?? 0).line ?? 0) + 1;
    const text = ts.flattenDiagnosticMessageText(problem.messageText, '\n');
    throw new SyntaxError(`${fileName}:${line}: ${text}`);
  }
  return { format: 'module', source: outputText, shortCircuit: true };
};
