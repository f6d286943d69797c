// Lets Node import a user's TypeScript, with no compiler of theirs.
import { extname } from 'node:path';
import { addModuleHooks } from './module-hooks.js';

const HOOKS = new URL(`./typescript-hooks${extname(import.meta.url)}`, import.meta.url);
let added: Promise<void> | undefined;

/** Await it before importing `url`. It does nothing for JavaScript. */
export async function allowTypeScript(url: string): Promise<void> {
  if (/\.m?ts$/.test(url)) await (added ??= addModuleHooks(HOOKS.href));
}
