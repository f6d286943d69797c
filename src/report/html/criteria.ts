import { linkTo, shortCode, sideBySide } from '../../spec/criteria.js';
import type { CriterionResult, RunResult } from '../../verdict/run-result.js';
import type { ScenarioList } from './layout.js';
import { html, type Markup } from './markup.js';
import { objectionNote, requirementList } from './requirements.js';
import { featureDescriptions } from './scenario.js';
import { badge, census, knownFailureNote, LOOKS, sign } from './verdicts.js';
import { fold, mapTable } from './blocks.js';
import { findingLink } from './findings.js';
import { statusOf } from '../summary.js';
import { findingsNumbered } from '../../text/wording.js';
import { inWords } from '../totals.js';

/** The filter is radio buttons that the style sheet reads, so it needs no script. */
export function criteriaMap({ criteria }: RunResult): Markup {
  const choices = census(criteria.map(statusOf)).map(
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
    ${mapTable(['What the spec demands', 'Futures', 'Spot'], sideBySide(criteria).map(mapRow), 'map criteria')}
  </section>`;
}

function mapRow({ future, spot }: { future: CriterionResult; spot?: CriterionResult }): Markup {
  const verdicts = [future, spot].flatMap((criterion) => (criterion ? statusOf(criterion) : []));
  return html`<tr data-verdict="${verdicts.join(' ')}">
    <th scope="row">${future.summary}</th>
    <td>${tile(future)}</td>
    <td>${spot && tile(spot)}</td>
  </tr>`;
}

function tile(criterion: CriterionResult): Markup {
  const { code, knownFailure, scenarios, findings } = criterion;
  const verdict = statusOf(criterion);
  const classes = `tile ${LOOKS[verdict].tone}`;
  const why = findings.length > 0 && `: ${findingsNumbered(findings)}`;
  const text = html`${sign(verdict)} <b>${shortCode(code)}</b>
    <span>${inWords(verdict, knownFailure)}${why}</span>`;
  return scenarios.length > 0
    ? html`<a class="${classes}" data-verdict="${verdict}" href="#${code}">${text}</a>`
    : html`<span class="${classes}" data-verdict="${verdict}">${text}</span>`;
}

export function criteriaScenarios(result: RunResult, list: ScenarioList): Markup | false {
  const covered = sideBySide(result.criteria)
    .flatMap(({ future, spot }) => (spot ? [future, spot] : [future]))
    .filter(({ scenarios }) => scenarios.length > 0);
  if (covered.length === 0) return false;
  const cards = covered.map((criterion) => criterionCard(criterion, result, list));
  return fold('evidence', 'The evidence for each criterion', false, cards);
}

function criterionCard(criterion: CriterionResult, result: RunResult, list: ScenarioList): Markup {
  const { code, product, verdict, knownFailure, summary, objections, scenarios, findings } =
    criterion;
  return html`<article class="card group" id="${code}" data-verdict="${verdict}">
    <header>
      <h3>${code} <small>${product === 'spot' ? 'spot' : 'futures'}</small></h3>
      ${badge(verdict, knownFailure)}
      ${findings.length > 0 && html`<span>because of ${findings.map((each, at) => [at > 0 && ', ', findingLink(each)])}</span>`}
      <a href="#criteria">↑ Map</a>
    </header>
    <p>${summary}. <a href="${linkTo(code)}">In the spec</a></p>
    ${[knownFailureNote(criterion), objections.map(objectionNote)]}
    ${[requirementList(criterion, result), featureDescriptions(scenarios), list(scenarios)]}
  </article>`;
}
