// Finds the phrases that someone meant.
import type { PickleStep } from '@cucumber/messages';
import { phraseOf } from '../precedence.js';
import { vocabulary, type Dialect, type Keyword } from '../vocabulary.js';
import { filledIn } from './filling.js';
import { isSlipFor, Ranking, type Guess, type Phrase } from './ranking.js';

export interface DefinedStep {
  readonly pattern: string | RegExp;
  readonly expression: { match(text: string): unknown };
}

const MAX_HINTS = 3;
const KEYWORDS: Partial<Record<string, Keyword>> = {
  Context: 'Given',
  Action: 'When',
  Outcome: 'Then',
};

/** What to tell of an unknown step. `neighbours` are the texts of its file's steps. */
export function adviceOn(
  { text, type, argument }: PickleStep,
  neighbours: readonly string[],
  steps: readonly DefinedStep[],
): string {
  const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
  const dialect = dialectOf(text, neighbours, steps);
  const hints = hintsFor({ text, table, keyword: KEYWORDS[type ?? ''] }, dialect, steps);
  if (hints.length === 0) {
    return `Unknown step, and no phrase is like it. \`prim steps${dialect === 'vega' ? ' --vega' : ''} WORD\` searches them.`;
  }
  const lines = hints.map(({ keyword, filled }) => (keyword ? `${keyword} ${filled}` : filled));
  return `Unknown step. Did you mean:\n${lines.join('\n').replace(/^/gm, '  ')}`;
}

export function hintsFor(
  guess: Guess,
  dialect: Dialect,
  steps: readonly DefinedStep[],
): (Phrase & { filled: string })[] {
  return rankingOf(dialect, steps)
    .nearest(guess)
    .slice(0, MAX_HINTS)
    .map((phrase) => ({ ...phrase, filled: filledIn(phrase, guess) }));
}

/** Those that hold the words, or their concepts. Failing that, those that a guess would get. */
export function search(words: string, dialect: Dialect, steps: readonly DefinedStep[]): Phrase[] {
  const ranking = rankingOf(dialect, steps);
  const holds = (text: string): boolean => text.toLowerCase().includes(words.toLowerCase());
  const phrases = phrasesOf(dialect, steps);
  const found = [
    ...phrases.filter(({ phrase }) => holds(phrase)),
    ...ranking.about(words),
    ...phrases.filter(({ example, subject }) => holds(example) || holds(subject)),
  ];
  const best = found.length > 0 ? found : ranking.nearest({ text: words }).slice(0, MAX_HINTS);
  return [...new Map(best.map((each) => [each.phrase, each])).values()];
}

/** One vocabulary, then the user's own steps. */
export function phrasesOf(dialect: Dialect, steps: readonly DefinedStep[]): Phrase[] {
  const ours = new Set(vocabulary.map(({ phrase }) => phrase));
  const own = steps
    .map(({ pattern }) => phraseOf(pattern))
    .filter((phrase) => !ours.has(phrase))
    .map((phrase) => ({ phrase, example: phrase, subject: 'Your own' }));
  return [...vocabulary.filter((entry) => entry.dialect === dialect), ...own];
}

const rankings = new WeakMap<object, Partial<Record<Dialect, Ranking>>>();

function rankingOf(dialect: Dialect, steps: readonly DefinedStep[]): Ranking {
  if (!rankings.has(steps)) rankings.set(steps, {});
  return (rankings.get(steps)![dialect] ??= new Ranking(phrasesOf(dialect, steps)));
}

/** A file is in Vega's vocabulary if most of its known steps are. */
function dialectOf(
  unknown: string,
  texts: readonly string[],
  steps: readonly DefinedStep[],
): Dialect {
  const distinct = [...new Set(texts)];
  const uses = (dialect: Dialect): number => {
    const phrases = new Set(
      vocabulary.filter((entry) => entry.dialect === dialect).map(({ phrase }) => phrase),
    );
    const own = steps.filter(({ pattern }) => phrases.has(phraseOf(pattern)));
    return distinct.filter((text) => own.some(({ expression }) => expression.match(text))).length;
  };
  const lead = uses('vega') - uses('prim');
  if (lead !== 0) return lead > 0 ? 'vega' : 'prim';
  return vocabulary.find((entry) => isSlipFor(unknown, entry))?.dialect ?? 'prim';
}
