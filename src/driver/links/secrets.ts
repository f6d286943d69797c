// Keeps a service's headers, and the credentials and query of its URL, out of all that we write.
import { unescape } from 'node:querystring';
import type { Service } from '../../protocol/driver.js';
import { quoteForShell } from './launch.js';

const HIDDEN = '***';
/** Hiding every `1` or `eu` would leave a text unreadable, and protect nothing. */
const SHORTEST_SECRET = 4;

const WHOLE_URL = /^(\s*|--[\w-]+=\s*)([a-z][a-z\d+.-]*:\/\/.*)$/is;
const URL_IN_COMMAND = /\b[a-z][a-z\d+.-]{0,20}:\/\/[^\s'"]+/gi;
const HEADER_IN_COMMAND = /(?<=^|\s)(-H\s*|--header[=\s]\s*)((?:'[^']*'|"[^"]*"|\\.|\S)+)/g;

/** A command line for the record, quoted for a shell. */
export function redactedCommand(words: readonly string[]): string {
  return redactedWords(words).map(quoteForShell).join(' ');
}

/** A word may be a command itself, as the value of `--driver` often is. */
export function redactedWords(words: readonly string[]): string[] {
  return words.map((word, index) => {
    if (words[index - 1] === '--header') return redactedHeader(word);
    if (word.startsWith('--header=')) return word.replace(/(?<==).*/s, redactedHeader);
    const [, before, url] = WHOLE_URL.exec(word) ?? [];
    if (url) return before + redactedUrl(url);
    return word
      .replace(URL_IN_COMMAND, redactedUrl)
      .replace(HEADER_IN_COMMAND, (_, flag: string, header: string) => {
        return `${flag}'${redactedHeader(header.replace(/^['"]/, ''))}'`;
      });
  });
}

function redactedHeader(header: string): string {
  const name = /^[\w-]+:/.exec(header);
  return name ? `${name[0]} ${HIDDEN}` : HIDDEN;
}

/** Works on the text, since a URL that does not parse has a password all the same. */
export function redactedUrl(url: string): string {
  const start = /^[^/?#]*\/\//.exec(url)?.[0].length ?? 0;
  const rest = url.slice(start);
  const at = rest.lastIndexOf('@');
  const query = rest.search(/[?#]/);
  // With a `?` before an `@`, either may belong to a secret, and so may all between them.
  if (query >= 0 && query < at) return url.slice(0, start) + HIDDEN;
  const place = rest.slice(at + 1).replace(/([?#]).*/s, `$1${HIDDEN}`);
  return `${url.slice(0, start)}${at < 0 ? '' : `${HIDDEN}@`}${place}`;
}

/** Gives a function that hides the service's secrets in a text, should the service repeat them. */
export function concealer(service: Service): (text: string) => string {
  const spellings = secretsOf(service)
    .flatMap((secret) => [secret, unescape(secret), unescape(secret.replaceAll('+', ' '))])
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [
      secret,
      encodeURIComponent(secret),
      JSON.stringify(secret).slice(1, -1),
      secret.replaceAll('&', '&amp;'),
    ]);
  const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}

function secretsOf({ url, headers }: Service): string[] {
  const { username, password, search } = new URL(url);
  const basic = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const query = search.slice(1);
  return [
    ...(username || password ? [password || username, basic] : []),
    query,
    ...query.split('&').map(afterName),
    // The token of `Bearer TOKEN`, or of `a=TOKEN; b=TOKEN`, may come back by itself.
    ...headers.flatMap(([, value]) => {
      const parts = value.replace(/^[a-z]+ +/i, '').split(/[\s;,]+/);
      return [value, ...parts, ...parts.map(afterName)];
    }),
  ];
}

function afterName(pair: string): string {
  return pair.slice(pair.indexOf('=') + 1).replaceAll('"', '');
}
