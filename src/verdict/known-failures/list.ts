// The text of a list of known failures. docs/ci.md describes the format.
import { quoted } from '../../text/printable.js';
import { UsageError } from '../../text/usage-error.js';
import { CODE_PREFIX } from '../../spec/criteria.js';
import { SUITE_VERSION } from '../provenance.js';

export const VERSION_LINE = 'version: 2';
/** A comment, so that earlier releases still read the list. */
export const SUITE_LINE_START = '# Up to date with prim-conformance ';
export const SUITE_LINE = SUITE_LINE_START + SUITE_VERSION;
/** The reason that an update writes, for someone to replace. */
export const UNEXPLAINED = 'not yet explained';

export type Subject =
  | { readonly kind: 'criterion'; readonly code: string }
  /** What is unsupported for want of it, and never a failure. */
  | { readonly kind: 'capability'; readonly name: string }
  /** The referee's objection under it, and the scenarios that show nothing else. */
  | { readonly kind: 'requirement'; readonly name: string }
  /** Without a row of Examples, the title names all of an outline's rows. */
  | { readonly kind: 'scenario'; readonly uri: string; readonly title: string };

export interface Entry {
  readonly subject: Subject;
  /** The one failure that the entry accepts, as `seen.ts` words it. Without it, any. */
  readonly seen?: string;
  readonly reason: string;
  readonly line: number;
}

export interface KnownFailures {
  readonly file: string;
  readonly version: 1 | 2;
  /** Whether this release updated it, so that no change of the suite can have outdated an entry. */
  readonly isOfThisSuite: boolean;
  /** As written, so that an update can keep comments and layout. */
  readonly lines: readonly string[];
  readonly entries: readonly Entry[];
}

const MAX_LINES = 100_000;
const NOTHING = /^(?:#|[\s|,;"]*$)/;
const VERSION = /^"?version\b[\s:=|,;"]*(.*?)[\s|,;"]*$/i;
// A code or a name is unmistakable, so any separator may follow it.
const CRITERION = /^["@]*(?:0032\p{Pd}PRIM\p{Pd}(\d+)|(\d{3}))"?([\s|,;:#].*)?$/iu;
const NAMED = /^"?(capability|requirement)\s*:\s*([\w-]+)"?([\s|,;:#].*)?$/iu;
const QUOTED_PATH = String.raw`"\.{0,2}\/(?:\\["\\nrtbf]|\\u[\da-f]{4}|[^"\\\p{Cc}])*"`;
const SCENARIO = new RegExp(
  String.raw`^(?:(${QUOTED_PATH}) *|((?:\\\||[^|\t])+))[|\t]\s*((?:\\.|[^\\|\t])*)(?:[|\t](.*))?$`,
  'u',
);
const SEPARATOR = /^\s*(?:([|,;])(?:\s*\1)*|[:#]|\p{Pd}+(?=\s|$))?/u;
const SEEN = /^seen:\s*((?:\\.|[^\\|])*)(?:\|(.*))?$/i;

export function parseKnownFailures(file: string, text: string): KnownFailures {
  const lines = text.trimEnd().split('\n');
  if (lines.length > MAX_LINES) {
    throw new UsageError(`${file}: the list has too many lines (the limit is ${MAX_LINES})`);
  }
  const version = lines.some((line) => versionIn(line) === '2') ? 2 : 1;
  const entries = lines.flatMap((written, index): Entry[] => {
    const refuse = (cause: string): never => {
      throw new UsageError(`${file}:${index + 1}: ${cause}`);
    };
    const line = bare(written);
    if (NOTHING.test(line)) return [];
    const read = readEntry(line);
    if (read) {
      const entry = version === 2 ? withWhatWasSeen(read) : read;
      if (NOTHING.test(entry.reason.replace(/^#+/, '')))
        refuse('the entry needs a reason, after a |');
      if (entry.seen !== undefined && ['criterion', 'capability'].includes(entry.subject.kind))
        refuse('only the entry of a scenario or a requirement takes "seen:"');
      if (version === 1 && /^seen: (?:at "|on \w).*\|/.test(entry.reason))
        refuse(`an entry with "seen:" needs the line "${VERSION_LINE}" in its list`);
      return [{ ...entry, line: index + 1 }];
    }
    const stated = versionIn(line);
    if (stated === undefined) {
      refuse(
        `expected "${CODE_PREFIX}NNN | reason", "capability:NAME | reason", "requirement:NAME | reason" or ` +
          `"FILE | scenario | reason", but found ${quoted(line)} (a title or a comment starts with #)`,
      );
    }
    if (stated !== '1' && stated !== '2')
      refuse(`this release reads versions 1 and 2 of the list, not ${stated}`);
    return [];
  });
  const isOfThisSuite = lines.some((line) => line.trim() === SUITE_LINE);
  return { file, version, isOfThisSuite, lines, entries };
}

/** A line, or a row of a Markdown table. */
function bare(written: string): string {
  return written.trim().replace(/^\|\s*(.*?)\|?$/, '$1');
}

export function versionIn(written: string): string | undefined {
  const line = bare(written);
  return readEntry(line) ? undefined : VERSION.exec(line)?.[1];
}

function readEntry(line: string): Omit<Entry, 'line'> | undefined {
  const [, quotedPath, path = '', title = '', why = ''] = SCENARIO.exec(line) ?? [];
  const ofScenario = (uri: string): Omit<Entry, 'line'> => ({
    subject: { kind: 'scenario', uri, title: unescaped(title) },
    reason: why.trim(),
  });
  if (quotedPath) return ofScenario(JSON.parse(quotedPath) as string);
  const [isCode, number, shortNumber, afterCode = ''] = CRITERION.exec(line) ?? [];
  if (isCode && !/\.feature\s*$/i.test(path)) {
    const code = CODE_PREFIX + (number ?? shortNumber);
    return { subject: { kind: 'criterion', code }, reason: reasonIn(afterCode) };
  }
  const [, prefix, name = '', afterName = ''] = NAMED.exec(line) ?? [];
  if (prefix !== undefined) {
    const kind = prefix.toLowerCase() as 'capability' | 'requirement';
    return { subject: { kind, name: name.toLowerCase() }, reason: reasonIn(afterName) };
  }
  if (!/\.\w+\s*$/.test(path)) return undefined;
  return ofScenario(path.trim().replaceAll('\\|', '|').replaceAll('\\', '/'));
}

/** All that follows the separator, but for the quotes that a spreadsheet puts around a cell. */
function reasonIn(rest: string): string {
  const reason = rest.replace(SEPARATOR, '').trim();
  return /^[,;\t]/.test(rest) ? reason.replace(/^"([^"]*)"$/, '$1') : reason;
}

function withWhatWasSeen(entry: Omit<Entry, 'line'>): Omit<Entry, 'line'> {
  const [, seen, reason = ''] = SEEN.exec(entry.reason) ?? [];
  return seen === undefined ? entry : { ...entry, seen: unescaped(seen), reason: reason.trim() };
}

const unescaped = (cell: string): string => cell.replace(/\\([\\|])/g, '$1').trim();
const escaped = (cell: string): string => cell.replace(/[\\|]/g, '\\$&').replace(/\s+/g, ' ');

export function formatSubject(subject: Subject): string {
  if (subject.kind === 'criterion') return subject.code;
  if (subject.kind !== 'scenario') return `${subject.kind}:${subject.name}`;
  return `${formatPath(subject.uri)} | ${escaped(subject.title)}`;
}

/** One that could be read as anything else goes in quotes, as in JSON. */
function formatPath(uri: string): string {
  const isPlain = /^(?![\s#"]|(?:capability|requirement)\s*:)[^\\\p{Cc}\p{Zl}\p{Zp}]*\.feature$/iu;
  if (isPlain.test(uri)) return uri.replaceAll('|', '\\|');
  return JSON.stringify(/^\.{0,2}\//.test(uri) ? uri : `./${uri}`).replace(
    /[\p{Cc}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function formatEntry({ subject, seen, reason }: Omit<Entry, 'line'>): string {
  const failure = seen === undefined ? [] : [`seen: ${escaped(seen)}`];
  return [formatSubject(subject), ...failure, reason].join(' | ');
}
