// The step definitions, ours and the user's. A process can load them only once.
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSupport, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { distance } from 'fastest-levenshtein';
import { moduleUrl } from './locations.js';
import { matchNatively, type Expression } from './native-matching.js';

export interface Definitions {
  readonly library: ISupportCodeLibrary;
  readonly isKnownStep: (text: string) => boolean;
  readonly nearestPhrase: (text: string) => string;
}

interface StepDefinition {
  readonly pattern: string | RegExp;
  readonly expression: Expression;
  matchesStepName(text: string): boolean;
}

export const NO_SOURCES = {
  defaultDialect: 'en',
  paths: [] as string[],
  names: [] as string[],
  tagExpression: '',
  order: 'defined',
} as const;

let loaded: Promise<Definitions> | undefined;

export function loadDefinitions(stepFiles: readonly string[] = []): Promise<Definitions> {
  const files = JSON.stringify(stepFiles);
  if (loaded && process.env.PRIM_STEP_FILES !== files) {
    throw new Error('Other step files are already loaded in this process.');
  }
  // The environment is what reaches parallel workers.
  process.env.PRIM_STEP_FILES = files;
  return (loaded ??= load());
}

/** Cucumber takes every path as a glob. */
export function asGlob(path: string): string {
  return relative('.', path)
    .replaceAll(sep, '/')
    .replace(/[*?([]/g, '[$&]');
}

async function load(): Promise<Definitions> {
  const loader = asGlob(fileURLToPath(moduleUrl('src/run/step-loader')));
  const library = await loadSupport({
    sources: { ...NO_SOURCES, paths: [loader] },
    support: { importPaths: [loader] },
  });
  const { stepDefinitions } = library as unknown as { stepDefinitions: StepDefinition[] };
  for (const { expression } of stepDefinitions) matchNatively(expression);
  const { vocabulary } = await import('../../support/vocabulary.js');

  const ours = new Set(vocabulary.map(({ phrase }) => String(phrase)));
  const phrases = [
    ...vocabulary.map(({ example }) => firstLineOf(example)),
    ...stepDefinitions.map(({ pattern }) => String(pattern)).filter((phrase) => !ours.has(phrase)),
  ];
  return {
    library,
    isKnownStep: (text) => stepDefinitions.some((definition) => definition.matchesStepName(text)),
    nearestPhrase: (text) => nearest(text, phrases),
  };
}

function firstLineOf(example: string): string {
  return example
    .trim()
    .split('\n', 1)[0]!
    .replace(/^(?:Given|When|Then) /, '');
}

function nearest(text: string, phrases: readonly string[]): string {
  const wanted = withoutValues(text.slice(0, 500));
  const distances = phrases.map((phrase) => distance(wanted, withoutValues(phrase)));
  return phrases[distances.indexOf(Math.min(...distances))]!;
}

function withoutValues(phrase: string): string {
  return phrase.toLowerCase().replace(/"[^"]*"|\{\w*\}|-?\d[\w.]*/g, '_');
}
