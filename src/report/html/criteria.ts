import { linkTo, shortCode, sideBySide } from '../../spec/criteria.js';
import type { CriterionResult, RunResult } from '../../verdict/run-result.js';
import type { ScenarioList } from './layout.js';
import { html, type Markup } from './markup.js';
import { objectionNote, requirementList } from './requirements.js';
import { featureDescriptions } from './scenario.js';
import { badge, census, knownFailureNote, LOOKS, sign } from './verdicts.js';
import { mapTable } from './blocks.js';
import { inWords } from '../totals.js';

/** The filter is radio buttons that the style sheet reads, so it needs no script. */
export function criteriaMap({ criteria, partial }: RunResult): Markup {
  const choices = census(criteria.map(({ verdict }) => verdict)).map(
    ([verdict, count]) =>
      html`<label
        ><input type="radio" name="verdict" id="only-${verdict}" /> ${inWords(verdict)}
        <b>${count}</b></label
      >`,
  );
  return html`<section id="criteria">
    <div class="toolbar">
      <h2>Criteria</h2>
      <div class="filter" role="radiogroup" aria-label="Show criteria by verdict">
        <label><input type="radio" name="verdict" checked /> all <b>${criteria.length}</b></label>
        ${choices}
      </div>
    </div>
    ${partial && html`<p class="muted">Only chosen scenarios ran. The others' criteria show as uncovered.</p>`}
    ${mapTable(['What the spec demands', 'Futures', 'Spot'], sideBySide(criteria).map(mapRow))}
  </section>`;
}

function mapRow({ future, spot }: { future: CriterionResult; spot?: CriterionResult }): Markup {
  const verdicts = [future, spot].flatMap((criterion) => criterion?.verdict ?? []);
  return html`<tr data-verdict="${verdicts.join(' ')}">
    <th scope="row">${future.summary}</th>
    <td>${tile(future)}</td>
    <td>${spot && tile(spot)}</td>
  </tr>`;
}

function tile({ code, verdict, knownFailure, scenarios }: CriterionResult): Markup {
  const classes = `tile ${LOOKS[verdict].tone}`;
  const text = html`${sign(verdict)} <b>${shortCode(code)}</b> ${inWords(verdict, knownFailure)}`;
  return scenarios.length > 0
    ? html`<a class="${classes}" data-verdict="${verdict}" href="#${code}">${text}</a>`
    : html`<span class="${classes}" data-verdict="${verdict}">${text}</span>`;
}

export function criteriaScenarios(result: RunResult, list: ScenarioList): Markup | false {
  const covered = sideBySide(result.criteria)
    .flatMap(({ future, spot }) => (spot ? [future, spot] : [future]))
    .filter(({ scenarios }) => scenarios.length > 0);
  if (covered.length === 0) return false;
  const verdicts = new Set(covered.map(({ verdict }) => verdict));
  return html`<section data-verdict="${[...verdicts].join(' ')}">
    <h2>The evidence for each criterion</h2>
    ${covered.map((criterion) => criterionCard(criterion, result, list))}
  </section>`;
}

function criterionCard(criterion: CriterionResult, result: RunResult, list: ScenarioList): Markup {
  const { code, product, verdict, knownFailure, summary, objections, scenarios } = criterion;
  return html`<article class="card group" id="${code}" data-verdict="${verdict}">
    <header>
      <h3>${code} <small>${product === 'spot' ? 'spot' : 'futures'}</small></h3>
      ${badge(verdict, knownFailure)}
      <a href="#criteria">↑ Map</a>
    </header>
    <p>${summary}. <a href="${linkTo(code)}">In the spec</a></p>
    ${[knownFailureNote(criterion), objections.map(objectionNote)]}
    ${[requirementList(criterion, result), featureDescriptions(scenarios), list(scenarios)]}
  </article>`;
}
