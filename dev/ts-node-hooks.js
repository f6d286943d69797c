// Module hooks that compile with ts-node. Its own, `ts-node/esm`, use what Node 22 and 26 deprecate.
// None of these awaits, so they serve both of Node's ways to register hooks.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const PROJECT = fileURLToPath(new URL('../tsconfig.json', import.meta.url));
const CACHE = fileURLToPath(new URL('../node_modules/.cache/ts-node', import.meta.url));
const SETTINGS = readFileSync(PROJECT, 'utf8') + require('typescript/package.json').version;

/** TypeScript names `./book.ts` as `./book.js`. */
export function resolve(specifier, context, next) {
  if (!/^(?:\.|file:).*\.js$/.test(specifier)) return next(specifier, context);
  const source = new URL(specifier.replace(/js$/, 'ts'), context.parentURL);
  return next(existsSync(source) ? source.href : specifier, context);
}

export function load(url, context, next) {
  if (!/^file:.*\.ts(?:\?|$)/.test(url)) return next(url, context);
  return { format: 'module', source: compiled(fileURLToPath(url)), shortCircuit: true };
}

let compiler;

/** Compiling takes longer than most runs, so the output is kept under a hash of all that made it. */
function compiled(path) {
  const source = readFileSync(path, 'utf8');
  const kept = join(
    CACHE,
    createHash('sha256')
      .update(SETTINGS + path + source)
      .digest('hex'),
  );
  if (existsSync(kept)) return readFileSync(kept, 'utf8');

  compiler ??= require('ts-node').create({ project: PROJECT });
  const output = compiler.compile(source, path);
  try {
    // Another process must never read half a file.
    const draft = join(CACHE, randomUUID());
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, output);
    renameSync(draft, kept);
  } catch {
    // A folder that cannot be written to only makes the next run slower.
  }
  return output;
}
