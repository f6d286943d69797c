// The step definitions, ours and the user's. A process can load them only once.
import { fileURLToPath } from 'node:url';
import {
  ExpressionFactory,
  ParameterType,
  ParameterTypeRegistry,
  type Expression,
} from '@cucumber/cucumber-expressions';
import { loadSupport, runCucumber, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import type { StepDefinition } from '@cucumber/messages';
import type { VocabularyEntry } from '../../support/vocabulary.js';
import { asGlob, NO_SOURCES, QUIET, RUNTIME } from './cucumber-options.js';
import { moduleUrl } from './locations.js';
import { chooseStepFiles, vocabularyLoaded } from './step-choice.js';

export interface Definitions {
  readonly library: ISupportCodeLibrary;
  /** The user's files that were loaded. */
  readonly stepFiles: readonly string[];
  /** Ours, then the user's. */
  readonly steps: readonly DefinedStep[];
  readonly isKnownStep: (text: string) => boolean;
}

export interface DefinedStep {
  readonly pattern: string | RegExp;
  readonly expression: Expression & { readonly regexp: RegExp };
}

let library: Promise<ISupportCodeLibrary> | undefined;
let loaded: { files: string; definitions: Promise<Definitions> } | undefined;

/** A process with other step files is needed. */
export class StepsAlreadyLoaded extends Error {}

/** Loads our own steps, and leaves Cucumber open for those of `loadDefinitions`. */
export async function loadVocabulary(): Promise<readonly VocabularyEntry[]> {
  const loader = asGlob(fileURLToPath(moduleUrl('src/run/step-loader')));
  library ??= loadSupport({ sources: NO_SOURCES, support: { importPaths: [loader] } });
  await Promise.race([vocabularyLoaded, library]);
  return (await import('../../support/vocabulary.js')).vocabulary;
}

export function loadDefinitions(stepFiles: readonly string[] = []): Promise<Definitions> {
  const files = JSON.stringify(stepFiles);
  loaded ??= { files, definitions: load(stepFiles) };
  if (loaded.files === files) return loaded.definitions;
  throw new StepsAlreadyLoaded('Other step files are already loaded in this process.');
}

async function load(stepFiles: readonly string[]): Promise<Definitions> {
  await loadVocabulary();
  chooseStepFiles(stepFiles);
  const support = await library!;
  const steps = await stepsIn(support);
  return {
    library: support,
    stepFiles,
    steps,
    isKnownStep: (text) => steps.some(({ expression }) => text.search(expression.regexp) >= 0),
  };
}

/** Cucumber tells what a library holds in the messages that open a run. */
async function stepsIn(support: ISupportCodeLibrary): Promise<DefinedStep[]> {
  const registry = new ParameterTypeRegistry();
  const patterns: (string | RegExp)[] = [];
  const runtime = { ...RUNTIME, dryRun: true };
  await runCucumber({ sources: NO_SOURCES, support, runtime, formats: QUIET }, {}, (envelope) => {
    if (envelope.stepDefinition) patterns.push(patternOf(envelope.stepDefinition));
    if (!envelope.parameterType) return;
    const { name, regularExpressions } = envelope.parameterType;
    registry.defineParameterType(new ParameterType(name, [...regularExpressions], null));
  });
  const factory = new ExpressionFactory(registry);
  return patterns.map((pattern) => ({
    pattern,
    expression: factory.createExpression(pattern) as DefinedStep['expression'],
  }));
}

function patternOf({ pattern: { source, type } }: StepDefinition): string | RegExp {
  if (`${type}` === 'CUCUMBER_EXPRESSION') return source;
  const [, body = source, flags] = /^\/(.*)\/([a-z]+)$/s.exec(source) ?? [];
  return new RegExp(body, flags);
}
