// How to start the process behind a driver.
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Launch } from './process-group.js';

/** `.ts` when this program runs from its source, `.js` when it is built. */
const OWN_EXTENSION = extname(import.meta.url);

const ownPath = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** A command line for the shell. A first word of `prim` is this program, on the PATH or not. */
export function launchCommand(command: string): Launch {
  const rest = /^\s*prim(\s.*)?$/s.exec(command);
  if (!rest) return { file: command, args: [], shell: true };
  const { file, args } = launchOwn('../../cli/main', []);
  const line = [file, ...args].map(quoteForShell).join(' ') + (rest[1] ?? '');
  return { file: line, args: [], shell: true };
}

/** A user's module gets a process too, so that its endless loop or its exit is only a fault. */
export function launchModule(url: string, argument: string | undefined): Launch {
  return launchOwn('./module-host', argument === undefined ? [url] : [url, argument]);
}

export function isOwnModule(url: string): boolean {
  return url.startsWith(new URL('../../', import.meta.url).href);
}

function launchOwn(script: string, args: string[]): Launch {
  const entry = ownPath(script + OWN_EXTENSION);
  if (OWN_EXTENSION === '.js') return { file: process.execPath, args: [entry, ...args] };
  return {
    file: process.execPath,
    args: ['--import', new URL('../../../register.js', import.meta.url).href, entry, ...args],
  };
}

export function quoteForShell(word: string): string {
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}
