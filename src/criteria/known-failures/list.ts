// The text of a list of known failures. docs/ci.md describes the format.
import { UsageError } from '../../usage-error.js';
import { CODE_PREFIX } from '../catalogue.js';

export const VERSION_LINE = 'version: 1';

export type Subject =
  | { readonly kind: 'criterion'; readonly code: string }
  /** What is unsupported for want of it, and never a failure. */
  | { readonly kind: 'capability'; readonly name: string }
  /** Without a row of Examples, the title names all of an outline's rows. */
  | { readonly kind: 'scenario'; readonly uri: string; readonly title: string };

export interface Entry {
  readonly subject: Subject;
  readonly reason: string;
  readonly line: number;
}

export interface KnownFailures {
  readonly file: string;
  /** As written, so that an update can keep comments and layout. */
  readonly lines: readonly string[];
  readonly entries: readonly Entry[];
}

const NOTHING = /^(?:#|[\s|,;"]*$)/;
const VERSION = /^"?version\b[\s:=|,;"]*(.*?)[\s|,;"]*$/i;
// A code is unmistakable, so any separator may follow it.
const CRITERION =
  /^["@]*(?:0032\p{Pd}PRIM\p{Pd}(\d+)|(\d{3}))"?(?:[\s|,;:#][\s|,;:#\p{Pd}]*(.*))?$/iu;
const CAPABILITY = /^"?capability\s*:\s*([\w-]+)"?(?:[\s|,;:#][\s|,;:#\p{Pd}]*(.*))?$/iu;
const SCENARIO = /^([^|\t]+)[|\t]\s*((?:\\.|[^\\|\t])*)(?:[|\t](.*))?$/;

export function parseKnownFailures(file: string, text: string): KnownFailures {
  const lines = text.trimEnd().split('\n');
  const entries = lines.flatMap((written, index): Entry[] => {
    const refuse = (cause: string): never => {
      throw new UsageError(`${file}:${index + 1}: ${cause}`);
    };
    const line = written.trim().replace(/^\|\s*(.*?)\|?$/, '$1');
    if (NOTHING.test(line)) return [];
    const entry = readEntry(line);
    if (entry) {
      if (NOTHING.test(entry.reason.replace(/^#+/, '')))
        refuse('the entry needs a reason, after a |');
      return [{ ...entry, line: index + 1 }];
    }
    const version = VERSION.exec(line)?.[1];
    if (version === undefined) {
      refuse(
        `expected "${CODE_PREFIX}NNN | reason", "capability:NAME | reason" or ` +
          `"FILE | scenario | reason", but found ${JSON.stringify(line.slice(0, 80))} (a title or a comment starts with #)`,
      );
    }
    if (version !== '1') refuse(`this release reads version 1 of the list, not ${version}`);
    return [];
  });
  return { file, lines, entries };
}

function readEntry(line: string): Omit<Entry, 'line'> | undefined {
  const [, path = '', title = '', why = ''] = SCENARIO.exec(line) ?? [];
  const [isCode, number, shortNumber, reason = ''] = CRITERION.exec(line) ?? [];
  if (isCode && !/\.feature\s*$/i.test(path)) {
    const code = CODE_PREFIX + (number ?? shortNumber);
    return { subject: { kind: 'criterion', code }, reason: unquoted(reason) };
  }
  const [, name, excuse = ''] = CAPABILITY.exec(line) ?? [];
  if (name !== undefined) {
    return { subject: { kind: 'capability', name: name.toLowerCase() }, reason: unquoted(excuse) };
  }
  if (!/\.\w+\s*$/.test(path)) return undefined;
  const uri = path.trim().replaceAll('\\', '/');
  return {
    subject: { kind: 'scenario', uri, title: title.replace(/\\([\\|])/g, '$1').trim() },
    reason: why.trim(),
  };
}

function unquoted(reason: string): string {
  return reason.trim().replace(/^"([^"]*)"$/, '$1');
}

export function formatSubject(subject: Subject): string {
  if (subject.kind === 'criterion') return subject.code;
  if (subject.kind === 'capability') return `capability:${subject.name}`;
  const uri = subject.uri.replace(/^#/, './#');
  return `${uri} | ${subject.title.replace(/[\\|]/g, '\\$&').replace(/\s+/g, ' ')}`;
}
