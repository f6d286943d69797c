// Node's module hooks for typescript.ts. esbuild compiles each file by its own tsconfig.json, and
// checks no types. Every file is an ES module, whatever its package says.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire, type LoadHook, type ResolveHook } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync, type TransformOptions } from 'esbuild';
import { createPathsMatcher, getTsconfig, type TsConfigResult } from 'get-tsconfig';

const TYPESCRIPT_FILE = /^file:.*\.m?ts$/;
const OWN_ENTRIES: Readonly<Record<string, string>> = {
  'prim-conformance': '../../index',
  'prim-conformance/driver': '../index',
  'prim-conformance/monitor': '../../monitor/index',
};
/** What `tsc` takes for granted, and an ES module lacks. A file's own declarations hide these. */
const COMMONJS = /\b(?:__dirname|__filename|require)\b/;
const REQUIRE = '__primRequire';

const tsconfigs = new Map<string, TsConfigResult | null>();

export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL = '' } = context;
  if (!TYPESCRIPT_FILE.test(parentURL)) return next(specifier, context);
  const parent = fileURLToPath(parentURL);
  if (Object.hasOwn(OWN_ENTRIES, specifier) && !isInstalledFor(parent)) {
    return next(
      new URL(OWN_ENTRIES[specifier] + extname(import.meta.url), import.meta.url).href,
      context,
    );
  }
  const tsconfig = specifier.startsWith('.') ? undefined : tsconfigOf(parent);
  const paths = specifier.startsWith('.')
    ? [join(dirname(parent), specifier)]
    : ((tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? []);
  const file = paths
    .flatMap(spellingsOf)
    .find((path) => existsSync(path) && statSync(path).isFile());
  return next(file ? pathToFileURL(file).href : specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const isBareJson =
    /^file:.*\.json$/.test(url) &&
    context.importAttributes?.type === undefined &&
    !context.conditions?.includes('require');
  if (!isBareJson && !TYPESCRIPT_FILE.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const source = readFileSync(path, 'utf8');
  const { code } = transformSync(source, {
    ...(isBareJson ? { loader: 'json' } : optionsFor(path, source)),
    format: 'esm',
    target: `node${process.versions.node}`,
    sourcefile: path,
  });
  return { format: 'module', source: code, shortCircuit: true };
};

function optionsFor(path: string, source: string): TransformOptions {
  const compilerOptions = tsconfigOf(path)?.config.compilerOptions;
  const options: TransformOptions = {
    loader: 'ts',
    sourcemap: 'inline',
    tsconfigRaw: { compilerOptions },
  };
  if (!COMMONJS.test(source)) return options;
  const [__filename, __dirname] = [JSON.stringify(path), JSON.stringify(dirname(path))];
  return {
    ...options,
    define: { __filename, __dirname, require: REQUIRE },
    banner: `import { createRequire as ${REQUIRE}Of } from 'node:module'; const ${REQUIRE} = ${REQUIRE}Of(import.meta.url);`,
  };
}

/** TypeScript names `./book.ts` as `./book.js` or as `./book`. */
function spellingsOf(path: string): string[] {
  const completed = ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => path + ending);
  return [path, path.replace(/js$/, 'ts'), ...completed];
}

function tsconfigOf(file: string): TsConfigResult | null {
  const folder = dirname(file);
  try {
    if (!tsconfigs.has(folder)) tsconfigs.set(folder, getTsconfig(folder));
  } catch {
    // Most files need none of it, so one that extends a missing file must not stop them.
    tsconfigs.set(folder, null);
  }
  return tsconfigs.get(folder)!;
}

function isInstalledFor(file: string): boolean {
  const folders = createRequire(file).resolve.paths('prim-conformance') ?? [];
  return folders.some((folder) => existsSync(join(folder, 'prim-conformance')));
}
