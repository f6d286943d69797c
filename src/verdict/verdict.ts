// The one place where a result becomes a conclusion and an exit code.
import { counted } from '../text/wording.js';
import type { Problem, Result } from './result.js';

export const CONCLUSIONS = [
  'conforms',
  'does-not-conform',
  'inconclusive',
  'driver-fault',
] as const;
export type Conclusion = (typeof CONCLUSIONS)[number];

export interface Verdict {
  readonly conclusion: Conclusion;
  readonly exitCode: 0 | 1 | 2 | 3;
  /** The answer and what qualifies it, which read as one sentence when joined. */
  readonly headline: readonly [answer: string, caveat: string];
  /** A pass that leaves nothing out. */
  readonly isClean: boolean;
  /** One sentence for each thing that keeps it from being a pass, the gravest first. */
  readonly problems: readonly string[];
  /** One sentence for each reason why requirements were not tested, with their names. */
  readonly untested: readonly string[];
}

/** The first kind that a result has decides it. */
const DECIDED_BY: readonly (readonly [Problem['kind'], Conclusion, answer: string])[] = [
  ['driver-fault', 'driver-fault', 'No verdict: the driver broke'],
  ['breach', 'does-not-conform', 'Does not conform'],
  ['scenario', 'inconclusive', 'No verdict: a scenario is at fault, and not the venue'],
  ['unjudged', 'inconclusive', 'No verdict: too little was judged'],
  ['list', 'inconclusive', 'No verdict: the list of known failures is out of date'],
];
const NOTHING_JUDGED: Problem = { kind: 'unjudged', text: 'Nothing was put to the test.' };
const NAMES_IN_HEADLINE = 4;

export function verdictOn(result: Result): Verdict {
  const { source, judged, scope = [] } = result;
  const grounds = judged > 0 || result.grounds.length > 0 ? result.grounds : [NOTHING_JUDGED];
  const ofKind = (wanted: Problem['kind']): Problem[] =>
    grounds.filter(({ kind }) => kind === wanted);
  const [, conclusion = 'conforms', answer = 'Conforms'] =
    DECIDED_BY.find(([kind]) => ofKind(kind).length > 0) ?? [];

  const butFor = conclusion === 'conforms' ? reservationsOf(result).join(' and ') : '';
  const confined = scope.length > 0 ? ` (${scope.join('; ')})` : '';
  const isRecordedPass = source === 'recording' && conclusion === 'conforms';
  const caveat =
    (isRecordedPass ? ` as far as this recording shows${butFor && ','}` : '') +
    (butFor && ` but for ${butFor}`);
  return {
    conclusion,
    exitCode: exitCodeOf(conclusion, result),
    headline: [answer + (caveat && ','), caveat + confined],
    isClean: conclusion === 'conforms' && butFor === '',
    problems: DECIDED_BY.flatMap(([kind]) => ofKind(kind)).map(({ text }) => text),
    untested: untestedSentences(result),
  };
}

export function withVerdict<R extends Result>(result: R): R & Verdict {
  return { ...result, ...verdictOn(result) };
}

function exitCodeOf(conclusion: Conclusion, { source }: Result): Verdict['exitCode'] {
  if (conclusion === 'conforms') return 0;
  if (conclusion === 'driver-fault') return 3;
  // To those who script `prim fuzz`, 1 means that it found something.
  return conclusion === 'inconclusive' && source === 'search' ? 2 : 1;
}

/** Only a run sets out to test every requirement. */
function reservationsOf({ source, reservations = [], requirements }: Result): readonly string[] {
  const names = requirements.filter(({ whyUntested }) => whyUntested).map(({ name }) => name);
  if (source !== 'run' || names.length === 0) return reservations;
  const named = names.length <= NAMES_IN_HEADLINE ? ` (${names.join(', ')})` : '';
  return [...reservations, `${counted(names.length, 'requirement')} not tested${named}`];
}

function untestedSentences({ requirements }: Result): string[] {
  const reasons = new Set(requirements.flatMap(({ whyUntested }) => whyUntested ?? []));
  return [...reasons].map((reason) => {
    const names = requirements.filter((each) => each.whyUntested === reason).map((r) => r.name);
    return `${names.join(', ')} ${names.length === 1 ? 'was' : 'were'} not tested, since ${reason}.`;
  });
}
