// Reads a URL given as `--driver`, and its `--header`s. No error repeats what may be a secret.
import { UsageError } from '../../text/usage-error.js';
import type { Service } from '../../protocol/driver.js';

const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+):(.*)$/s;
const HEADER_VALUE = /^[\t\x20-\x7e]+$/;
const FRAMING_HEADER = /^(?:content-length|transfer-encoding)$/i;

export function serviceAt(text: string, headers: readonly string[]): Service {
  return { kind: 'http', url: readUrl(text), headers: headers.map(readHeader) };
}

function readUrl(text: string): string {
  const filled = withEnvironment(text, '--driver').trim();
  if (!/^https?:\/\//i.test(filled)) {
    throw new UsageError('--driver: a URL starts with http:// or https://');
  }
  try {
    const { href, username, password } = new URL(filled);
    // Node decodes these for each request, and a stray % would fail there.
    decodeURIComponent(`${username}:${password}`);
    return href;
  } catch {
    throw new UsageError(
      '--driver: the URL is not valid. Check its host and port, and percent-encode any password',
    );
  }
}

function readHeader(text: string): [name: string, value: string] {
  const [, name, typed = ''] = HEADER.exec(text) ?? [];
  if (!name) throw new UsageError('--header: expected "Name: value"');
  const flag = `--header ${name}`;
  if (FRAMING_HEADER.test(name)) throw new UsageError(`${flag}: prim sets this header itself`);
  const value = withEnvironment(typed, flag).trim();
  if (value === '') throw new UsageError(`${flag}: the value is empty`);
  if (!HEADER_VALUE.test(value)) {
    throw new UsageError(`${flag}: the value must be one line of printable ASCII`);
  }
  return [name, value];
}

/** Fills in each `${NAME}`, which keeps a token out of config files and the list of processes. */
function withEnvironment(text: string, flag: string): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = process.env[name];
    if (value) return value;
    throw new UsageError(`${flag}: the environment variable ${name} is not set, or is empty`);
  });
}
