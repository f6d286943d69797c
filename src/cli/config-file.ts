// Finds and reads prim.config.json. Its keys are the flags of `prim run`, and `paths`.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Command, type Option } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { readJson, type Json } from '../text/json.js';
import { endsOf } from '../text/inputs.js';
import { quoted } from '../text/printable.js';
import { UsageError } from '../text/usage-error.js';
import { addRunOptions, collect } from './run-options.js';

export const CONFIG_FILE = 'prim.config.json';
export const CONFIG_VERSION = 1;

const MAX_BYTES = 2 ** 20;
const MISTAKES_SHOWN = 20;

type Kind = 'switch' | 'text' | 'list' | 'object';

export interface Setting {
  readonly key: string;
  readonly value: boolean | string | string[];
  /** `FILE:LINE`. */
  readonly place: string;
}

/** In this folder or one above it, as far as the root of the repository. */
export function findConfigFile(folder = resolve('.')): string | undefined {
  if (existsSync(join(folder, CONFIG_FILE))) return relative('.', join(folder, CONFIG_FILE));
  const isRoot =
    dirname(folder) === folder ||
    ['.git', 'package.json'].some((name) => existsSync(join(folder, name)));
  return isRoot ? undefined : findConfigFile(dirname(folder));
}

/** A key with a mistake leaves the others usable: `reports` is needed even then. */
export function readConfigFile(file: string): { settings: Setting[]; mistakes: string[] } {
  const root = readJson(file, MAX_BYTES);
  if (root.kind !== 'object') {
    throw new UsageError(
      `${file}:${root.line}: expected an object, such as {"driver": "./adapter"}`,
    );
  }
  const version = root.children.find(({ key }) => key === 'version');
  if (version && Number(version.text) !== CONFIG_VERSION) {
    throw new UsageError(
      `${file}:${version.line}: this release reads only version ${CONFIG_VERSION} of the config ` +
        `file, not ${quoted(version.text)}. Is a newer prim-conformance needed?`,
    );
  }

  const kinds = kindsOfKeys();
  const settings: Setting[] = [];
  const mistakes: string[] = [];
  const seen = new Set<string>();
  for (const node of root.children.filter((child) => child !== version)) {
    const { key } = node;
    const place = `${file}:${node.line}`;
    const kind = kinds.get(key);
    const value = kind && valueOf(node, kind);
    if (mistakes.length >= MISTAKES_SHOWN && (seen.has(key) || value === undefined)) continue;
    if (seen.has(key)) mistakes.push(`${place}: the key ${quoted(key)} comes twice`);
    else if (!kind)
      mistakes.push(`${place}: unknown key ${quoted(key)}. ${hint(key, [...kinds.keys()])}`);
    else if (value !== undefined) settings.push({ key, value, place });
    else if (node.kind !== 'null') mistakes.push(`${place}: "${key}" takes ${EXPECTED[kind]}`);
    seen.add(key);
  }
  return {
    settings: settings.filter(({ value }) => !Array.isArray(value) || value.length > 0),
    mistakes,
  };
}

/** What a file that cannot be used seems to say of a run's outputs, so that old ones can be cleared. */
export function outputsNamedIn(file: string): { reports?: string; format: string[] } {
  const text = (endsOf(file)?.start ?? '')
    .replaceAll('\0', '')
    .replace(/("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[^]*?\*\//g, '$1')
    .replace(/['“”‘’]/g, '"')
    .replace(/\\([\\/])/g, '$1');
  return {
    reports: /\breport\w*"?\s*[:=]?[\s[]*"([^"\n]+)/.exec(text)?.[1],
    format: /\bformat"?\s*:\s*(\[[^\]]*|"[^"]*")/.exec(text)?.[1]?.match(/[\w-]+:[^"]+/g) ?? [],
  };
}

const EXPECTED: Readonly<Record<Kind, string>> = {
  switch: 'true or false',
  text: 'a string or a number',
  list: 'a string, or a list of strings',
  object: 'an object',
};

function kindsOfKeys(): Map<string, Kind> {
  const kindOf = (option: Option): Kind => {
    if (!option.required) return 'switch';
    if (option.flags.endsWith('<json>')) return 'object';
    return option.parseArg === collect ? 'list' : 'text';
  };
  const { options } = addRunOptions(new Command());
  return new Map([
    ['paths', 'list'],
    ...options.map((option) => [option.attributeName(), kindOf(option)] as const),
  ]);
}

function valueOf(node: Json, kind: Kind): Setting['value'] | undefined {
  const isBoolean = node.kind === 'scalar' && ['true', 'false'].includes(node.text);
  const isText = ({ kind }: Json): boolean => kind === 'scalar' && !isBoolean;
  const items = node.kind === 'array' ? node.children : [node];
  switch (kind) {
    case 'switch':
      return isBoolean ? node.text === 'true' : undefined;
    case 'text':
      return isText(node) ? node.text : undefined;
    case 'list':
      return items.every(isText) ? items.map(({ text }) => text) : undefined;
    case 'object':
      return node.kind === 'object' ? JSON.stringify(plain(node)) : undefined;
  }
}

function plain({ kind, text, children }: Json): unknown {
  if (kind === 'array') return children.map(plain);
  if (kind === 'object') return Object.fromEntries(children.map((one) => [one.key, plain(one)]));
  return /^(?:true|false|null|0|-?[1-9]\d*)$/.test(text) ? JSON.parse(text) : text;
}

function hint(key: string, keys: readonly string[]): string {
  const folded = keys.map((known) => known.toLowerCase());
  const typed = key
    .slice(0, 80)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
  const nearest = closest(typed, folded);
  return distance(typed, nearest) <= 2
    ? `Did you mean "${keys[folded.indexOf(nearest)]}"?`
    : `The keys are version, ${keys.join(', ')}.`;
}
