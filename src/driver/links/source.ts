import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../../text/usage-error.js';
import { explainingErrors } from '../../text/inputs.js';
import type { DriverSource } from '../../protocol/driver.js';
import { quoteForShell } from './launch.js';
import { serviceAt } from './service.js';

export const MODULE_EXTENSION = /\.(?:[cm]?js|m?ts)$/;
const HOST_AND_PORT = /^[\w.-]+:\d+(?:[/?]\S*)?$/;

/**
 * Reads the text of `--driver`: a URL, the path of a module that exports a Driver, or else a command.
 * With a `folder`, paths start there and a command runs there.
 */
export function driverSource(
  text: string,
  headers: readonly string[] = [],
  folder?: string,
): DriverSource {
  if (text.trim() === '') {
    throw new UsageError('--driver needs a command, a URL or the path of a module');
  }
  if (/^\s*(?:[a-z][a-z\d+.-]*:\/\/|https?:)/i.test(text)) return serviceAt(text, headers);
  if (headers.length > 0) throw new UsageError('--header needs a --driver that is a URL');
  if (HOST_AND_PORT.test(text)) {
    throw new UsageError('--driver: a URL starts with http:// or https://');
  }
  const source = localSource(text, resolve(folder ?? '.', text));
  return source.kind === 'command' && folder ? { ...source, cwd: resolve(folder) } : source;
}

function localSource(text: string, path: string): DriverSource {
  const mode = modeOfFile(path);
  if (mode === undefined) {
    if (MODULE_EXTENSION.test(text) && !/\s/.test(text)) {
      const cure = /ts$/.test(text)
        ? `. \`prim init --driver ${text}\` writes one to start from`
        : '';
      throw new UsageError(`--driver ${text}: no such file${cure}`);
    }
    return { kind: 'command', command: text };
  }

  const executable = (mode & 0o111) !== 0;
  if (!MODULE_EXTENSION.test(text)) {
    // The shell would split a path at its spaces, and would not look for a bare name here.
    const isPath = /[\\/]/.test(text) || (executable && text.includes('.'));
    return { kind: 'command', command: isPath ? quoteForShell(path) : text };
  }

  const code = explainingErrors(`--driver ${path}`, () => readFileSync(path, 'utf8'));
  if (executable && code.startsWith('#!')) return { kind: 'command', command: quoteForShell(path) };
  if (/\bexports?\b/.test(code)) return { kind: 'module', url: pathToFileURL(path).href };
  throw new UsageError(
    `--driver ${text}: the module exports no Driver. If it is a program that speaks the ` +
      `protocol, use --driver ${quoteForShell(`node ${quoteForShell(text)}`)}`,
  );
}

function modeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.mode : undefined;
  } catch {
    return undefined; // Most commands are not paths, and some are too long to be.
  }
}
