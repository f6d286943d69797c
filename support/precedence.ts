// Users wrote steps for what the vocabulary could not yet say, such as `{int} minutes pass`. Those
// must not become ambiguous, so our later phrases and spellings are defined to pass over them.
import { readFileSync } from 'node:fs';
import {
  CucumberExpression,
  ParameterType,
  ParameterTypeRegistry,
} from '@cucumber/cucumber-expressions';
import { defineParameterType, defineStep } from '@cucumber/cucumber';
import type { World } from './world.js';

interface ValueType<Value> {
  readonly name: string;
  /** What it has always read, then any later spellings. */
  readonly regexp: [RegExp, RegExp?];
  readonly transformer: (this: World, text: string) => Value;
}

type StepCode = (this: World, ...values: unknown[]) => unknown;

/** Begins a phrase that gives way. It matches no text, and nothing if a user's step matches. */
const GUARD = '{unlessOwnStep}';
const DEFINITION =
  /^(?![ \t]*(?:\/\/|\*)).*?\b(?:Given|When|Then|defineStep)\)?\(\s*(?:(['"`])((?:\\.|(?!\1).)*)\1|\/((?:\\.|\[.*?\]|[^/\n])+)\/)/gm;

const types: ValueType<unknown>[] = [];
const ownPatterns: (string | RegExp)[] = [];
let held: (() => void)[] | undefined;
/** Matches from the start of any text that a user's step matches. */
let own: string | undefined;

/** Until `releaseDefinitions`, when the user's steps are known. */
export function holdDefinitions(): void {
  held = [];
}

export function noteOwnStep(pattern: string | RegExp): void {
  ownPatterns.push(pattern);
}

/** Cucumber tells of its own steps only once it takes no more, so those are read as editors do. */
export function releaseDefinitions(stepFiles: readonly string[]): void {
  const patterns = [...ownPatterns, ...stepFiles.flatMap(patternsIn)];
  const sources = new Set(patterns.flatMap((pattern) => sourceOf(pattern) ?? []));
  if (sources.size > 0) {
    own = `(?:${[...sources].join('|')})`;
    defineParameterType({ name: GUARD.slice(1, -1), regexp: `(?!${own})`, useForSnippets: false });
  }
  for (const define of held?.splice(0) ?? []) define();
  held = undefined;
}

export function defineType<Value>(type: ValueType<Value>): void {
  types.push(type);
  whenReleased(() => {
    const [first, later] = type.regexp;
    const guard = own ? `(?<!^(?=${own}).*)` : '';
    // The brackets keep Cucumber from taking a user's `(\w+)` for our type of that pattern.
    const regexp = `(?:${first.source}${later ? `|${guard}(?:${later.source})` : ''})`;
    defineParameterType({ ...type, regexp, useForSnippets: false });
  });
}

/** `codeFor` is told how many values come before the phrase's own. */
export function definePhrase(
  phrase: string,
  givesWay: boolean,
  codeFor: (skipped: number) => StepCode,
): void {
  whenReleased(() =>
    givesWay && own ? defineStep(GUARD + phrase, codeFor(1)) : defineStep(phrase, codeFor(0)),
  );
}

/** The phrase as it was written. */
export function phraseOf(pattern: string | RegExp): string {
  return String(pattern).replace(GUARD, '');
}

function whenReleased(define: () => void): void {
  if (held) held.push(define);
  else define();
}

function patternsIn(file: string): (string | RegExp)[] {
  const code = readFileSync(file, 'utf8').replace(/^[ \t]*\/\*[^]*?\*\//gm, '');
  return [...code.matchAll(DEFINITION)].flatMap(([, , text, source]) => {
    try {
      return source === undefined ? text!.replace(/\\(.)/g, '$1') : new RegExp(source);
    } catch {
      return [];
    }
  });
}

/** With no groups that capture. A pattern that cannot be read is Cucumber's to report. */
function sourceOf(pattern: string | RegExp): string | undefined {
  try {
    const { source } = typeof pattern === 'string' ? regexpOf(pattern) : pattern;
    if (/\\[1-9k]/.test(source)) return undefined;
    const bare = source.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?<\w+>|(?!\?))/g, (token) =>
      token.startsWith('(') ? '(?:' : token,
    );
    return new RegExp(`.*?(?:${bare})`).source;
  } catch {
    return undefined;
  }
}

/** A parameter type of the user's own may match anything. */
function regexpOf(expression: string): RegExp {
  const registry = new ParameterTypeRegistry();
  for (const [, name] of expression.matchAll(/\{(\w+)\}/g)) {
    if (registry.lookupByTypeName(name!)) continue;
    const regexp = types.find((type) => type.name === name)?.regexp[0] ?? /.+/;
    registry.defineParameterType(new ParameterType(name, regexp, null));
  }
  return new CucumberExpression(expression, registry).regexp;
}
