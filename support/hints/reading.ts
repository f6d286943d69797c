// Reads a sentence as concepts and values.
import { distance } from 'fastest-levenshtein';
import { FILLERS, LEXICON } from './lexicon.js';

export interface Value {
  readonly kind: 'text' | 'duration' | 'number';
  /** As typed. */
  readonly text: string;
  /** The words since the value before, and those up to the next. */
  readonly before: string;
  readonly after: string;
}

export interface Reading {
  /** A word that the lexicon lacks is a concept of its own, and so is a kind of value: `#number`. */
  readonly concepts: ReadonlySet<string>;
  readonly values: readonly Value[];
}

const MAX_LENGTH = 500;
const UNIT = String.raw`(?:ms|milliseconds?|sec(?:ond)?s?|min(?:ute)?s?|h(?:ou)?rs?|days?|weeks?|years?|[smhd])`;
const SPAN = String.raw`(?:-?\d[\d.]*[ -]?(?:more )?${UNIT}(?![a-z])|(?:an?|one|two|three|five|ten) (?:second(?! [a-z]{5})|seconds|minutes?|hours?|days?)\b)`;
const VALUE = new RegExp(
  String.raw`(?<text>"[^"]*"|(?<!\w)'[^']*'(?!\w))|(?<![\w.])(?:(?<duration>${SPAN}(?: ?(?=\d)${SPAN})*)|` +
    String.raw`(?<number>-?\d+(?:,\d{3})*(?:\.\d+)?(?: ?%|(?![a-z\d]))|<[\w ]+>|(?:one|two|three|four|five)\b))`,
  'gi',
);

const fillers = new Set(FILLERS.split(/\s+/));
const byForm = new Map<string, string[]>();
const byStems = new Map<string, string[]>();
for (const [concepts, wordings] of Object.entries(LEXICON)) {
  for (const wording of wordings.split(', ')) {
    byForm.set(wording, concepts.split(' '));
    const stems = wording.split(' ').map(stemOf).join(' ');
    const isInflected = /^\w+(ed|ing|[^s]s)$/.test(wording);
    if (!isInflected) byStems.set(stems, concepts.split(' '));
  }
}
const LONGEST_WORDING = 5;
const singleWords = [...byForm.keys()].filter((wording) => /^\w{5,}$/.test(wording));

export function read(sentence: string): Reading {
  const text = sentence
    .slice(0, MAX_LENGTH)
    .replace(/\b0 (?=trade|order|trigger|event|bound)/, 'no ');
  const matches = [...text.matchAll(VALUE)];
  const gaps = [0, ...matches.map((match) => match.index + match[0].length)].map((from, index) =>
    wordsOf(text.slice(from, matches[index]?.index)).join(' '),
  );
  const values = matches.map((match, index): Value => {
    const isQuotedValue = /^"-?\d[\d.]*\w{0,2}"$/.test(match[0]);
    if (isQuotedValue) {
      const inner = match[0].slice(1, -1);
      const kind = /\d$/.test(inner) ? 'number' : 'duration';
      return { kind, text: inner, before: gaps[index]!, after: gaps[index + 1]! };
    }
    const kind = (['text', 'duration', 'number'] as const).find((each) => match.groups![each])!;
    return {
      kind,
      text: kind === 'duration' ? match[0].replace('more ', '') : match[0],
      before: gaps[index]!,
      after: gaps[index + 1]!,
    };
  });
  // What stands in quotes may be a name, which says nothing, or a term such as "continuous".
  const terms = values
    .filter(({ kind }) => kind === 'text')
    .flatMap((value) => conceptsOf(wordsOf(value.text)).filter((each) => TERMS.has(each)));
  const concepts = gaps.flatMap((gap) => conceptsOf(gap.split(' ')));
  return {
    concepts: new Set([...concepts, ...terms, ...values.map(({ kind }) => `#${kind}`)]),
    values,
  };
}

const TERMS = new Set(
  'continuous auction monitoring opening default network significant suspend refuse cancel fill settle terminate length min'.split(
    ' ',
  ),
);

export function isKnownConcept(concept: string): boolean {
  return CONCEPTS.has(concept);
}

const CONCEPTS = new Set([...byForm.values()].flat());

function wordsOf(text: string): string[] {
  const spaced = text.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return (
    spaced
      .replace(/\b(?:can|won)['’]t|n['’]t/g, ' not')
      .replaceAll('@', ' at ')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** The longest wording wins. */
function conceptsOf(words: readonly string[]): string[] {
  const concepts: string[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_WORDING, words.length - at);
    while (length > 1 && !meaningOf(words.slice(at, at + length))) length--;
    const wording = words.slice(at, (at += length));
    const [word = ''] = wording;
    if (length > 1 || (word !== '' && !fillers.has(word))) {
      concepts.push(...(meaningOf(wording) ?? meaningOfSlip(word) ?? [stemOf(word)]));
    }
  }
  return concepts;
}

function meaningOf(words: readonly string[]): string[] | undefined {
  return byForm.get(words.join(' ')) ?? byStems.get(words.map(stemOf).join(' '));
}

function meaningOfSlip(word: string): string[] | undefined {
  const letters = (text: string): string => [...text].sort().join('');
  const meant = singleWords.find((known) => {
    if (word.length < 5 || known[0] !== word[0]) return false;
    const edits = Math.min(distance(word, known), distance(word.replace(/(ed|s)$/, ''), known));
    return edits <= 1 || (edits === 2 && letters(word) === letters(known));
  });
  return meant === undefined ? undefined : byForm.get(meant);
}

function stemOf(word: string): string {
  if (word.length <= 3) return word.replace(/(.)\1$/, '$1');
  return word
    .replace(/ie[sd]$/, 'y')
    .replace(/(?<=.{3})(?:ing|ed)$|(?<!s)s$/, '')
    .replace(/e$/, '')
    .replace(/(.)\1$/, '$1');
}
