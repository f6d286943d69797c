import type { Judgement, RequirementResult, CriterionVerdict } from '../../verdict/run-result.js';
import { STANDINGS, type Standing } from '../totals.js';
import { html, type Markup } from './markup.js';

export type Status = CriterionVerdict | Standing | RequirementResult['verdict'];

/** Each has a sign and a word, so that colour is never the only cue. In the order of the page. */
export const LOOKS: Record<Status, { sign: string; word: string; tone: string }> = {
  passed: { sign: '✓', word: 'passed', tone: 'good' },
  held: { sign: '✓', word: 'held', tone: 'good' },
  failed: { sign: '✕', word: 'failed', tone: 'bad' },
  broken: { sign: '✕', word: 'broken', tone: 'bad' },
  'driver-fault': { sign: '!', word: 'driver fault', tone: 'warn' },
  inconclusive: { sign: '!', word: 'inconclusive', tone: 'warn' },
  unsupported: { sign: '⊘', word: 'unsupported', tone: 'warn' },
  uncovered: { sign: '○', word: 'uncovered', tone: 'plain' },
  untested: { sign: '○', word: 'untested', tone: 'plain' },
  'not-run': { sign: '○', word: 'not run', tone: 'plain' },
  decision: { sign: '≠', word: STANDINGS.decision, tone: 'plain' },
  optional: { sign: '⊘', word: STANDINGS.optional, tone: 'plain' },
  limit: { sign: '⊘', word: STANDINGS.limit, tone: 'plain' },
  'not-applicable': { sign: '–', word: 'not applicable', tone: 'plain' },
};

export function sign(status: Status): Markup {
  return html`<i aria-hidden="true">${LOOKS[status].sign}</i>`;
}

export function word(status: Status, knownFailure?: string): string {
  return LOOKS[status].word + (knownFailure === undefined ? '' : ' (known)');
}

export function badge(status: Status, knownFailure?: string): Markup {
  const text = word(status, knownFailure);
  return html`<span class="badge ${LOOKS[status].tone}">${sign(status)} ${text}</span>`;
}

export function knownFailureNote({
  knownFailure,
}: Pick<Judgement, 'knownFailure'>): Markup | false {
  return (
    knownFailure !== undefined && html`<p class="note"><b>Known failure.</b> ${knownFailure}</p>`
  );
}

/** The statuses that occur, each with its count. */
export function census<S extends Status>(statuses: readonly S[]): [S, number][] {
  return (Object.keys(LOOKS) as S[])
    .map((status): [S, number] => [status, statuses.filter((each) => each === status).length])
    .filter(([, count]) => count > 0);
}

/** `39 passed, 2 failed`. */
export function tally(statuses: readonly Status[]): string {
  const parts = census(statuses).map(([status, count]) => `${count} ${word(status)}`);
  return parts.join(', ') || 'none';
}
