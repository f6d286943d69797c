// A project's features/ may also hold another Cucumber suite. Its files are told from ours by their
// text, since they need not parse, and to load its steps might open a browser or replace the World.
import { CucumberExpression, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { dialects } from '@cucumber/gherkin';
import { distance } from 'fastest-levenshtein';
import type { VocabularyEntry } from '../../support/vocabulary.js';
import { featureText } from './feature-file.js';
import { MAX_LINES } from './feature-limits.js';
import { isFeature } from './find-files.js';
import { sourceOf } from './step-files.js';

const OUR_TAG =
  /^[^\S\n]*(?:@.*\s)?@(?:0032-PRIM-|shows:|open:|protection:|(?:rules|except):(?:spec|vega))/im;
const DEFINITION =
  /\b(?:Given|When|Then|And|But|defineStep)\s*\(\s*(?:(['"`])((?:\\.|(?!\1)[^\\\n])*)\1|\/((?:\\.|\[[^\]\n]*\]|[^\\/[\n])+)\/([a-z]*))/g;
/** The share of a step's letters that may be mistyped. */
const SLIPS = 0.15;
const LONGEST_STEP = 300;

export interface OtherSuite {
  readonly features: readonly string[];
  readonly stepFiles: readonly string[];
}

type Matcher = (step: string) => boolean;

export function otherSuiteAmong(
  features: readonly string[],
  { forUs, inDoubt }: Record<'forUs' | 'inDoubt', readonly string[]>,
  vocabulary: readonly VocabularyEntry[],
): OtherSuite {
  const doubtful = new Map(inDoubt.map((file) => [file, definedIn([file])]));
  const isOwn = definedIn(forUs);
  const isInVocabulary = anyOf(vocabulary.flatMap(({ phrase }) => loosely(phrase)));
  const isLikeOurs = resembling(vocabulary);
  const setsOurScene = resembling(
    vocabulary.filter(({ keyword, dialect }) => keyword === 'Given' && dialect === 'prim'),
  );

  // One step is enough, so that a file of ours fails, however much of it is mistyped.
  const isOurs = (text: string, steps: readonly string[]): boolean => {
    const open = steps.filter((step) => ![...doubtful.values()].some((defines) => defines(step)));
    if (OUR_TAG.test(text) || open.some((step) => isOwn(step) || setsOurScene(step))) return true;
    return steps.length > 0 && open.filter(isLikeOurs).length >= steps.length / 2;
  };

  const others: string[] = [];
  const needed: string[] = [];
  let anyOurs = false;
  for (const file of features) {
    const text = textOf(file);
    const steps = stepsIn(text);
    if (!isOurs(text, steps)) others.push(file);
    else {
      anyOurs = true;
      needed.push(...steps.filter((step) => !isInVocabulary(step) && !isOwn(step)));
    }
  }
  if (anyOurs && others.length === 0) return { features: [], stepFiles: [] };
  const unneeded = [...doubtful].filter(([, defines]) => !needed.some(defines));
  return { features: others, stepFiles: unneeded.map(([file]) => file) };
}

function textOf(file: string): string {
  try {
    return featureText(file);
  } catch (error) {
    // `model.features` may be any data, but a feature that cannot be read may be one of ours.
    if (isFeature(file)) throw error;
    return '';
  }
}

function stepsIn(text: string): string[] {
  const dialect =
    dialects[/^[^\S\n]*#[^\S\n]*language\s*:\s*(\S+)/m.exec(text)?.[1] ?? 'en'] ?? dialects.en!;
  const keywords = [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but]
    .flat()
    .map((keyword) => keyword.toLowerCase())
    .sort((a, b) => b.length - a.length);
  const steps = text.split('\n', MAX_LINES).flatMap((written) => {
    const line = written.trim().slice(0, LONGEST_STEP);
    const keyword = keywords.find((one) => line.toLowerCase().startsWith(one));
    // An outline's placeholder most often stands for a number.
    return keyword
      ? line
          .slice(keyword.length)
          .trim()
          .replace(/<[^<>]+>/g, '1')
      : [];
  });
  return [...new Set(steps)];
}

function definedIn(files: readonly string[]): Matcher {
  const definitions = files.flatMap((file) => [...sourceOf(file).matchAll(DEFINITION)]);
  return anyOf(
    definitions.flatMap(([, , phrase, source, flags]) =>
      phrase === undefined
        ? unlessInvalid(() => new RegExp(source!, flags))
        : loosely(phrase.replace(/\$\{[^}]*\}/g, '{}').replace(/\\(['"`\\])/g, '$1')),
    ),
  );
}

function resembling(entries: readonly VocabularyEntry[]): Matcher {
  // Around any values, "{duration} passes" would be most people's step.
  const wordy = entries.filter(({ phrase }) => wordsIn(phrase) >= 3);
  const matches = anyOf(wordy.flatMap(({ phrase }) => loosely(phrase)));
  const examples = entries.map(({ example }) => shapeOf(example.split('\n', 1)[0]!));
  return (step) => {
    const shape = shapeOf(step);
    const slips = Math.floor(shape.length * SLIPS);
    const isNear = (example: string): boolean =>
      Math.abs(example.length - shape.length) <= slips && distance(example, shape) <= slips;
    return matches(step) || examples.some(isNear);
  };
}

function wordsIn(phrase: string): number {
  return phrase.replace(/\{\w*\}/g, '').match(/\S+/g)?.length ?? 0;
}

function shapeOf(step: string): string {
  return step.toLowerCase().replace(/"[^"]*"|-?\d[\w.]*/g, '_');
}

/** Parameter types are known only once all steps are loaded, so any text stands for a value. */
function loosely(phrase: string): RegExp[] {
  const untyped = phrase.replace(/\{(?!string\})\w*\}/g, '{}');
  return unlessInvalid(() => new CucumberExpression(untyped, new ParameterTypeRegistry()).regexp);
}

function unlessInvalid(compile: () => RegExp): RegExp[] {
  try {
    return [compile()];
  } catch {
    return [];
  }
}

function anyOf(patterns: readonly RegExp[]): Matcher {
  return (step) => patterns.some((pattern) => step.search(pattern) >= 0);
}
