// Which phrases mean what a sentence does: the nearest of each phrase's wordings, by concepts.
import { distance } from 'fastest-levenshtein';
import type { Keyword } from '../vocabulary.js';
import { AKIN, EVERYDAY, PIVOTS } from './lexicon.js';
import { ACTING_CHECKS, MEANINGS } from './meanings.js';
import { isKnownConcept, read } from './reading.js';

export interface Phrase {
  readonly phrase: string;
  /** The step's text, with any table on the lines after it. */
  readonly example: string;
  readonly subject: string;
  /** Not known for a user's own. */
  readonly keyword?: Keyword;
}

export interface Guess {
  readonly text: string;
  readonly keyword?: Keyword;
  readonly table?: readonly (readonly string[])[];
}

type Concepts = ReadonlySet<string>;

/** Under this a phrase would be nonsense. */
const LEAST_SCORE = 0.36;
const LEAST_SHARE_OF_BEST = 0.58;
const UNUSED_WORD_WEIGHT = 1.2;

export class Ranking {
  private readonly entries;
  private readonly phrasesWith = new Map<string, number>();

  constructor(phrases: readonly Phrase[]) {
    this.entries = phrases.map((each) => {
      const [text = '', header = ''] = each.example.split('\n');
      const others = Object.hasOwn(MEANINGS, each.phrase) ? MEANINGS[each.phrase]!.split(';') : [];
      const unnamed = text.replace(/"[^"]*"/g, '""');
      const wordings = [unnamed, ...others].map((wording) => read(wording).concepts);
      const spoken = new Set(wordings.flatMap((concepts) => [...concepts]));
      for (const concept of spoken) {
        this.phrasesWith.set(concept, (this.phrasesWith.get(concept) ?? 0) + 1);
      }
      return { each, wordings, all: new Set([...spoken, ...read(header).concepts]) };
    });
  }

  /** The best first, and none that is far behind it. */
  nearest(guess: Guess): Phrase[] {
    const said = read([guess.text, ...(guess.table?.[0] ?? [])].join(' | ')).concepts;
    const scored = this.entries
      .map(({ each, wordings, all }) => {
        const likeness = Math.max(...wordings.map((wording) => this.likeness(said, wording, all)));
        return {
          each,
          score: isSlipFor(guess.text, each) ? 1 + likeness : likeness * suitability(guess, each),
        };
      })
      .sort((a, b) => b.score - a.score);
    const least = Math.max(LEAST_SCORE, (scored[0]?.score ?? 0) * LEAST_SHARE_OF_BEST);
    return scored.filter(({ score }) => score >= least).map(({ each }) => each);
  }

  /** Those that have to do with every one of the words. */
  about(words: string): Phrase[] {
    const said = read(words).concepts;
    if (said.size === 0) return [];
    return this.entries
      .filter(({ all }) => [...said].every((concept) => all.has(concept)))
      .map(({ each, wordings }) => {
        const uses = wordings.filter((wording) => [...said].every((word) => wording.has(word)));
        return { each, score: uses.reduce((sum, { size }) => sum + 1 / size, 0) };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ each }) => each);
  }

  /** How much of the wording was said, and how much of what was said the phrase accounts for. */
  private likeness(said: Concepts, wording: Concepts, all: Concepts): number {
    const shared = [...wording].filter((concept) => said.has(concept));
    const unshared = [...said].filter((concept) => !wording.has(concept));
    const nearby = unshared.filter((concept) => all.has(concept));
    const strange = unshared.filter((word) => !this.phrasesWith.has(word) && !isKnownConcept(word));
    if (evidenceIn(shared) === 0 || evidenceIn([...shared, ...nearby]) <= strange.length) return 0;

    const akin = [...wording].filter(
      (concept) => !said.has(concept) && unshared.some((other) => areAkin(concept, other)),
    );
    const matched = this.weigh(shared) + 0.5 * this.weigh(akin);
    const covered = matched / this.weigh(wording);
    const explained = Math.min(1, (matched + 0.6 * this.weigh(nearby)) / this.weigh(said));
    const agreement = said.has('not') === wording.has('not') ? 1 : 0.52;
    const lacksPivot = PIVOTS.some(
      (pivot) => wording.has(pivot) && !said.has(pivot) && !akin.includes(pivot),
    );
    return ((lacksPivot ? 0.6 : 1) * agreement * 2 * covered * explained) / (covered + explained);
  }

  /** The fewer phrases have a concept, the more it tells. */
  private weigh(concepts: Iterable<string>): number {
    let sum = 0;
    for (const concept of concepts) {
      const count = this.phrasesWith.get(concept);
      if (count) sum += Math.log(1 + this.entries.length / (count + 2));
      else sum += UNUSED_WORD_WEIGHT;
    }
    return sum;
  }
}

/** How surely these concepts are about a market, against one for each strange word. */
function evidenceIn(concepts: readonly string[]): number {
  const words = concepts.filter((concept) => !concept.startsWith('#') && concept !== 'not');
  return words.reduce((sum, concept) => sum + (EVERYDAY.includes(concept) ? 1 : 2.5), 0);
}

function areAkin(one: string, other: string): boolean {
  return AKIN.some((family) => family.includes(one) && family.includes(other));
}

/** Whether the text is the phrase, but for its case, its spacing or a letter or two. */
export function isSlipFor(text: string, { example }: Phrase): boolean {
  const [typed, known] = [text.slice(0, 500), example.split('\n')[0]!].map((each) =>
    each
      .toLowerCase()
      .replace(/"[^"]*"|\{\w*\}|-?\d[\w.]*/g, '_')
      .replace(/[\s:.]/g, ''),
  ) as [string, string];
  const denies = (words: string): boolean => read(words).concepts.has('not');
  return (
    distance(typed, known) <= Math.min(2, known.length / 10) &&
    denies(text) === denies(example.split('\n')[0]!)
  );
}

/** A check does not do for an action, nor the other way about. */
function suitability(guess: Guess, { phrase, keyword }: Phrase): number {
  const fitsTable = !guess.table || phrase.endsWith(':') || !keyword ? 1 : 0.7;
  const wanted =
    guess.keyword !== 'Given' && /\b(should|must|expect|quer(y|ies))\b/i.test(guess.text)
      ? 'Then'
      : guess.keyword;
  if (!wanted || !keyword || wanted === keyword) return fitsTable;
  const areActions = wanted !== 'Then' && (keyword !== 'Then' || ACTING_CHECKS.includes(phrase));
  return fitsTable * (areActions ? 0.88 : 0.62);
}
