import { resolve } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { GherkinDocument } from '@cucumber/messages';
import { planScenarios, type PlannedScenario } from '../verdict/scenarios.js';
import { readText } from '../text/inputs.js';
import { UsageError } from '../text/usage-error.js';
import { MAX_LINES, refuseLargeRun, refuseLargeText } from './feature-limits.js';
import { uriOf } from './locations.js';

const MAX_BYTES = 8 * 2 ** 20;

export interface FeatureFile {
  readonly path: string;
  readonly uri: string;
  readonly lines: readonly string[];
  readonly document: GherkinDocument;
  readonly scenarios: readonly PlannedScenario[];
}

const files = new WeakMap<GherkinDocument, FeatureFile>();

let lastId = 0;
const newId = (): string => `gherkin-${++lastId}`;

export function readFeatureFile(path: string): FeatureFile {
  const uri = uriOf(path);
  const text = featureText(path);
  const lines = text.split('\n', MAX_LINES + 2);
  refuseLargeText(uri, lines);
  const document = { ...parse(uri, text), uri };
  refuseLargeRun(uri, document);
  const scenarios = planScenarios(document, compile(document, uri, newId));
  const file = { path: resolve(path), uri, lines, document, scenarios };
  files.set(document, file);
  return file;
}

export function featureText(path: string): string {
  // A no-break space comes with text pasted from a page, and cannot be told from a space by eye.
  return readText(path, MAX_BYTES).replace(/[\u00a0\u202f]/g, ' ');
}

export function fileOf({ gherkinDocument }: PlannedScenario): FeatureFile {
  return files.get(gherkinDocument)!;
}

function parse(uri: string, text: string): GherkinDocument {
  try {
    return new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    // Later errors mostly follow from the first.
    const { message } = (error as { errors?: Error[] }).errors?.[0] ?? (error as Error);
    const [, line = '1', cause = message] = /^\((\d+):-?\d+\): (.*)/s.exec(message) ?? [];
    throw new UsageError(`${uri}:${line}: ${inPlainWords(cause)}`);
  }
}

function inPlainWords(cause: string): string {
  const [, expected, found] = /^expected: (.*?), got '(.*)'$/s.exec(cause) ?? [];
  if (expected === undefined || found === undefined) return cause;
  const rule = expected.includes('#FeatureLine')
    ? 'A file starts with "Feature:", and a comment with #'
    : 'Keywords start with a capital, a heading has a colon, and a table row starts with |';
  return `${JSON.stringify(found.slice(0, 80))} is not Gherkin here. ${rule}.`;
}
