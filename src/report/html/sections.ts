// What a run holds besides the criteria.
import type { ProtectionResult, RunResult, ScenarioResult } from '../../verdict/run-result.js';
import { LIMITS, limits, missingCapabilities, notModelled } from '../summary.js';
import { standings } from '../totals.js';
import type { ScenarioList } from './layout.js';
import { html, type Markup } from './markup.js';
import { about, featureDescriptions, urgency } from './scenario.js';
import { badge, knownFailureNote, LOOKS, sign, word } from './verdicts.js';

export function shortfalls(result: RunResult): (Markup | false)[] {
  const section = (id: string, title: string, note: string, items: string[]): Markup | false =>
    items.length > 0 &&
    html`<section id="${id}">
      <h2>${title}</h2>
      <p class="muted">${note}</p>
      <ul>
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>
    </section>`;
  const unclaimed = 'It does not claim these. An optional one does not fail the run.';
  return [
    section('capabilities', 'Missing capabilities', unclaimed, missingCapabilities(result)),
    section('limits', 'Limits of the implementation', LIMITS, limits(result)),
  ];
}

export function protectionsTable({ protections }: RunResult): Markup | false {
  if (protections.length === 0) return false;
  const rows = protections.map(
    ({ name, summary, verdict, knownFailure }) =>
      html`<tr>
        <th scope="row"><b>${name}</b> ${summary}</th>
        <td>
          <a class="tile ${LOOKS[verdict].tone}" href="#protection-${name}"
            >${sign(verdict)} ${word(verdict, knownFailure)}<span class="unseen">: ${name}</span></a
          >
        </td>
      </tr>`,
  );
  return html`<section id="protections">
    <h2>Protections</h2>
    <div class="card flush">
      <table class="map">
        <thead>
          <tr>
            <th scope="col">What works beside price monitoring</th>
            <th scope="col">Verdict</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
  </section>`;
}

export function protectionScenarios(
  { protections }: RunResult,
  list: ScenarioList,
): Markup | false {
  if (protections.length === 0) return false;
  const card = (protection: ProtectionResult): Markup =>
    html`<article class="card group" id="protection-${protection.name}">
      <header>
        <h3>${protection.name}</h3>
        ${badge(protection.verdict, protection.knownFailure)}
        <a href="#protections">↑ Table</a>
      </header>
      <p>${protection.summary}</p>
      ${[knownFailureNote(protection), featureDescriptions(protection.scenarios), list(protection.scenarios)]}
    </article>`;
  return html`<section>
    <h2>Scenarios of each protection</h2>
    ${protections.map(card)}
  </section>`;
}

export function decisions(result: RunResult, list: ScenarioList): Markup | false {
  if (result.decisions.length === 0) return false;
  return html`<section id="decisions">
    <h2>Decisions</h2>
    <p class="muted">
      These pin the suite's choices where the spec is open, and count for no criterion.
      ${
        result.decisionsGate
          ? 'In this run they must pass.'
          : 'Another venue may choose otherwise: they fail a run only under --strict.'
      }
    </p>
    ${byFeature(result.decisions, list)}
  </section>`;
}

/** Those that belong to no criterion, protection or decision. */
function otherScenariosOf(result: RunResult): ScenarioResult[] {
  const groups = [...result.criteria, ...result.protections];
  const placed = new Set([...groups.flatMap(({ scenarios }) => scenarios), ...result.decisions]);
  return result.scenarios.filter((scenario) => !placed.has(scenario));
}

export function otherScenarios(result: RunResult, list: ScenarioList): Markup | false {
  const others = otherScenariosOf(result);
  if (others.length === 0) return false;
  return html`<section id="others">
    <h2>Other scenarios</h2>
    ${byFeature(others, list)}
  </section>`;
}

/** It comes last, so that it holds only links to scenarios shown before. */
export function notModelledScenarios(result: RunResult, list: ScenarioList): Markup | false {
  const { sentence, places } = notModelled(result);
  if (places.length === 0) return false;
  return html`<section id="not-modelled">
    <h2>Not modelled</h2>
    <p class="muted">${sentence}</p>
    ${byFeature(
      places.map(({ scenario }) => scenario),
      list,
    )}
  </section>`;
}

/** Features in which something went wrong come first, as no map leads to them. */
function byFeature(scenarios: readonly ScenarioResult[], list: ScenarioList): Markup[] {
  const files = new Map<string, ScenarioResult[]>();
  for (const scenario of scenarios) {
    const file = files.get(scenario.uri);
    if (file) file.push(scenario);
    else files.set(scenario.uri, [scenario]);
  }
  const worst = (file: readonly ScenarioResult[]): number =>
    file.reduce((most, each) => Math.max(most, urgency(each)), 0);
  return [...files]
    .sort(([, one], [, other]) => worst(other) - worst(one))
    .map(
      ([uri, file]) =>
        html`<article class="card group">
          <header>
            <h3>${file[0]?.feature || uri}</h3>
            <span class="muted">${standings(file)}</span>
          </header>
          ${[about(file[0]?.featureDescription), list(file)]}
        </article>`,
    );
}
