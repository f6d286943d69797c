// The spec's requirements, and what the referee saw.
import { criteriaServedBy, shortCode } from '../../spec/criteria.js';
import type {
  CriterionResult,
  ObjectionResult,
  RequirementResult,
  RunResult,
} from '../../verdict/run-result.js';
import { requirements, specLink } from '../../spec/requirements.js';
import { particulars } from '../explanation.js';
import { explorationSentence, requirementsShown, timesTested } from '../summary.js';
import type { ScenarioList } from './layout.js';
import { findingLink } from './findings.js';
import { html, type Markup } from './markup.js';
import { bullets, facts, fold, mapTable } from './blocks.js';
import { preformatted } from './scenario/preformatted.js';
import { badge, knownFailureNote } from './verdicts.js';

export function requirementsTable(result: RunResult, link: ScenarioList): Markup | false {
  const note = "What the spec's text demands, and how often each was put to the test.";
  const headings = ['Requirement', 'Verdict', 'Scenarios', 'Flows'];
  const rows = requirementsShown(result).map((requirement) => row(requirement, link));
  const table = mapTable(headings, rows, 'map requirements');
  return fold('requirements', 'Requirements', note, table);
}

function row(requirement: RequirementResult, link: ScenarioList): Markup {
  const { name, wording, section, verdict, knownFailure, tested, scenarios, objection } =
    requirement;
  const codes = criteriaServedBy(name).map(({ code }) => shortCode(code));
  const failed = scenarios.filter(({ outcome }) => outcome === 'failed');
  return html`<tr id="requirement-${name}">
    <th scope="row">
      <b>${name}</b> ${wording}
      <small
        ><a href="${specLink(section)}">${section}</a
        >${codes.length > 0 && ` · serves ${codes.join(', ')}`}${
          objection && html` · <a href="#objection-${name}">a flow that failed</a>`
        }</small
      >
      ${
        failed.length > 0 &&
        html`<details>
          <summary><small>${failed.length} failed</small></summary>
          ${link(failed)}
        </details>`
      }
    </th>
    <td>${badge(verdict, knownFailure)}</td>
    <td>${tested.byScenarios}</td>
    <td>${tested.byReferee}</td>
  </tr>`;
}

/** For a criterion's card. */
export function requirementList(criterion: CriterionResult, result: RunResult): Markup | false {
  const inTable = requirementsShown(result);
  const item = (requirement: RequirementResult): Markup => {
    const { name, wording, verdict, knownFailure } = requirement;
    const label = inTable.includes(requirement)
      ? html`<a href="#requirement-${name}">${name}</a>`
      : name;
    const isElsewhere = verdict === 'broken' && criterion.verdict !== 'failed';
    const aside = `${isElsewhere ? 'It broke outside this criterion. ' : ''}${timesTested(requirement)}`;
    return html`${badge(verdict, knownFailure)}
      <span>${label}: ${wording} <small>${aside}</small></span>`;
  };
  const served = result.requirements.filter(({ name }) => criterion.requirements.includes(name));
  return bullets(served.map(item), 'served');
}

export function objectionNote({ requirement, message }: ObjectionResult): Markup {
  return html`<p class="why bad">
    <b>A generated flow fails it.</b> ${message}
    <a href="#objection-${requirement}">How to see it</a>
  </p>`;
}

export function objections(result: RunResult): Markup | false {
  const cards = result.objections.map(objectionCard);
  return fold('objections', 'Generated flows that failed', explorationSentence(result), cards);
}

function objectionCard(objection: ObjectionResult): Markup {
  const { requirement, message, knownFailure, feature, finding } = objection;
  const { wording, section } = requirements[requirement];
  return html`<article class="card group" id="objection-${requirement}">
    <header>
      <h3>${requirement}</h3>
      ${badge('failed', knownFailure)}
      ${finding && html`<span>because of ${findingLink(finding)}</span>`}
      <a href="${specLink(section)}">In the spec</a>
    </header>
    <p>${wording}</p>
    <p class="why bad">${message}</p>
    ${[knownFailureNote(objection), facts(particulars(objection))]}
    <details class="flow">
      <summary>A feature file that shows it</summary>
      ${preformatted(feature)}
    </details>
  </article>`;
}
