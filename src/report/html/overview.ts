import type { RunResult } from '../../verdict/run-result.js';
import { counted } from '../../text/wording.js';
import * as summary from '../summary.js';
import { standings } from '../totals.js';
import { html, type Content, type Markup } from './markup.js';
import { bullets, facts } from './blocks.js';
import { LOOKS, sign, tally, type Status } from './verdicts.js';

const PROBLEMS_IN_VIEW = 3;

function statusOf({ conclusion, isClean }: RunResult): Status {
  if (conclusion === 'driver-fault') return 'driver-fault';
  if (conclusion === 'does-not-conform') return 'failed';
  return isClean ? 'passed' : 'inconclusive';
}

export function overview(result: RunResult): Markup {
  const status = statusOf(result);
  const [verdict, caveat] = result.headline;
  // The findings say what the failures amount to.
  const summed = new Set(
    result.grounds.flatMap(({ kind, isSummary, text }) =>
      kind === 'breach' && isSummary ? text : [],
    ),
  );
  const problems = result.problems.filter(
    (text) => result.findings.length === 0 || !summed.has(text),
  );
  return html`<header class="card overview ${LOOKS[status].tone}">
    <p class="muted">Price monitoring · 0032-PRIM · ${summary.implementationOf(result)}</p>
    <h1>${sign(status)} ${verdict}${caveat && html`<small>${caveat}</small>`}</h1>
    ${facts(counts(result))}
    ${problemList([...problems, ...result.untested, ...result.warnings.map((each) => `Warning: ${each}`)])}
  </header>`;
}

/** Each is a whole and its parts, and nothing is counted in two of them. */
function counts(result: RunResult): Record<string, Content> {
  const { criteria, protections, scenarios } = result;
  const linked = (section: string, text: string): Markup => html`<a href="#${section}">${text}</a>`;
  const verdicts = (what: string, judged: readonly summary.Judged[]): object => ({
    [`${judged.length} ${judged.length === 1 ? what.replace(/s$/, '') : what}`]:
      judged.length > 0 && linked(what, tally(judged.map(summary.statusOf))),
  });
  const passedOver = summary.notModelled(result).total;
  return {
    ...verdicts('criteria', summary.coversCriteria(result) ? criteria : []),
    ...verdicts('requirements', summary.requirementsShown(result)),
    ...verdicts('protections', protections),
    [counted(scenarios.length, 'scenario')]: standings(scenarios),
    'Not modelled': passedOver > 0 && linked('not-modelled', counted(passedOver, 'check')),
  };
}

/** A long list is folded, so that the map stays on the first screen. */
function problemList(problems: readonly string[]): Content {
  const list = (items: readonly string[]): Content => bullets(items, 'problems');
  if (problems.length <= PROBLEMS_IN_VIEW + 1) return list(problems);
  return html`${list(problems.slice(0, PROBLEMS_IN_VIEW))}
    <details>
      <summary>${problems.length - PROBLEMS_IN_VIEW} more problems</summary>
      ${list(problems.slice(PROBLEMS_IN_VIEW))}
    </details>`;
}
