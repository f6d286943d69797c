import type { RunResult } from '../../criteria/results.js';
import { counted } from '../../wording.js';
import {
  headlineParts,
  judgedNothing,
  missingCapabilities,
  notModelled,
  reservations,
} from '../summary.js';
import { html, type Content, type Markup } from './markup.js';
import { otherScenariosOf, outcomes } from './sections.js';
import { LOOKS, sign, tally, type Status } from './verdicts.js';

const PROBLEMS_IN_VIEW = 3;

function statusOf(result: RunResult): Status {
  const { conclusion } = result;
  if (conclusion === 'driver-fault') return 'driver-fault';
  if (conclusion === 'does-not-conform') return 'failed';
  return reservations(result).length > 0 || judgedNothing(result) ? 'inconclusive' : 'passed';
}

export function implementationOf({ implementation }: RunResult): string {
  return implementation ? `${implementation.name} ${implementation.version}` : 'unknown';
}

export function overview(result: RunResult): Markup {
  const status = statusOf(result);
  const [verdict, caveat] = headlineParts(result);
  return html`<header class="card overview ${LOOKS[status].tone}">
    <p class="muted">Price monitoring · 0032-PRIM</p>
    <h1>${sign(status)} ${verdict}${caveat && html`<small>${caveat}</small>`}</h1>
    <dl class="facts">${facts(result)}</dl>
    ${problemList(result.problems)}
  </header>`;
}

function facts(result: RunResult): Content {
  const { rules, criteria, protections, decisions, scenarios } = result;
  const verdicts = (judged: typeof criteria | typeof protections): string =>
    tally(judged.map(({ verdict }) => verdict));
  const missing = missingCapabilities(result).join(', ');
  const others = otherScenariosOf(result);
  const passedOver = notModelled(result).total;
  return [
    fact('Implementation', implementationOf(result)),
    fact('Rules', rules),
    fact('Criteria', verdicts(criteria), 'criteria'),
    protections.length > 0 && fact('Protections', verdicts(protections), 'protections'),
    decisions.length > 0 && fact('Decisions', outcomes(decisions), 'decisions'),
    others.length > 0 && fact('Other scenarios', outcomes(others), 'others'),
    fact('All scenarios', outcomes(scenarios)),
    missing !== '' && fact('Missing capabilities', missing),
    passedOver > 0 && fact('Not modelled', counted(passedOver, 'check'), 'not-modelled'),
  ];
}

function fact(name: string, value: string, section?: string): Markup {
  return html`<div>
    <dt>${name}</dt>
    <dd>${section ? html`<a href="#${section}">${value}</a>` : value}</dd>
  </div>`;
}

/** A long list is folded, so that the map stays on the first screen. */
function problemList(problems: readonly string[]): Content {
  if (problems.length === 0) return false;
  const list = (items: readonly string[]): Markup =>
    html`<ul class="problems">
      ${items.map((problem) => html`<li>${problem}</li>`)}
    </ul>`;
  if (problems.length <= PROBLEMS_IN_VIEW + 1) return list(problems);
  return html`${list(problems.slice(0, PROBLEMS_IN_VIEW))}
    <details>
      <summary>${problems.length - PROBLEMS_IN_VIEW} more problems</summary>
      ${list(problems.slice(PROBLEMS_IN_VIEW))}
    </details>`;
}
