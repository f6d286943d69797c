// Lets Node import a user's TypeScript, with no compiler of theirs.
import { register } from 'node:module';
import { extname } from 'node:path';

let registered = false;

/** Call it before importing `url`. It does nothing for JavaScript. */
export function allowTypeScript(url: string): void {
  if (registered || !/\.m?ts$/.test(url)) return;
  register(`./typescript-hooks${extname(import.meta.url)}`, import.meta.url);
  registered = true;
}
