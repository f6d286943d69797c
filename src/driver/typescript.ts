// Lets Node import a user's TypeScript, compiled by the `typescript` package of their project.
import { createRequire, register } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../usage-error.js';

let registered = false;

/** Call it before importing `url`. It does nothing for JavaScript. */
export function allowTypeScript(url: string): void {
  if (registered || !/\.m?ts$/.test(url)) return;
  const compiler = findCompiler(url) ?? findCompiler(import.meta.url);
  if (compiler) {
    register(`./typescript-hooks${extname(import.meta.url)}`, import.meta.url, { data: compiler });
    registered = true;
  } else if (!(process.features as { typescript?: unknown }).typescript) {
    throw new UsageError(
      `${fileURLToPath(url)} is TypeScript, which needs either the typescript package ` +
        '(npm install --save-dev typescript) or Node 22.18 or later',
    );
  }
}

function findCompiler(from: string): string | undefined {
  try {
    return createRequire(from).resolve('typescript');
  } catch {
    return undefined;
  }
}
