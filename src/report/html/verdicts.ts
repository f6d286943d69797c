import type { Judgement, RequirementResult, CriterionVerdict } from '../../verdict/run-result.js';
import { inWords, type Standing } from '../totals.js';
import { html, type Markup } from './markup.js';

export type Status = CriterionVerdict | Standing | RequirementResult['verdict'] | 'not-chosen';

/** Each has a sign beside its word, so that colour is never the only cue. In the order of the page. */
export const LOOKS: Record<Status, { sign: string; tone: string }> = {
  passed: { sign: '✓', tone: 'good' },
  held: { sign: '✓', tone: 'good' },
  failed: { sign: '✕', tone: 'bad' },
  broken: { sign: '✕', tone: 'bad' },
  'driver-fault': { sign: '!', tone: 'warn' },
  inconclusive: { sign: '!', tone: 'warn' },
  unsupported: { sign: '⊘', tone: 'warn' },
  uncovered: { sign: '○', tone: 'plain' },
  untested: { sign: '○', tone: 'plain' },
  'not-run': { sign: '○', tone: 'plain' },
  decision: { sign: '≠', tone: 'plain' },
  optional: { sign: '⊘', tone: 'plain' },
  limit: { sign: '⊘', tone: 'plain' },
  'not-chosen': { sign: '–', tone: 'plain' },
  'not-applicable': { sign: '–', tone: 'plain' },
};

export function sign(status: Status): Markup {
  return html`<i aria-hidden="true">${LOOKS[status].sign}</i>`;
}

export function badge(status: Status, knownFailure?: string): Markup {
  const text = inWords(status, knownFailure);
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
  const parts = census(statuses).map(([status, count]) => `${count} ${inWords(status)}`);
  return parts.join(', ') || 'none';
}
